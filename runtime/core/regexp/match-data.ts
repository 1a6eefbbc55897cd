import type { Caller } from "../../control/caller.ts";
import { coreClass, nil, ObjectClass, withoutAllocator } from "../../dispatch/classes.ts";
import { type RObject, type Value } from "../../dispatch/model.ts";
import type { REncoding } from "../../values/encoding.ts";
import { IndexErrorClass, raise } from "../../values/exception.ts";
import { toIndex } from "../../values/integer.ts";
import { RString } from "../../values/string.ts";
import { RSymbol } from "../../values/symbol.ts";
import { endOf, type Found, type Span } from "./matching/matcher.ts";
import { matcherFor, RRegexp } from "./regexp.ts";

/** Holds the texts of the groups. Their offsets, and every Ruby object, are made on demand. */
export class RMatchData {
  readonly text: string;
  readonly encoding: REncoding;
  readonly survey: RString["survey"];
  /** What `string` gives, once it has been asked for. */
  declare frozenSubject?: RString;

  constructor(
    /** Nothing after a search for a String, until `regexp` is called. */
    public regexp: RRegexp | undefined,
    subject: Pick<RString, "text" | "encoding" | "survey">,
    readonly found: Found,
  ) {
    this.text = subject.text;
    this.encoding = subject.encoding;
    this.survey = subject.survey;
  }
}
export interface RMatchData extends RObject {}

export const MatchDataClass = coreClass("MatchData", ObjectClass, RMatchData);
withoutAllocator(MatchDataClass);

/** Sets the `$~` of a caller that reads it. */
export function noteMatch(
  caller: Caller | undefined,
  pattern: RRegexp | RString,
  subject: Pick<RString, "text" | "encoding" | "survey">,
  found: Found | null,
): void {
  if (!caller) return;
  caller.match = found
    ? new RMatchData(pattern instanceof RRegexp ? pattern : undefined, subject, found)
    : nil;
}

/** Searches from the offset `from`, and sets `$~`. */
export function search(
  regexp: RRegexp,
  subject: RString,
  from: number,
  caller: Caller | undefined,
): Found | null {
  const found = matcherFor(regexp, subject).search(subject.text, from);
  noteMatch(caller, regexp, subject, found);
  return found;
}

export function stringOrNil(text: string | undefined, encoding: REncoding): Value {
  return text === undefined ? nil : new RString(text, encoding);
}

/** The groups from `first` on. */
export function groupValues(found: Found, encoding: REncoding, first = 1): Value[] {
  const values: Value[] = [];
  for (let group = first; group < found.length; group++) values.push(stringOrNil(found[group], encoding));
  return values;
}

export function namesOf(regexp: RRegexp | undefined): [name: string, groups: number[]][] {
  return regexp?.pattern!.translation.names ?? [];
}

/** Of the groups called `name`, the last that matched. */
export function groupNamed(regexp: RRegexp | undefined, found: Found, name: string): number {
  const names = namesOf(regexp);
  for (let index = 0; index < names.length; index++) {
    if (names[index][0] !== name) continue;
    const groups = names[index][1];
    for (let last = groups.length - 1; last >= 0; last--)
      if (found[groups[last]] !== undefined) return groups[last];
    return groups[groups.length - 1];
  }
  raise(IndexErrorClass, `undefined group name reference: ${name}`);
}

/** The number that a name or an index stands for. It may be out of range. */
export function groupNumber(regexp: RRegexp | undefined, found: Found, group: Value): number {
  if (group instanceof RSymbol) return groupNamed(regexp, found, group.name);
  return group instanceof RString ? groupNamed(regexp, found, group.text) : toIndex(group);
}

/** A negative number counts from the last group, but never reaches the whole match. */
export function groupText(found: Found, group: number): string | undefined {
  return group >= 0 ? found[group] : group + found.length > 0 ? found[group + found.length] : undefined;
}

/** The last group that matched. */
export function lastGroupText(found: Found): string | undefined {
  return found.findLast((text, group) => group > 0 && text !== undefined);
}

/** The offsets of a group, which must be in range. */
export function spanOf(
  regexp: RRegexp | undefined,
  subject: RString,
  found: Found,
  group: number,
): Span | undefined {
  if (group === 0) return [found.index, endOf(found)];
  return (found.indices ?? matcherFor(regexp!, subject).spansOf(subject.text, found))[group];
}

/** What `inspect` puts before a group's text. */
export function groupLabel({ regexp }: RMatchData, group: number): string {
  return group === 0
    ? ""
    : `${namesOf(regexp).find(([, numbers]) => numbers.includes(group))?.[0] ?? group}:`;
}
