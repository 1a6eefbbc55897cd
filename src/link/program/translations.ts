// Remembers each file's translation, so that a rebuild compiles only what has changed.
import { readFileSync } from "node:fs";
import { type Neighbours, noNeighbours, relevantTo } from "../../analyze/neighbours.ts";
import type { Source } from "../../diagnostics/source.ts";
import { decodeSource } from "../../parse/decode.ts";
import { fingerprintOf } from "../../rbs/files.ts";
import { translate, type Translation } from "../../translate.ts";

export interface TranslatedFile {
  source: Source;
  translation: Translation;
  signatureFiles: Source[];
}

export class Translations {
  private readonly known = new Map<string, TranslatedFile & { bytes: Buffer }>();
  private readonly informed = new WeakMap<Source, [neighbours: string, Translation]>();

  /** `onCompile` is told the name of a file that has to be compiled. */
  of(
    path: string,
    name: string,
    signatureFiles: Source[],
    onCompile?: (name: string) => void,
    text?: Uint8Array,
  ): TranslatedFile {
    const bytes = text ? Buffer.from(text) : readFileSync(path);
    const earlier = this.known.get(path);
    const isSame = earlier?.source.filename === name && earlier.bytes.equals(bytes);
    if (isSame && fingerprintOf(earlier.signatureFiles) === fingerprintOf(signatureFiles)) return earlier;
    onCompile?.(name);
    const source = decodeSource(bytes, name);
    const file = { bytes, source, signatureFiles, translation: translate(source, { signatureFiles }) };
    this.known.set(path, file);
    return file;
  }

  /** The translation of a file that knows what it must of the rest of its program. */
  among(program: Neighbours, { source, translation, signatureFiles }: TranslatedFile): Translation {
    const neighbours = relevantTo(source.text, program);
    const key = JSON.stringify(neighbours);
    if (key === JSON.stringify(noNeighbours)) return translation;
    if (this.informed.get(source)?.[0] !== key)
      this.informed.set(source, [key, translate(source, { neighbours, signatureFiles })]);
    return this.informed.get(source)![1];
  }
}
