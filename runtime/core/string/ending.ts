// V8 holds a String that grows by `<<` as a rope, and copies all of it before it reads any character.
// Remembering the last pieces of the latest long one lets a loop of `<<` and `end_with?` or `[-1]` stay linear.
import { RString } from "./string.ts";

/** Below this length, copying costs too little to matter. */
export const longText = 1024;

const latest = { text: "", previousPiece: "", piece: "" };

export function noteEnding(before: string, piece: string, after: string): void {
  // Stray bytes that have joined into a character leave the text shorter than its pieces.
  if (piece === "" || after.length !== before.length + piece.length) return;
  latest.previousPiece = latest.text === before ? latest.piece : "";
  latest.piece = piece;
  latest.text = after;
}

/** A String that ends as `string` does, in at least `count` code units, and may be much shorter. */
export function endingOf(string: RString, count: number): RString {
  const { text, encoding } = string;
  if (text.length <= longText || text !== latest.text || encoding.multibyte) return string;
  const ending = latest.previousPiece + latest.piece;
  return ending.length >= count ? new RString(ending, encoding) : string;
}
