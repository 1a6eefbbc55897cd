// The matches that both Regexp and String offer.
import type { Caller } from "../../control/caller.ts";
import { nil } from "../../dispatch/classes.ts";
import type { Value } from "../../dispatch/model.ts";
import { toStr } from "../../values/convert.ts";
import { toIndex } from "../../values/integer.ts";
import { RString } from "../../values/string.ts";
import { RSymbol } from "../../values/symbol.ts";
import { symbolString } from "../string/literals.ts";
import { characterCount, indexAt, offsetOf } from "../string/text.ts";
import { search } from "./match-data.ts";
import { matcherFor, type RRegexp } from "./regexp.ts";

export function toSubject(value: Value): RString {
  return value instanceof RString ? value : value instanceof RSymbol ? symbolString(value) : toStr(value);
}

/** Sets `$~` to nil, and gives nil. */
export function noMatch(caller: Caller | undefined): Value {
  if (caller) caller.match = nil;
  return nil;
}

/** The character index of an offset, without a survey of the String in the commonest case. */
export function indexOfOffset(subject: RString, offset: number): number {
  return offset && indexAt(subject, offset);
}

/** The offset of the character `position`: negative before the start, `beyond` after the end. */
export function startingOffset(subject: RString, position: Value | undefined, beyond: number): number {
  if (position === undefined) return 0;
  const count = characterCount(subject);
  let index = toIndex(position);
  if (index < 0) index += count;
  return index < 0 ? -1 : index > count ? beyond : offsetOf(subject, index);
}

/** `=~` */
export function matchIndex(regexp: RRegexp, subject: RString, caller: Caller | undefined): Value {
  const found = search(regexp, subject, 0, caller);
  return found ? indexOfOffset(subject, found.index) : nil;
}

/** `match?` */
export function matches(regexp: RRegexp, subject: RString, position?: Value): boolean {
  const from = startingOffset(subject, position, subject.text.length);
  return from >= 0 && matcherFor(regexp, subject).test(subject.text, from);
}
