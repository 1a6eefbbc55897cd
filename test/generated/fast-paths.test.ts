// Code with forms in line must give what real Ruby 4.0 gives, also where their tests fail.
import fc from "fast-check";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { folderWith } from "../support/folders.ts";
import { node, repository, rubellite } from "../support/processes.ts";
import { fastPathPrograms, redefiningPrograms } from "./fast-paths.ts";
import { batchesOf, seed } from "./settings.ts";

const harness = readFileSync(new URL("fast-paths.rb", import.meta.url), "utf8");

/** Only a program that never ends takes so long. */
const timeout = 100_000;

function folderFor(programs: string[]): string {
  const numbered = programs.map((program, number) => program.replaceAll("NUMBER", `${number}`));
  return folderWith({ "batch.rb": harness + numbered.join("") });
}

/** The line that each program prints. */
async function linesOf(running: ReturnType<typeof node>): Promise<string[]> {
  const { stdout, stderr, status } = await running;
  expect(status, stderr).toBe(0);
  return [...stdout.matchAll(/^\d+: (.*)$/gm)].map(([, line]) => line);
}

function rubyLines(cwd: string): Promise<string[]> {
  return linesOf(node([join(repository, "test/oracle.js"), "batch.rb"], { cwd, timeout }));
}

function ourLines(cwd: string, ...only: string[]): Promise<string[]> {
  return linesOf(
    rubellite(["run", "batch.rb", ...only], { cwd, timeout, env: { RUBELLITE_CACHE: cwd, PAUSING: "1" } }),
  );
}

test.each(batchesOf(0.25))(
  `$numRuns loops from seed $seed (SEED=${seed})`,
  { timeout: 600_000 },
  async (batch) => {
    const programs = fc.sample(fastPathPrograms, batch);
    const folder = folderFor(programs);
    const [expected, actual] = await Promise.all([rubyLines(folder), ourLines(folder)]);
    expect(expected).toHaveLength(programs.length);
    const differences = programs
      .map((program, number) => ({ program, ruby: expected[number], rubellite: actual[number] }))
      .filter(({ ruby, rubellite }) => ruby !== rubellite);
    expect(differences.slice(0, 3)).toEqual([]);
  },
);

test("a core method that is replaced in a loop is called from then on", { timeout: 600_000 }, async () => {
  const folder = folderFor(redefiningPrograms);
  const expected = await rubyLines(folder);
  // A process for each, since a guard that has failed once stays so.
  for (const [number, program] of redefiningPrograms.entries())
    expect(await ourLines(folder, `${number}`), program).toEqual([expected[number]]);
});
