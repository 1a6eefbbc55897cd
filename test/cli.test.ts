import { readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { version } from "../src/version.ts";
import { folderWith } from "./support/folders.ts";
import { cli, execute, node, printing, repository, rubellite, runCode } from "./support/processes.ts";

describe("run", () => {
  test("takes a file, -e or standard input, and passes the rest on", async () => {
    const code = "p $0, ARGV";
    const cwd = folderWith({ "a b#%é.rb": code });
    expect(await rubellite(["run", "a b#%é.rb", "-e", "--help"], { cwd })).toEqual(
      printing('"a b#%é.rb"\n["-e", "--help"]\n'),
    );
    expect(await rubellite(["run", "-e", code, "-e", "p 2", "x"])).toEqual(printing('"-e"\n["x"]\n2\n'));
    expect(await rubellite(["run"], { input: code })).toEqual(printing('"-"\n[]\n'));
  });

  test("leaves standard input to the program", async () => {
    expect(await runCode("puts $stdin.read.upcase", { input: "ruby" })).toEqual(printing("RUBY\n"));
  });

  test("searches -I and then $RUBYLIB, and requires -r first", async () => {
    const cwd = folderWith({
      "lib/first.rb": "puts 1",
      "more/first.rb": "raise",
      "more/second.rb": "puts 2",
    });
    const words = ["run", "-Ilib", "-r", "first", "-e", "require 'second'"];
    expect(await rubellite(words, { cwd, env: { RUBYLIB: "more" } })).toEqual(printing("1\n2\n"));
  });

  test.each([
    ["exit 3", "", 3],
    ["exit false", "", 1],
    ["at_exit { puts 1 }; at_exit { puts 2; exit 4 }; exit 3", "2\n1\n", 4],
    ["at_exit { p $! }; raise 'late'", "#<RuntimeError: late>\n", 1],
    ["END { puts 2 }; print 1", "12\n", 0],
  ])("ends %s as Ruby does", async (code, stdout, status) => {
    expect(await runCode(code)).toMatchObject({ stdout, status });
  });

  test("can change directory", async () => {
    const cwd = folderWith({ "inner/note.txt": "found" });
    expect(await runCode("Dir.chdir('inner') { puts File.read('note.txt') }", { cwd })).toEqual(
      printing("found\n"),
    );
  });

  test("raises SyntaxError for a required file that does not compile", async () => {
    const cwd = folderWith({ "bad.rb": "\n1 +* 2" });
    const code =
      "begin; require './bad'; rescue SyntaxError => error; puts error.message[/bad.rb:\\d+: /]; end";
    expect(await runCode(code, { cwd })).toEqual(printing("bad.rb:2: \n"));
  });

  test("ends quietly when its reader has gone", async () => {
    const command = `"$0" "$1" run -e 'loop { puts 1 }' | head -n 1`;
    expect(await execute("sh", ["-c", command, process.execPath, cli])).toEqual(printing("1\n"));
  });

  test("sees a changed source, and ignores a damaged cache", async () => {
    const cwd = folderWith({ "main.rb": "puts 1" });
    const cache = folderWith();
    const run = () => rubellite(["run", "main.rb"], { cwd, env: { RUBELLITE_CACHE: cache } });
    expect(await run()).toEqual(printing("1\n"));
    writeFileSync(join(cwd, "main.rb"), "puts 2");
    expect(await run()).toEqual(printing("2\n"));
    expect(readdirSync(cache)).not.toEqual([]);
    for (const name of readdirSync(cache)) writeFileSync(join(cache, name), "damaged\n(");
    expect(await run()).toEqual(printing("2\n"));
  });

  test("does not take a cached eval for another with other text or locals", async () => {
    const cwd = folderWith({
      "main.rb": "def x = 10\nplace = binding\nplace.local_variable_set(ARGV[1], 1)\np place.eval(ARGV[0])",
    });
    const env = { RUBELLITE_CACHE: folderWith() };
    for (const [text, local, result] of [
      ["x + 1", "x", 2],
      ["x + 1", "y", 11],
      ["x + 2", "x", 3],
      ["x + 1", "x", 2],
    ])
      expect(await rubellite(["run", "main.rb", `${text}`, `${local}`], { cwd, env })).toEqual(
        printing(`${result}\n`),
      );
  });

  test("gives the same backtraces from cached bytecode, whatever was loaded before", async () => {
    const cwd = folderWith({
      "main.rb": 'ARGV.each { load "./#{it}.rb" }\nbegin; fail_now; rescue => e; puts e.backtrace[0]; end',
      "a.rb": "def fail_now = raise",
      "b.rb": "\n\ndef fail_now = raise",
    });
    const env = { RUBELLITE_CACHE: folderWith() };
    for (const names of ["a b", "b a", "a b a", "b"]) {
      const { stdout } = await rubellite(["run", "main.rb", ...names.split(" ")], { cwd, env });
      expect(stdout).toContain(`${names.endsWith("a") ? "a.rb:1" : "b.rb:3"}:in 'Object#fail_now'`);
    }
  });
});

describe("compile", () => {
  test("prints a module that runs, on its own version only", async () => {
    const { stdout: input } = await rubellite([
      "compile",
      "-e",
      "def twice(count) = count * 2\nputs twice(21)",
    ]);
    const run = (code: string) => node(["--input-type=module"], { cwd: repository, input: code });
    expect(input).toContain("count");
    expect(await run(input)).toEqual(printing("42\n"));
    expect((await run(input.replace(version, "0.0.0"))).stderr).toContain("Compiled by Rubellite 0.0.0");
  });

  test("runs none of the program", async () => {
    const cwd = folderWith();
    expect((await rubellite(["compile"], { cwd, input: 'BEGIN { File.write("ran", "") }' })).status).toBe(0);
    expect(readdirSync(cwd)).toEqual([]);
  });
});

describe("messages", () => {
  test.each(["run", "compile"])("%s locates a syntax error and prints nothing else", async (command) => {
    const cwd = folderWith({ "bad.rb": "puts 1\nx = )\n" });
    const outcome = await rubellite([command, "bad.rb"], { cwd });
    expect(outcome).toMatchObject({ stdout: "", status: 1 });
    expect(outcome.stderr).toMatch(/^bad\.rb:2:\d+: error: .*\n {2}2 \| x = \)\n.*\^\n/);
  });

  test.each([
    [["run", "missing.rb"], "missing.rb: no such file or directory"],
    [["run", "."], ".: is a directory"],
    [["build", "missing.rb", "-o", "out"], "missing.rb: no such file or directory"],
    [["build", "--bundel"], "unknown option --bundel (did you mean --bundle?)"],
    [["biuld"], "unknown command biuld (did you mean build?)"],
    [["main.rb"], "main.rb: no such file or directory"],
    [["build", ".", "-o", "-"], "needs --bundle"],
    [["build", "-e", "1", "--watch"], "--watch needs a file"],
    [["run", "-I"], "-I needs a value"],
    [["build", "."], "-o PATH"],
    [["build", ".", "-o", "app.js"], "add --bundle"],
    [["build", ".", "-o", "out", "--exports", "--no-exports"], "contradict"],
  ])("names the mistake in %j", async (words, message) => {
    expect(await rubellite(words, { cwd: folderWith() })).toEqual({
      stdout: "",
      stderr: expect.stringContaining(message),
      status: 1,
    });
  });

  test("has help with examples, and a version", async () => {
    expect((await rubellite(["--help"])).stdout).toMatch(/Examples:\n {2}rubellite run /);
    for (const words of [
      ["build", "--help"],
      ["help", "build"],
    ])
      expect((await rubellite(words)).stdout).toMatch(/Examples:\n {2}rubellite build /);
    expect(await rubellite(["--version"])).toEqual(printing(`rubellite ${version}\n`));
  });

  test("uses colour only where it is wanted", async () => {
    const stderr = async (env: Record<string, string>) => (await runCode(")", { env })).stderr;
    expect(await stderr({})).not.toContain("\x1b");
    expect(await stderr({ FORCE_COLOR: "1" })).toContain("\x1b[");
    expect(await stderr({ FORCE_COLOR: "1", NO_COLOR: "1" })).not.toContain("\x1b");
  });
});
