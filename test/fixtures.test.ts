// Each fixture must print its .out under `run`, bundled, and minified. fixtures-plugin.test.ts has the fourth way.
import { transform } from "esbuild";
import { basename, dirname, join, relative } from "node:path";
import { writeFileSync } from "node:fs";
import { describe, test } from "vitest";
import { catalogue } from "../src/diagnostics/catalogue.ts";
import { layOutBundle } from "../src/link/layout.ts";
import { linker } from "./support/builds.ts";
import { fixtureNames, fixturesFolder } from "./support/fixtures.ts";
import { folderWith, recordedFor } from "./support/folders.ts";
import { node, rubellite } from "./support/processes.ts";

describe.concurrent.each(fixtureNames)("%s", (name) => {
  const path = join(fixturesFolder, name);
  const cwd = dirname(path);
  const expected = (): object => ({ stdout: recordedFor(path), status: 0 });

  test("run", async ({ expect }) => {
    const outcome = await rubellite(["run", basename(path)], { cwd });
    expect(outcome, outcome.stderr).toMatchObject(expected());
  });

  test("bundled and minified", async ({ expect }) => {
    // Exports would keep more of the runtime, and so hide what pruning gets wrong.
    const options = { role: "main", exports: false } as const;
    const pruned = linker.link(path, options);
    // A program that evals computed strings can only be built with the compiler, and so whole.
    const withCompiler = pruned.warnings.some(({ title }) => title === catalogue.computedEval().title);
    const program = withCompiler ? linker.link(path, { ...options, withCompiler }) : pruned;
    const folder = folderWith();
    const bundle = layOutBundle(program, "bundle.mjs", { root: relative(folder, cwd) }).get("bundle.mjs")!;
    const { code: minified } = await transform(bundle, { minify: true, format: "esm" });
    for (const [form, code] of Object.entries({ bundle, minified })) {
      writeFileSync(join(folder, `${form}.mjs`), code);
      const outcome = await node([join(folder, `${form}.mjs`)], { cwd });
      expect(outcome, `${form}: ${outcome.stderr}`).toMatchObject(expected());
    }
  });
});
