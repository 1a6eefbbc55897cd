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
  /** Programs that real Ruby refused, crashed on or miscompiled, which prove nothing. */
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

async function rubelliteTraces(programs: string[], folder: string): Promise<string[]> {
  writeFileSync(join(folder, "batch.rb"), harness + programs.map(wrap).join(""));
  const env = { RUBELLITE_CACHE: folder };
  const { stdout, stderr } = await rubellite(["run", "batch.rb"], { cwd: folder, timeout, env });
  const traces = new Map<number, string>();
  collect(traces, stdout);
  return programs.map((_, number) => traces.get(number) ?? stderr);
}

/**
 * Ruby 4.0 miscompiles some plain `return`s in the middle of an expression or under an `ensure`: it loses
 * track of its stack, or runs a clause twice. A `return` from a proc means the same, and takes another path.
 */
function withReturnsFromProcs(program: string): string {
  return program.replace(/\breturn\b(?!;| if\b| end\b| })( ?)|\breturn\b/g, (_, space) =>
    space ? "proc { |value| return value } === " : "proc { return }.call",
  );
}

export async function compare(programs: string[], folder: string): Promise<Comparison> {
  const [expected, actual] = await Promise.all([
    rubyTraces(programs, folder),
    rubelliteTraces(programs, folder),
  ]);
  const suspects = [...programs.keys()].filter((number) => actual[number] !== expected.get(number));
  const secondOpinions = await rubyTraces(
    suspects.map((number) => withReturnsFromProcs(programs[number])),
    folder,
  );
  const comparison: Comparison = { differences: [], unanswered: [] };
  suspects.forEach((number, index) => {
    const program = programs[number];
    const ruby = expected.get(number);
    if (ruby === undefined || secondOpinions.get(index) === actual[number])
      comparison.unanswered.push(program);
    else comparison.differences.push({ program, ruby, rubellite: actual[number] });
  });
  // The shortest program is the easiest to understand.
  comparison.differences.sort((first, second) => first.program.length - second.program.length);
  return comparison;
}
