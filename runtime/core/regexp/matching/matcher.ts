// What the rest of the runtime asks of a pattern. Offsets count the code units of a String's text.
import type { Translation } from "../translate.ts";
import type { Dialect } from "./dialect.ts";

export type Span = [start: number, end: number];

/** The text of the match and of each group. What `RegExp#exec` gives is one. */
export interface Found extends Array<string | undefined> {
  0: string;
  index: number;
  indices?: (Span | undefined)[];
}

export interface Matcher {
  /** A global RegExp that JS's own `replace` can be trusted with, if there is one. */
  readonly plain?: RegExp;
  /** The first match at or after `from`. */
  search(text: string, from: number): Found | null;
  test(text: string, from: number): boolean;
  /** The match that starts at `offset`. `origin` is where `\G` holds. */
  matchAt(text: string, offset: number, origin: number): Found | null;
  /** Where each group of an earlier match lies. */
  spansOf(text: string, found: Found): (Span | undefined)[];
}

export type MatcherClass = new (translation: Translation, dialect: Dialect) => Matcher;

export function foundAt(texts: (string | undefined)[], index: number): Found {
  (texts as Found).index = index;
  return texts as Found;
}

export function endOf(found: Found): number {
  return found.index + found[0].length;
}

/** Whether `offset` lies between the two halves of a character. */
export function splitsPair(text: string, offset: number): boolean {
  return offset > 0 && text.codePointAt(offset - 1)! > 0xffff;
}

export function offsetAfter(text: string, offset: number): number {
  return offset + (splitsPair(text, offset + 1) ? 2 : 1);
}

export function offsetBefore(text: string, offset: number): number {
  return offset - (splitsPair(text, offset - 1) ? 2 : 1);
}
