// The command line as users of `ruby` and `irb` expect it. What the switches print is Ruby's.
import { spawn, spawnSync } from "node:child_process";
import { chmodSync, readFileSync, symlinkSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import { folderWith } from "./support/folders.ts";
import { cli, execute, node, printing, rubellite } from "./support/processes.ts";

test.each([
  [["-ne", "print if 2..3"], "c:d e\nf\n"],
  [["-pe", "next if /f/; gsub(/(a|e)/) { $1.upcase }"], "A b\nc:d E\n"],
  [["-lane", "BEGIN { n = 0 }; n += $F.size; print $F[0]; END { p n, $-a }"], "a\nc:d\nf\n5\ntrue\n"],
  [["-F:", "-lane", "p $F"], '["a b"]\n["c", "d e"]\n["f"]\n'],
  [["-c", "-e", "abort"], "Syntax OK\n"],
])("%j", async (words, output) => {
  expect(await rubellite(words, { input: "a b\nc:d e\nf\n" })).toEqual(printing(output));
});

test("-c finds an error", async () => {
  expect(await rubellite(["-ce", "break"])).toMatchObject({ stdout: "", status: 1 });
});

test("a script can name the command in its first line", async () => {
  const cwd = folderWith({ tool: "#!/usr/bin/env rubellite\np ARGV" });
  chmodSync(join(cwd, "tool"), 0o755);
  symlinkSync(cli, join(cwd, "rubellite"));
  const PATH = [cwd, dirname(process.execPath)].join(delimiter);
  expect(await execute("./tool", ["--help"], { cwd, env: { PATH } })).toEqual(printing('["--help"]\n'));
});

test("a snippet becomes a program that runs alone", async () => {
  const cwd = folderWith({ "rate.rb": "RATE = 7" });
  const { stdout } = await rubellite(["build", "-e", 'require "./rate"; p 6 * RATE, __FILE__'], { cwd });
  const outcome = await node(["--input-type=module"], { input: stdout, cwd: folderWith() });
  expect(outcome).toEqual(printing('42\n"-e"\n'));
});

describe("the REPL", () => {
  test("keeps locals, reads on, outlives errors, and shows JavaScript", async () => {
    const lines = [
      "x = 2",
      "def f(a)",
      "a * 2",
      "end",
      "f(x) +",
      "1",
      ".js",
      "1 / 0",
      "x)",
      '"#{_}',
      '"',
      "exit 3",
    ];
    expect(await rubellite(["repl"], { input: lines.join("\n") })).toEqual({
      stdout: expect.stringMatching(/^=> 2\n=> :f\n=> 5\nfunction .*\$f\b.*\n=> "5\\n"\n$/s),
      stderr: expect.stringMatching(/^\(repl\):7:.*\(ZeroDivisionError\)\n.*\n\(repl\):8: syntax error/),
      status: 3,
    });
  });

  // util-linux's `script` gives it a terminal.
  test.skipIf(spawnSync("script", ["--version"]).status !== 0)("has a history on a terminal", async () => {
    const history = join(folderWith({ history: "6 * 7\n" }), "history");
    const child = spawn("script", ["-qec", `"${process.execPath}" "${cli}" repl`, "/dev/null"], {
      env: { ...process.env, TERM: "xterm", RUBELLITE_HISTORY: history, RUBELLITE_CACHE: folderWith() },
    });
    onTestFinished(() => void child.kill());
    let screen = "";
    child.stdout.on("data", (text) => (screen += text));
    async function type(keys: string, expected: RegExp): Promise<void> {
      child.stdin.write(keys);
      await expect.poll(() => screen).toMatch(expected);
      screen = "";
    }
    await type("", />> /);
    await type("\x1b[A\r", /=> 42.*>> /s);
    await type("[1,\r", /\.\. /);
    await type("\x03", />> /);
    await type("a = 1\ra + 1\r", /=> 1.*=> 2.*>> /s);
    await type("\x1b[A\r", /=> 2.*>> /s);
    child.stdin.write("\x04");
    await expect.poll(() => child.exitCode).toBe(0);
    expect(readFileSync(history, "utf8")).toContain("a = 1\na + 1\n");
  });
});
