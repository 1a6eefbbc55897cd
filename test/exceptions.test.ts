// What a fixture cannot show: standard error, exit statuses, and threads, which the recording Ruby lacks.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { type Outcome, printing, repository, rubellite } from "./support/processes.ts";

function run(code: string): Promise<Outcome> {
  return rubellite(["run", "-e", code]);
}

test("an uncaught exception is printed with its frames and its cause", async () => {
  const code = `def half(n) = n / 0
begin
  [1].each { |n| half(n) }
rescue
  raise ArgumentError, "first\\nsecond"
end`;
  expect(await run(code)).toEqual({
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
  expect((await run(code)).stderr).toBe("-e:1:in '<main>': x (Odd), false\n");
});

test("a missing constant is reported where it is named", async () => {
  expect((await run("Absent")).stderr).toBe("-e:1:in '<main>': uninitialized constant Absent (NameError)\n");
});

test("endless recursion is reported where it happened", async () => {
  const { stderr, status } = await run("def down = down\ndown");
  expect(stderr).toMatch(/^-e:1:in 'Object#down': stack level too deep \(SystemStackError\)\n/);
  expect(status).toBe(1);
});

test("abort prints its message and fails", async () => {
  expect(await run('abort "no"')).toEqual({ stdout: "", stderr: "no\n", status: 1 });
});

test("a flood of one class of exception leaves others their backtraces", async () => {
  const { stderr } = await run("9_000.times { Integer('x') rescue 0 }\nraise 'late'");
  expect(stderr).toBe("-e:2:in '<main>': late (RuntimeError)\n");
});

test.each(["workers", "turns"])("threads give Ruby's result in %s.rb", async (name) => {
  const program = join(repository, "test/threads", name);
  expect(await rubellite(["run", `${program}.rb`])).toEqual(printing(readFileSync(`${program}.out`, "utf8")));
});

test("a thread that must take turns but cannot be paused is refused", async () => {
  const { stderr } = await run(
    "a, b = Queue.new, Queue.new; Thread.new { a << 1; b.send(:pop) }; a.pop; b << 1",
  );
  expect(stderr).toMatch(/thread that cannot be paused .* \(NotImplementedError\)/);
});
