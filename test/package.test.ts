// What the package ships.
import { build } from "esbuild";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { repository } from "./support/processes.ts";

const read = (name: string): string => readFileSync(join(repository, name), "utf8");

test("each package that dist holds a copy of has its notice", async () => {
  const { metafile } = await build({
    absWorkingDir: repository,
    entryPoints: ["runtime/index.ts", "src/link/embedded-compiler.ts"],
    outdir: "unwritten",
    bundle: true,
    format: "esm",
    platform: "node",
    write: false,
    metafile: true,
  });
  const paths = Object.values(metafile.outputs).flatMap(({ inputs }) => Object.keys(inputs));
  const names = paths.flatMap((path) => /node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(path)?.[1] ?? []);
  expect(names).toContain("js-yaml");
  for (const name of new Set([...names, "tree-sitter-ruby"])) {
    const [copyright] = /^Copyright.*/m.exec(read(`node_modules/${name}/LICENSE`))!;
    expect(read("docs/notices.md")).toContain(`| ${name} | ${copyright} |`);
  }
});
