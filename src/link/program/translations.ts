// Remembers each file's translation, so that a rebuild compiles only what has changed.
import { readFileSync } from "node:fs";
import type { Source } from "../../diagnostics/source.ts";
import { areSame, type Facts, factsFor } from "../../model/facts.ts";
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
  private readonly versions = new WeakMap<Source, [alone: Translation, informed?: Translation]>();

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
    this.versions.set(source, [file.translation]);
    return file;
  }

  /** The translation of a file that knows what it must of the rest of its program. */
  among(
    program: Facts,
    { source, signatureFiles }: TranslatedFile,
    onCompile?: (name: string) => void,
  ): Translation {
    const [alone, informed = alone] = this.versions.get(source)!;
    const facts = factsFor(alone.declarations, program);
    if (areSame(facts, alone.facts)) return alone;
    if (areSame(facts, informed.facts)) return informed;
    onCompile?.(source.filename);
    const translation = translate(source, { facts: program, signatureFiles });
    this.versions.set(source, [alone, translation]);
    return translation;
  }
}
