// The part of an imported file's module that takes hot updates.
import { quote } from "../emit/escapes.ts";
import type { ProgramFile } from "../link/program/graph.ts";
import { outlineOf } from "./outline.ts";

/** How one bundler's modules speak to its client. */
export interface HotProtocol {
  /** Statements by which a module accepts its own updates. */
  accept: string;
  /** A function that reloads the page, given the reason. */
  reload: string;
}

/** `variables` holds each file's compiled object. Only the project's own files can be updated. */
export function emitUpdate(
  variables: Map<ProgramFile, string>,
  isOwn: (file: ProgramFile) => boolean,
  { accept, reload }: HotProtocol,
): string {
  const versions = [...variables].map(([file, variable]) => {
    if (!isOwn(file)) return `[${variable}]`;
    return `[${variable}, JSON.parse(${quote(JSON.stringify(outlineOf(file.source, file.translation.program)))})]`;
  });
  return `${accept}\nupdateFiles([${versions.join(", ")}], ${reload});\n`;
}
