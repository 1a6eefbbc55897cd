// `scan` and `split`.
import { takeCaller } from "../../control/caller.ts";
import { nil } from "../../dispatch/classes.ts";
import { method, readingCaller } from "../../dispatch/define.ts";
import type { Value } from "../../dispatch/model.ts";
import { specialGlobal } from "../../object/globals.ts";
import { warnDeprecated } from "../../object/warnings.ts";
import { RArray } from "../../values/array.ts";
import { tryStr } from "../../values/convert.ts";
import { raise, TypeErrorClass, unsupported } from "../../values/exception.ts";
import { RString, StringClass } from "../../values/string.ts";
import { unitAt } from "../../values/utf8.ts";
import { toInt32 } from "../numeric/convert.ts";
import { groupValues, noteMatch } from "../regexp/match-data.ts";
import { endOf, type Found } from "../regexp/matching/matcher.ts";
import { checkValid, matcherFor, RRegexp } from "../regexp/regexp.ts";
import { portionOf } from "../string/survey.ts";
import { characters, compatibleEncoding, findText } from "../string/text.ts";
import { checkUnchanged, nextMatch, searcherFor, snapshotOf, toPattern } from "./searcher.ts";

method(
  StringClass,
  "scan",
  1,
  1,
  readingCaller((self, value, block) => {
    const caller = takeCaller();
    const pattern = toPattern(value);
    checkValid(self);
    const subject = block ? snapshotOf(self) : self;
    const { encoding } = subject;
    const searcher = searcherFor(pattern, subject);
    const items: Value[] = [];
    let last: Found | null = null;
    for (let found = searcher.search(subject.text, 0); found; found = nextMatch(searcher, subject, found)) {
      const item =
        found.length > 1 ? new RArray(groupValues(found, encoding)) : new RString(found[0], encoding);
      last = found;
      if (block) {
        noteMatch(caller, pattern, subject, found);
        block(item);
        checkUnchanged(self, subject);
      } else items.push(item);
    }
    noteMatch(caller, pattern, subject, last);
    return block ? self : new RArray(items);
  }),
);

let fieldSeparator: Value = nil;

specialGlobal(
  "$; $-F",
  () => fieldSeparator,
  (value, name) => {
    const isReady = value === nil || value instanceof RRegexp;
    fieldSeparator = isReady
      ? value
      : (tryStr(value) ?? raise(TypeErrorClass, `value of ${name} must be String or Regexp`));
    if (value !== nil) warnDeprecated(`non-nil '${name}' is deprecated`);
  },
);

// Each way of splitting makes at most `cuts` cuts, or all if that is negative, and keeps empty fields at the end.

function isSpace(code: number): boolean {
  return code === 32 || (code >= 9 && code <= 13);
}

function splitAtSpaces({ text, encoding }: RString, cuts: number): string[] {
  if (!encoding.isAsciiCompatible) unsupported(`Splitting ${encoding.name} text at spaces`);
  const fields: string[] = [];
  for (let offset = 0; ;) {
    while (offset < text.length && isSpace(unitAt(text, offset))) offset++;
    const start = offset;
    if (fields.length === cuts) offset = text.length;
    while (offset < text.length && !isSpace(unitAt(text, offset))) offset++;
    fields.push(text.slice(start, offset));
    if (offset === text.length) return fields;
  }
}

function splitCharacters(subject: RString, cuts: number): string[] {
  const fields = characters(subject);
  fields.push(cuts < 0 ? "" : fields.splice(cuts).join(""));
  return fields;
}

function splitAtText(subject: RString, separator: string, cuts: number): string[] {
  const { text } = subject;
  const fields: string[] = [];
  let start = 0;
  for (let end; fields.length !== cuts && (end = findText(subject, separator, start)) >= 0;) {
    fields.push(text.slice(start, end));
    start = end + separator.length;
  }
  fields.push(text.slice(start));
  return fields;
}

function splitAtMatches(subject: RString, separator: RRegexp, cuts: number): string[] {
  const { text } = subject;
  const matcher = matcherFor(separator, subject);
  const fields: string[] = [];
  let start = 0;
  for (; cuts !== 0; cuts--) {
    let found = matcher.search(text, start);
    if (found && found[0] === "" && found.index === start) found = nextMatch(matcher, subject, found);
    if (!found) break;
    fields.push(text.slice(start, found.index));
    for (let group = 1; group < found.length; group++)
      if (found[group] !== undefined) fields.push(found[group]!);
    start = endOf(found);
  }
  fields.push(text.slice(start));
  return fields;
}

function fieldsOf(subject: RString, separator: Value, cuts: number): string[] {
  const pattern = separator === nil ? undefined : toPattern(separator);
  if (pattern instanceof RRegexp) return splitAtMatches(subject, pattern, cuts);
  checkValid(subject);
  if (!pattern) return splitAtSpaces(subject, cuts);
  checkValid(pattern);
  compatibleEncoding(subject, pattern);
  if (pattern.text === " ") return splitAtSpaces(subject, cuts);
  return pattern.text === "" ? splitCharacters(subject, cuts) : splitAtText(subject, pattern.text, cuts);
}

method(StringClass, "split", 0, 2, (self, separator = nil, limitValue, block) => {
  const limit = limitValue === undefined ? 0 : toInt32(limitValue);
  if (separator === nil && fieldSeparator !== nil && limit !== 1) {
    separator = fieldSeparator;
    warnDeprecated("$; is set to non-nil value");
  }
  const { text } = self;
  const fields = limit === 1 ? [text] : fieldsOf(self, separator, limit - 1);
  let count = text === "" ? 0 : fields.length;
  while (limit === 0 && count > 0 && fields[count - 1] === "") count--;
  const items: Value[] = [];
  for (let index = 0; index < count; index++) items.push(portionOf(self, fields[index]));
  if (!block) return new RArray(items);
  for (const item of items) block(item);
  return self;
});
