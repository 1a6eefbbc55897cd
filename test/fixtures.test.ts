// Each fixtures/AREA/NAME.rb must print its NAME.out however it is run. Deeper files are theirs to require.
import { readdirSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { describe, test } from "vitest";
import { catalogue } from "../src/diagnostics/catalogue.ts";
import { build, linker, writeProgram } from "./support/builds.ts";
import { recordedFor } from "./support/folders.ts";
import { node, repository, rubellite } from "./support/processes.ts";

const root = join(repository, "fixtures");
const names = readdirSync(root, { recursive: true, encoding: "utf8" }).filter((name) =>
  /^[^/\\]+[/\\][^/\\]+\.rb$/.test(name),
);

describe.concurrent.each(names.sort())("%s", (name) => {
  const path = join(root, name);
  const cwd = dirname(path);
  const expected = (): object => ({ stdout: recordedFor(path), status: 0 });

  test("run", async ({ expect }) => {
    const outcome = await rubellite(["run", basename(path)], { cwd });
    expect(outcome, outcome.stderr).toMatchObject(expected());
  });

  test("built", async ({ expect }) => {
    // Exports would keep more of the runtime, and so hide what pruning gets wrong.
    const pruned = linker.link(path, { exports: false });
    // A program that evals computed strings can only be built with the compiler, and so whole.
    const needsCompiler = pruned.warnings.some(({ title }) => title === catalogue.computedEval().title);
    const entries = needsCompiler
      ? [build(path, { withCompiler: true })]
      : [writeProgram(pruned), build(path, { prune: false })];
    for (const entry of entries) {
      const outcome = await node([entry], { cwd });
      expect(outcome, `${entry === entries.at(-1) ? "whole" : "pruned"}: ${outcome.stderr}`).toMatchObject(
        expected(),
      );
    }
  });
});
