// Outside strict mode the runtime's Integers go wrong, and not every bundler keeps a module in it.
import { build as buildWithEsbuild, buildSync } from "esbuild";
import { join } from "node:path";
import { build as buildWithRolldown } from "rolldown";
import forEsbuild from "rubellite/esbuild";
import forRolldown from "rubellite/rolldown";
import { expect, test } from "vitest";
import { folderWith } from "../support/folders.ts";
import { node, printing, rubellite } from "../support/processes.ts";

const files = { "main.js": 'import "./product.rb";', "product.rb": "PRODUCT = 6 * 7\nputs PRODUCT" };

test("esbuild's script is strict, after any shebang", async () => {
  const cwd = folderWith(files);
  await buildWithEsbuild({
    absWorkingDir: cwd,
    entryPoints: ["main.js"],
    outfile: "script.cjs",
    bundle: true,
    banner: { js: "#!/usr/bin/env node\nconsole.log(1);" },
    plugins: [forEsbuild()],
  });
  expect(await node(["script.cjs"], { cwd })).toEqual(printing("1\n42\n"));
});

test("Rolldown's script is strict", async () => {
  const cwd = folderWith(files);
  const output = { file: join(cwd, "script.cjs"), format: "iife" } as const;
  await buildWithRolldown({ cwd, input: "main.js", output, logLevel: "silent", plugins: [forRolldown()] });
  expect(await node([output.file])).toEqual(printing("42\n"));
});

test("a bundle runs as a script", async () => {
  const cwd = folderWith(files);
  await rubellite(["build", "product.rb", "--bundle", "--no-exports", "-o", "script.cjs"], { cwd });
  expect(await node(["script.cjs"], { cwd })).toEqual(printing("42\n"));
});

test("a folder that is bundled into a script works, or says why it cannot", async () => {
  const cwd = folderWith({ ...files, "main.js": 'import "./out/product.js";' });
  await rubellite(["build", "product.rb", "-o", "out"], { cwd });
  const script = (entry: string): string =>
    buildSync({ entryPoints: [join(cwd, entry)], bundle: true, minify: true, write: false }).outputFiles[0]
      .text;
  expect(await node([], { input: script("out/product.js") })).toEqual(printing("42\n"));
  expect((await node([], { input: script("main.js") })).stderr).toContain(
    "Error: Compiled Ruby needs strict mode",
  );
});
