import { join } from "node:path";
import { catalogue } from "../../src/diagnostics/catalogue.ts";
import { layOutBundle } from "../../src/link/layout.ts";
import { linker } from "../support/builds.ts";
import { folderWith } from "../support/folders.ts";

const texts = new Map<string, string>();

function bundleText(path: string): string {
  const options = { role: "main", exports: false } as const;
  const pruned = linker.link(path, options);
  const needsCompiler = pruned.warnings.some(({ title }) => title === catalogue.computedEval().title);
  const program = needsCompiler ? linker.link(path, { ...options, withCompiler: true }) : pruned;
  return layOutBundle(program, "main.mjs").get("main.mjs")!;
}

/** Gives the path of one module that holds the program. Each program is linked once. */
export function bundle(path: string, transform = (code: string): string => code): string {
  if (!texts.has(path)) texts.set(path, bundleText(path));
  return join(folderWith({ "main.mjs": transform(texts.get(path)!) }), "main.mjs");
}
