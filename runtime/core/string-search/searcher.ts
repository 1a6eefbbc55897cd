// A String as a pattern, searched for in the same way as a Regexp.
import type { Value } from "../../dispatch/model.ts";
import { raiseWrongType, tryStr } from "../../values/convert.ts";
import { raise, RuntimeErrorClass } from "../../values/exception.ts";
import { RString } from "../../values/string.ts";
import { endOf, type Found, foundAt, type Matcher } from "../regexp/matching/matcher.ts";
import { matcherFor, RRegexp } from "../regexp/regexp.ts";
import { compatibleEncoding, findText, widthAt } from "../string/text.ts";

export interface Searcher extends Pick<Matcher, "search"> {
  /** What JS's own `replaceAll` would find the same matches of, in ASCII text. */
  readonly plain?: RegExp | string;
}

export function toPattern(value: Value): RRegexp | RString {
  if (value instanceof RRegexp) return value;
  return tryStr(value) ?? raiseWrongType(value, "Regexp");
}

class TextSearcher implements Searcher {
  constructor(
    readonly plain: string,
    private readonly subject: RString,
  ) {}

  search(_text: string, from: number): Found | null {
    const offset = findText(this.subject, this.plain, from);
    return offset < 0 ? null : foundAt([this.plain], offset);
  }
}

export function searcherFor(pattern: RRegexp | RString, subject: RString): Searcher {
  if (pattern instanceof RRegexp) return matcherFor(pattern, subject);
  compatibleEncoding(subject, pattern);
  return new TextSearcher(pattern.text, subject);
}

/** The match after `found`. An empty match is never followed by another at the same place. */
export function nextMatch(searcher: Searcher, subject: RString, found: Found): Found | null {
  const { text } = subject;
  const end = endOf(found);
  if (found[0] !== "") return searcher.search(text, end);
  return end < text.length ? searcher.search(text, end + widthAt(subject, end)) : null;
}

/** A method that yields goes on searching the String as it was. */
export function snapshotOf(string: RString): RString {
  const copy = new RString(string.text, string.encoding);
  copy.survey = string.survey;
  return copy;
}

export function checkUnchanged(string: RString, snapshot: RString): void {
  if (string.text.length !== snapshot.text.length) raise(RuntimeErrorClass, "string modified");
}
