// Builds in the test's own process, where one Linker serves every program.
import { parse } from "acorn";
import { basename, join, relative } from "node:path";
import { layOutFolder } from "../../src/link/layout.ts";
import { type LinkedProgram, Linker, type LinkOptions } from "../../src/link/linker.ts";
import { writeFolder } from "../../src/link/write.ts";
import { loadParser } from "../../src/parse/index.ts";
import { folderWith } from "./folders.ts";

await loadParser();

export const linker = new Linker();

export function parseModule(code: string): void {
  parse(code, { ecmaVersion: 2022, sourceType: "module" });
}

/** Writes a program to a new folder, checks that acorn accepts each module, and gives the entry's path. */
export function writeProgram(program: LinkedProgram): string {
  const folder = folderWith();
  const output = layOutFolder(program, { root: relative(folder, program.project.root) });
  for (const code of output.values()) parseModule(code);
  const entry = basename(program.entries[0].path, ".rb");
  writeFolder(folder, entry, output, []);
  return join(folder, `${entry}.js`);
}

export function build(entry: string, options?: LinkOptions): string {
  return writeProgram(linker.link(entry, options));
}
