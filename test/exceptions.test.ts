// What a fixture cannot show of exceptions: standard error, exit statuses, and the limits of the engine.
import { expect, test } from "vitest";
import { folderWith } from "./support/folders.ts";
import { printing, rubellite, runCode } from "./support/processes.ts";

test("an uncaught exception is printed with its frames and its cause", async () => {
  const code = `def half(n) = n / 0
begin
  [1].each { |n| half(n) }
rescue
  raise ArgumentError, "first\\nsecond"
end`;
  expect(await runCode(code)).toEqual({
    stdout: "",
    stderr: `-e:5:in '<main>': first (ArgumentError)
second
-e:1:in 'Integer#/': divided by 0 (ZeroDivisionError)
\tfrom -e:1:in 'Object#half'
\tfrom -e:3:in 'block in <main>'
\tfrom -e:3:in 'Array#each'
\tfrom -e:3:in '<main>'
`,
    status: 1,
  });
});

test("an uncaught exception is printed through its own detailed_message", async () => {
  const code = `class Odd < StandardError; def detailed_message(highlight: false, **) = "#{super}, #{highlight}"; end; raise Odd, "x"`;
  expect((await runCode(code)).stderr).toBe("-e:1:in '<main>': x (Odd), false\n");
});

test("a missing constant is reported where it is named", async () => {
  expect((await runCode("Absent")).stderr).toBe(
    "-e:1:in '<main>': uninitialized constant Absent (NameError)\n",
  );
});

test("endless recursion is reported where it happened", async () => {
  const { stderr, status } = await runCode("def down = down\ndown");
  expect(stderr).toMatch(/^-e:1:in 'Object#down': stack level too deep \(SystemStackError\)\n/);
  expect(stderr).toMatch(/\n\t \.\.\. \d{4,} levels\.\.\.\n/);
  expect(status).toBe(1);
});

test("abort prints its message and fails", async () => {
  expect(await runCode('abort "no"')).toEqual({ stdout: "", stderr: "no\n", status: 1 });
});

test("the last of a flood of exceptions is still reported with its frames", async () => {
  const { stderr } = await runCode("9_000.times { Integer('x') rescue 0 }\nInteger('y')");
  expect(stderr).toBe(
    `-e:2:in 'Kernel#Integer': invalid value for Integer(): "y" (ArgumentError)\n\tfrom -e:2:in '<main>'\n`,
  );
});

test("an uncaught exception is printed with the frames of every file", async () => {
  const cwd = folderWith({
    "main.rb": 'require_relative "fail"\n\nfail_soon\n',
    "fail.rb": 'def fail_soon\n  [1].each do\n    raise "no"\n  end\nend\n',
  });
  const { stderr, status } = await rubellite(["run", "main.rb"], { cwd });
  expect(status).toBe(1);
  expect(stderr.replaceAll(`${cwd}/`, "")).toBe(
    "fail.rb:3:in 'block in Object#fail_soon': no (RuntimeError)\n\tfrom fail.rb:2:in 'Array#each'\n" +
      "\tfrom fail.rb:2:in 'Object#fail_soon'\n\tfrom main.rb:3:in '<main>'\n",
  );
});

test("9,000 levels of recursion work, and endless recursion can be rescued", async () => {
  const code = `def plain(n) = n.zero? ? 0 : 1 + plain(n - 1)
      def blocks(n) = n.zero? ? 0 : [n].map { 1 + blocks(n - 1) }.first
      def endless = endless
      p plain(9000), blocks(9000)
      begin; endless; rescue SystemStackError => error; p error.message; end`;
  expect(await runCode(code)).toEqual(printing('9000\n9000\n"stack level too deep"\n'));
});

test("a String that is too long for JavaScript is a NoMemoryError", async () => {
  const code = 'begin; [1].pack("x#{2**40}"); rescue NoMemoryError; puts $!.message; end';
  expect(await runCode(code)).toEqual(printing("failed to allocate memory\n"));
});
