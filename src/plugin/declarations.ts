import { getTsconfig } from "get-tsconfig";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, sep } from "node:path";
import { emitDeclarations } from "../emit/declarations/index.ts";
import type { ProgramFile, ProgramGraph } from "../link/program/graph.ts";

const heading = "// Written by Rubellite. Remove this line to keep edits.\n";

function resolvesAsNode(folder: string): boolean {
  try {
    const { module = "", moduleResolution = module } = getTsconfig(folder)?.config.compilerOptions ?? {};
    return /^node(1[6-9]|[2-9]\d|next)$/i.test(moduleResolution);
  } catch {
    // What is wrong with its configuration is for tsc to say.
    return false;
  }
}

/**
 * TypeScript finds the types of "./cart.rb" in cart.rb.d.ts, but under "nodenext" only in cart.d.rb.ts. That one is an
 * error without `allowArbitraryExtensions`, so it is written only where it is needed. What somebody else wrote is left alone.
 */
export function writeDeclarations(file: ProgramFile, { files }: ProgramGraph, isNodeNext = false): void {
  const { path } = file;
  if (path.split(sep).includes("node_modules")) return;
  const text = heading + emitDeclarations(file, [...files.values()]);
  const forNode = path.replace(/\.rb$/, ".d.rb.ts");
  const needsBoth = isNodeNext || existsSync(forNode) || resolvesAsNode(dirname(path));
  for (const target of [`${path}.d.ts`, ...(needsBoth ? [forNode] : [])]) {
    const earlier = existsSync(target) ? readFileSync(target, "utf8") : heading;
    if (earlier.startsWith(heading) && earlier !== text) writeFileSync(target, text);
  }
}
