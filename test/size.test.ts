import { buildSync } from "esbuild";
import { statSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { build, type Rollup } from "vite";
import { expect, test } from "vitest";
import plugin from "rubellite/vite";
import { folderWith, recordedFor } from "./support/folders.ts";
import { node, printing, repository, rubellite } from "./support/processes.ts";

test.each([
  ["hello", join(folderWith({ "hello.rb": 'puts "hello"\n' }), "hello.rb"), 4_500],
  ["return.rb", join(repository, "fixtures/closures/return.rb"), 16_000],
])("%s is small once bundled, minified and gzipped", async (_name, entry, limit) => {
  const bundle = join(folderWith(), "bundle.mjs");
  expect(await rubellite(["build", entry, "--bundle", "-o", bundle])).toEqual(printing(""));
  const [{ contents }] = buildSync({
    entryPoints: [bundle],
    bundle: true,
    minify: true,
    format: "esm",
    write: false,
  }).outputFiles;

  expect(await node(["--input-type=module"], { input: contents })).toEqual(await rubellite(["run", entry]));
  expect(gzipSync(contents).length).toBeLessThanOrEqual(limit);
});

// These limits keep what has been reached. docs/performance.md has the goals.
test.each([
  ["plain", 15_000],
  ["block_argument", 40_000],
  ["bigdecimal", 170_000],
  ["date", 220_000],
  ["pricing", 560_000],
])("a Vite build that imports %s stays within its size", async (name, limit) => {
  const root = join(repository, "fixtures/size", name);
  const { output } = (await build({
    root,
    configFile: false,
    logLevel: "silent",
    plugins: [plugin()],
    build: { write: false, modulePreload: false, rollupOptions: { input: join(root, "main.js") } },
  })) as Rollup.RollupOutput;
  const [{ code }] = output;

  expect(await node(["--input-type=module"], { input: code })).toEqual(
    printing(recordedFor(join(root, "main.rb"))),
  );
  expect(gzipSync(code, { level: 9 }).length).toBeLessThanOrEqual(limit);
});

test("build says how much it wrote, and what keeps the most", async () => {
  const cwd = folderWith({
    "main.rb": 'value = ARGV.size > 1 ? [] : "a"\np value.send(gets.to_s).send(ARGV.first)\n',
  });
  const { stderr } = await rubellite(["build", "main.rb", "--bundle", "-o", "out.mjs"], {
    cwd,
    keepsSize: true,
  });
  const written = (statSync(join(cwd, "out.mjs")).size / 1000).toFixed(1);

  expect(stderr.match(/keeps about \d+ KB more/g)).toHaveLength(1);
  expect(stderr).toContain("main.rb:2:");
  expect(stderr).toContain(`wrote out.mjs: ${written} KB`);
});
