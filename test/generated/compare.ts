// Runs a batch of programs under real Ruby and under Rubellite, one process each.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { node, repository, rubellite } from "../support/processes.ts";

export interface Difference {
  program: string;
  ruby: string;
  rubellite: string;
}

export interface Comparison {
  differences: Difference[];
  /** Programs that real Ruby refused or crashed on, which prove nothing. */
  unanswered: string[];
}

const harness = readFileSync(new URL("harness.rb", import.meta.url), "utf8");

/** Only a program that never ends takes so long. */
const timeout = 100_000;

function wrap(program: string, number: number): string {
  return `class Program${number} < Program\n${program}\nend\nProgram${number}.report(${number})\n`;
}

function collect(traces: Map<number, string>, output: string): void {
  for (const [, number, trace] of output.matchAll(/^(\d+): (.*)\n/gm)) traces.set(Number(number), trace);
}

/** The WebAssembly build can die of its emulated `longjmp`, so it is restarted after the program at fault. */
async function rubyTraces(programs: string[], folder: string): Promise<Map<number, string>> {
  const traces = new Map<number, string>();
  const evaluations = programs.map(
    (program, number) =>
      `puts "start ${number}"; $stdout.flush\nbegin; eval(<<'RUBY'); rescue SyntaxError; end\n${wrap(program, number)}RUBY\n`,
  );
  for (let next = 0; next < programs.length;) {
    writeFileSync(join(folder, "ruby.rb"), harness + evaluations.slice(next).join(""));
    const { stdout, stderr } = await node([join(repository, "test/oracle.js"), "ruby.rb"], {
      cwd: folder,
      timeout,
    });
    collect(traces, stdout);
    const last = [...stdout.matchAll(/^start (\d+)$/gm)].at(-1);
    if (!last) throw new Error(`Ruby did not start: ${stderr}`);
    next = Number(last[1]) + 1;
  }
  return traces;
}

export async function compare(programs: string[], folder: string): Promise<Comparison> {
  const expected = await rubyTraces(programs, folder);
  const answered = [...expected.keys()];
  writeFileSync(
    join(folder, "batch.rb"),
    harness + answered.map((number) => wrap(programs[number], number)).join(""),
  );
  const { stdout, stderr } = await rubellite(["run", "batch.rb"], {
    cwd: folder,
    timeout,
    env: { RUBELLITE_CACHE: folder },
  });
  const actual = new Map<number, string>();
  collect(actual, stdout);
  const differences = answered
    .filter((number) => actual.get(number) !== expected.get(number))
    .map((number) => ({
      program: programs[number],
      ruby: expected.get(number)!,
      rubellite: actual.get(number) ?? stderr,
    }));
  // The shortest program is the easiest to understand.
  differences.sort((first, second) => first.program.length - second.program.length);
  return { differences, unanswered: programs.filter((_, number) => !expected.has(number)) };
}
