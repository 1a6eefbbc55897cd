import { buildSync } from "esbuild";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { folderWith } from "./support/folders.ts";
import { node, printing, repository, rubellite } from "./support/processes.ts";

test.each([
  ["hello", join(folderWith({ "hello.rb": 'puts "hello"\n' }), "hello.rb"), 8_000],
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
