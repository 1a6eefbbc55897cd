// Remembers each file's translation, so that a rebuild compiles only what has changed.
import { readFileSync } from "node:fs";
import type { Source } from "../../diagnostics/source.ts";
import { decodeSource } from "../../parse/decode.ts";
import { translate, type Translation } from "../../translate.ts";

export interface TranslatedFile {
  source: Source;
  translation: Translation;
}

export class Translations {
  private readonly known = new Map<string, TranslatedFile & { bytes: Buffer }>();

  /** `onCompile` is told the name of a file that has to be compiled. */
  of(path: string, name: string, onCompile?: (name: string) => void): TranslatedFile {
    const bytes = readFileSync(path);
    const earlier = this.known.get(path);
    if (earlier?.source.filename === name && earlier.bytes.equals(bytes)) return earlier;
    onCompile?.(name);
    const source = decodeSource(bytes, name);
    const file = { bytes, source, translation: translate(source) };
    this.known.set(path, file);
    return file;
  }
}
