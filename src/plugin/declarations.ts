import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { sep } from "node:path";
import { emitDeclarations } from "../emit/declarations/index.ts";
import type { ProgramFile, ProgramGraph } from "../link/program/graph.ts";

const heading = "// Written by Rubellite. Remove this line to keep edits.\n";

/** TypeScript finds the types of "./cart.rb" in cart.rb.d.ts. One that somebody else wrote is left alone. */
export function writeDeclarations({ path, translation }: ProgramFile, { files }: ProgramGraph): void {
  if (path.split(sep).includes("node_modules")) return;
  const programs = [...files.values()].map((file) => file.translation.program);
  const text = heading + emitDeclarations(translation.program, programs);
  const target = `${path}.d.ts`;
  const earlier = existsSync(target) ? readFileSync(target, "utf8") : heading;
  if (earlier.startsWith(heading) && earlier !== text) writeFileSync(target, text);
}
