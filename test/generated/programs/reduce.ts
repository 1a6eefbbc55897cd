// Makes a failing program small.
import { literals, tokens } from "./operations.ts";
import { type Phrase, phrasesIn, textOf } from "./phrases.ts";

/** What might do in place of `phrase`, the boldest first. */
function simpler(phrase: Phrase): Partial<Phrase>[] {
  const { kind, file } = phrase;
  if (!kind) return [];
  if (kind === "line" || kind === "definition")
    return [{ pieces: [], file: undefined }, ...(file ? [{ file: undefined }] : [])];
  const simplest = (literals[kind] ?? tokens[kind])?.[0];
  const inner = phrasesIn(phrase).filter(
    (each) => each.kind === kind || (kind === "any" && each.kind! in literals),
  );
  return [...(simplest ? [[simplest]] : []), ...inner.map(({ pieces }) => pieces)]
    .filter((pieces) => textOf({ pieces }).length < textOf(phrase).length)
    .map((pieces) => ({ pieces }));
}

/** Changes `program` for as long as it still `fails`. */
export async function reduce(program: Phrase, fails: () => Promise<boolean>): Promise<void> {
  async function visit(phrase: Phrase): Promise<void> {
    const before = { file: undefined, ...phrase };
    for (const change of phrase.pieces.length > 0 ? simpler(phrase) : []) {
      Object.assign(phrase, change);
      if (await fails()) return visit(phrase);
      Object.assign(phrase, before);
    }
    // Later lines lean on earlier ones.
    for (const piece of phrase.pieces.toReversed()) if (typeof piece !== "string") await visit(piece);
  }
  for (let length = Infinity; length > (length = textOf(program).length);) await visit(program);
}
