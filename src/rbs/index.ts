// The types that are written for a Ruby file: in its comments, and in its project's sig/ folder.
import type { Source } from "../diagnostics/source.ts";
import type { Program } from "../parse/ast.ts";
import { Comments, hasAnnotations } from "./annotations.ts";
import { Signatures } from "./ast.ts";
import { Cursor } from "./cursor.ts";
import { DeclarationReader } from "./declaration-reader.ts";
import { InlineReader, type InlineSignatures } from "./inline-reader.ts";

export type FileSignatures = [inline: InlineSignatures, ...shared: Signatures[]];

const readFiles = new WeakMap<Source, Signatures>();

function readSignatureFile(source: Source): Signatures {
  if (!readFiles.has(source)) {
    const signatures = new Signatures();
    new DeclarationReader(new Cursor(source), signatures).read();
    readFiles.set(source, signatures);
  }
  return readFiles.get(source)!;
}

/** Nothing for a file that has no types. */
export function readSignatures(
  source: Source,
  program: Program,
  signatureFiles: Source[] = [],
): FileSignatures | undefined {
  if (signatureFiles.length === 0 && !hasAnnotations(source, program.comments)) return undefined;
  const inline = new InlineReader(new Comments(source, program.comments)).read(program);
  return [inline, ...signatureFiles.map(readSignatureFile)];
}
