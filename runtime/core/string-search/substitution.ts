// `sub` and `gsub`.
import { wrongArity } from "../../control/arguments.ts";
import { type Caller, takeCaller } from "../../control/caller.ts";
import { nil } from "../../dispatch/classes.ts";
import { method, readingCaller } from "../../dispatch/define.ts";
import { selector } from "../../dispatch/dispatch.ts";
import type { Block, MaybeBlock, Value } from "../../dispatch/model.ts";
import { toS, toStr } from "../../values/convert.ts";
import type { REncoding } from "../../values/encoding.ts";
import { raise, RuntimeErrorClass } from "../../values/exception.ts";
import { checkMutable } from "../../values/frozen.ts";
import { tryHash } from "../../values/hash.ts";
import { RString, StringClass } from "../../values/string.ts";
import { enumeratorFor, lendingCaller } from "../enumerator/enumerator.ts";
import { groupNamed, lastGroupText, namesOf, noteMatch } from "../regexp/match-data.ts";
import { endOf, type Found } from "../regexp/matching/matcher.ts";
import { RRegexp } from "../regexp/regexp.ts";
import { replaceWith } from "../string/editing.ts";
import { isKnownAscii, noteAscii } from "../string/survey.ts";
import { append, appendText, isAscii } from "../string/text.ts";
import { checkUnchanged, nextMatch, searcherFor, snapshotOf, toPattern } from "./searcher.ts";

const $gsub = selector("gsub");
const $gsubInPlace = selector("gsub!");

/** A template, or what to call with each matched text. */
type Replacement = RString | Block;

function appendPiece(result: RString, text: string, encoding: REncoding): void {
  if (text === "") return;
  if (result.encoding === encoding) appendText(result, text);
  else append(result, new RString(text, encoding));
}

/** What the escape `\letter` of a template stands for, if it refers to the match. */
function referencedText(
  letter: string,
  regexp: RRegexp | undefined,
  text: string,
  found: Found,
): string | undefined {
  if (letter === "0" || letter === "&") return found[0];
  if (letter >= "1" && letter <= "9") return namesOf(regexp).length > 0 ? "" : (found[+letter] ?? "");
  if (letter === "`") return text.slice(0, found.index);
  if (letter === "'") return text.slice(endOf(found));
  if (letter === "+") return lastGroupText(found) ?? "";
}

function appendTemplate(
  result: RString,
  template: RString,
  pattern: RRegexp | RString,
  subject: RString,
  found: Found,
): void {
  const { text, encoding } = template;
  const regexp = pattern instanceof RRegexp ? pattern : undefined;
  let copied = 0;
  for (let escape = text.indexOf("\\"); escape >= 0;) {
    const letter = text.charAt(escape + 1);
    let end = escape + 2;
    let piece = letter === "\\" ? letter : referencedText(letter, regexp, subject.text, found);
    if (letter === "k" && text[end] === "<") {
      end = text.indexOf(">", end) + 1 || raise(RuntimeErrorClass, "invalid group name reference format");
      piece = found[groupNamed(regexp, found, text.slice(escape + 3, end - 1))] ?? "";
    }
    if (piece !== undefined) {
      appendPiece(result, text.slice(copied, escape), encoding);
      appendPiece(result, piece, subject.encoding);
      copied = end;
    }
    escape = text.indexOf("\\", end);
  }
  appendPiece(result, copied === 0 ? text : text.slice(copied), encoding);
}

/** Gives nothing if there is no match. */
function substitute(
  self: RString,
  pattern: RRegexp | RString,
  replacement: Replacement,
  isGlobal: boolean,
  caller: Caller | undefined,
): RString | undefined {
  const isTemplate = replacement instanceof RString;
  const subject = isTemplate ? self : snapshotOf(self);
  const { text, encoding } = subject;
  const searcher = searcherFor(pattern, subject);
  let found = searcher.search(text, 0);
  if (!found) return void noteMatch(caller, pattern, subject, null);
  if (
    isGlobal &&
    isTemplate &&
    !caller &&
    searcher.plain &&
    isAscii(subject) &&
    isPlainTemplate(replacement, encoding)
  )
    return new RString(text.replaceAll(searcher.plain, replacement.text), encoding);
  const result = new RString("", encoding);
  for (let copied = 0; ;) {
    appendPiece(result, text.slice(copied, found.index), encoding);
    if (isTemplate) appendTemplate(result, replacement, pattern, subject, found);
    else {
      noteMatch(caller, pattern, subject, found);
      const piece = toS(replacement(new RString(found[0], encoding)));
      checkUnchanged(self, subject);
      appendPiece(result, piece.text, piece.encoding);
    }
    copied = endOf(found);
    const next: Found | null = isGlobal ? nextMatch(searcher, subject, found) : null;
    if (!next) {
      appendPiece(result, text.slice(copied), encoding);
      // `sub` leaves `$~` as its block did.
      if (isGlobal || isTemplate) noteMatch(caller, pattern, subject, found);
      return isTemplate && isKnownAscii(subject) && isAscii(replacement) ? noteAscii(result) : result;
    }
    found = next;
  }
}

/** Whether it means the same to JS's `replace`. */
function isPlainTemplate({ text, encoding }: RString, subjectEncoding: REncoding): boolean {
  return encoding === subjectEncoding && !/[\\$\udc80-\udcff]/.test(text);
}

function toReplacement(value: Value | undefined, block: MaybeBlock): Replacement {
  if (value === undefined) return block ?? wrongArity(1, 1, 2);
  if (value instanceof RString) return value;
  const table = tryHash(value);
  return table ? (key) => table.lookup(key) : toStr(value);
}

function substituted(
  self: RString,
  pattern: Value,
  replacement: Replacement,
  isGlobal: boolean,
  caller: Caller | undefined,
): Value {
  return (
    substitute(self, toPattern(pattern), replacement, isGlobal, caller) ??
    new RString(self.text, self.encoding)
  );
}

function substituteInPlace(
  self: RString,
  pattern: Value,
  replacement: Replacement,
  isGlobal: boolean,
  caller: Caller | undefined,
): Value {
  const result = substitute(self, toPattern(pattern), replacement, isGlobal, caller);
  return result ? replaceWith(self, result) : nil;
}

method(
  StringClass,
  "sub",
  1,
  2,
  readingCaller((self, pattern, replacement, block) => {
    const caller = takeCaller();
    return substituted(self, pattern, toReplacement(replacement, block), false, caller);
  }),
);

method(
  StringClass,
  "sub!",
  1,
  2,
  readingCaller((self, pattern, replacement, block) => {
    const caller = takeCaller();
    checkMutable(self);
    return substituteInPlace(self, pattern, toReplacement(replacement, block), false, caller);
  }),
);

method(
  StringClass,
  "gsub",
  1,
  2,
  readingCaller((self, pattern, replacement, block) => {
    const caller = takeCaller();
    if (replacement === undefined && !block)
      return lendingCaller(enumeratorFor(self, $gsub, [pattern]), caller);
    return substituted(self, pattern, toReplacement(replacement, block), true, caller);
  }),
);

method(
  StringClass,
  "gsub!",
  1,
  2,
  readingCaller((self, pattern, replacement, block) => {
    const caller = takeCaller();
    checkMutable(self);
    if (replacement === undefined && !block)
      return lendingCaller(enumeratorFor(self, $gsubInPlace, [pattern]), caller);
    return substituteInPlace(self, pattern, toReplacement(replacement, block), true, caller);
  }),
);
