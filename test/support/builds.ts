// Builds in the test's own process, where one Linker serves every program.
import { basename, join, relative } from "node:path";
import { layOutFolder } from "../../src/link/layout.ts";
import { type LinkedProgram, Linker, type LinkOptions } from "../../src/link/linker.ts";
import { writeFolder } from "../../src/link/write.ts";
import { loadParser } from "../../src/parse/index.ts";
import { folderWith } from "./folders.ts";
import { parseModule } from "./javascript.ts";

await loadParser();

export const linker = new Linker();

/** Many programs have the same runtime, which takes longer to parse than all the rest. */
const parsedRuntimes = new Set<string>();

/** Writes a program to a new folder, checks that acorn accepts each module, and gives the entry's path. */
export function writeProgram(program: LinkedProgram): string {
  const folder = folderWith();
  const output = layOutFolder(program, { root: relative(folder, program.project.root) });
  const { runtimeCode } = program;
  for (const code of output.values())
    if (!(parsedRuntimes.has(runtimeCode) && code.includes(runtimeCode))) parseModule(code);
  parsedRuntimes.add(runtimeCode);
  const entry = basename(program.entries[0].path, ".rb");
  writeFolder(folder, entry, output, []);
  return join(folder, `${entry}.js`);
}

export function build(entry: string, options?: LinkOptions): string {
  return writeProgram(linker.link(entry, options));
}
