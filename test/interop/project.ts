// Builds Ruby and JavaScript files that use each other, and runs them.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { type LayoutOptions, layOutFolder } from "../../src/link/layout.ts";
import type { LinkOptions } from "../../src/link/linker.ts";
import { writeFolder } from "../../src/link/write.ts";
import { linker } from "../support/builds.ts";
import { folderWith } from "../support/folders.ts";
import { node, type Outcome, rubellite } from "../support/processes.ts";

export type Files = Record<string, string>;

/** A file of this folder. */
export function read(name: string): string {
  return readFileSync(join(import.meta.dirname, name), "utf8");
}

/** Builds each Ruby file into its own folder, beside the other files. */
export function buildInPlace(files: Files, options: LinkOptions & LayoutOptions = {}): string {
  const folder = folderWith(files);
  writeFolder(folder, ".", layOutFolder(linker.link(folder, options), options), []);
  return folder;
}

/** Runs main.js, which may be what main.rb has become. */
export function runBuilt(files: Files, options?: LinkOptions): Promise<Outcome> {
  const folder = buildInPlace(files, options);
  return node(["main.js"], { cwd: folder });
}

export function runSource(files: Files): Promise<Outcome> {
  return rubellite(["run", "main.rb"], { cwd: folderWith(files) });
}
