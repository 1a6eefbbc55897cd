// `succ`, which counts in digits and letters as an odometer does, and `upto`.
import { truthy } from "../../dispatch/classes.ts";
import { method, stoppable } from "../../dispatch/define.ts";
import { selector } from "../../dispatch/dispatch.ts";
import type { Block, Value } from "../../dispatch/model.ts";
import { toStr } from "../../values/convert.ts";
import { type REncoding, usAscii, utf8 } from "../../values/encoding.ts";
import { checkMutable } from "../../values/frozen.ts";
import { normalize } from "../../values/integer.ts";
import { stop } from "../../values/signals.ts";
import { RString, StringClass } from "../../values/string.ts";
import { unitAt, utf8Length, utf8Width } from "../../values/utf8.ts";
import { enumeratorFor } from "../enumerator/enumerator.ts";
import { isAsciiLetter } from "./case-mapping.ts";
import { codeAt, findCharacter } from "./codes.ts";
import { compareStrings } from "./ordering.ts";
import { byteCount, characters, compatibleEncoding, isAscii } from "./text.ts";

const $succ = selector("succ", 0);
const $upto = selector("upto");

type Kind = "digit" | "letter" | undefined;

function kindOf(code: number | undefined, encoding: REncoding): Kind {
  if (code === undefined || code < 0) return;
  const isKnown = code < 0x80 || encoding.isUnicode;
  const unicode = isKnown
    ? String.fromCodePoint(code)
    : !encoding.multibyte && encoding.charset?.toUnicode(String.fromCharCode(code));
  if (unicode)
    return /\p{Nd}/u.test(unicode) ? "digit" : /\p{Alphabetic}/u.test(unicode) ? "letter" : undefined;
}

/** The next character up or down that has as many bytes. */
function neighbour(code: number, step: 1 | -1, encoding: REncoding): number | undefined {
  const widthOf = (candidate: number): number | undefined => {
    const character = findCharacter(candidate, encoding);
    return character && encoding === utf8 ? utf8Width(candidate) : character?.length;
  };
  // The surrogates are the widest gap between characters.
  for (let distance = 1; distance <= 0x801; distance++) {
    const width = widthOf(code + distance * step);
    if (width !== undefined) return width === widthOf(code) ? code + distance * step : undefined;
  }
}

/** The lowest character of the unbroken run that `code` is in. */
function runStart(code: number, encoding: REncoding, kind?: Kind): number {
  for (;;) {
    const previous = neighbour(code, -1, encoding);
    if (previous === undefined || (kind && kindOf(previous, encoding) !== kind)) return code;
    code = previous;
  }
}

/** The next character of the same kind, allowing for a gap of one. */
function nextOfKind(code: number, kind: Kind, encoding: REncoding): number | undefined {
  const next = neighbour(code, 1, encoding);
  if (next === undefined || kindOf(next, encoding) === kind) return next;
  const afterNext = neighbour(next, 1, encoding);
  return kindOf(afterNext, encoding) === kind ? afterNext : undefined;
}

/** Counts up the digits and letters of `codes`. False if there are none. */
function countAlphanumerics(
  codes: number[],
  carryAt: (index: number, code: number) => void,
  encoding: REncoding,
): boolean {
  let wrapped: { index: number; kind: Kind } | undefined;
  for (let index = codes.length - 1; index >= 0; index--) {
    const code = codes[index];
    const kind = kindOf(code, encoding);
    if (!kind) continue;
    // A carry does not cross punctuation from digits to letters or back: "a-9" is followed by "a-10".
    if (
      wrapped &&
      wrapped.index > index + 1 &&
      wrapped.kind !== kind &&
      Math.max(code, codes[wrapped.index]) < 0x80
    )
      break;
    const next = nextOfKind(code, kind, encoding);
    codes[index] = next ?? runStart(code, encoding, kind);
    if (next !== undefined) return true;
    if (codes[index] !== code) wrapped = { index, kind };
  }
  if (wrapped) carryAt(wrapped.index, codes[wrapped.index] + Number(wrapped.kind === "digit"));
  return wrapped !== undefined;
}

function countCharacters(
  codes: number[],
  carryAt: (index: number, code: number) => void,
  encoding: REncoding,
): void {
  let leftmost = 0;
  for (let index = codes.length - 1; index >= 0; index--) {
    if (codes[index] < 0) continue;
    const next = neighbour(codes[index], 1, encoding);
    codes[index] = next ?? runStart(codes[index], encoding);
    if (next !== undefined) return;
    leftmost = index;
  }
  carryAt(leftmost, 1);
}

/** The successor of a text whose carry stays within its last ASCII letters and digits, as nearly all do. */
function countAscii(text: string): string | undefined {
  let wrapped = "";
  for (let offset = text.length - 1; offset >= 0; offset--) {
    const unit = unitAt(text, offset);
    if (unit === 0x39) wrapped = `0${wrapped}`;
    else if ((unit | 0x20) === 0x7a) wrapped = String.fromCharCode(unit - 25) + wrapped;
    else if (!isAsciiLetter(unit) && (unit < 0x30 || unit > 0x39)) return;
    else return text.slice(0, offset) + String.fromCharCode(unit + 1) + wrapped;
  }
}

/** The successor of a UTF-8 text whose last character is a letter with another right after it. */
function countLetter(text: string): string | undefined {
  const unit = unitAt(text, text.length - 1);
  if (unit < 0x80 || unit >= 0xd7ff || utf8Width(unit) !== utf8Width(unit + 1)) return;
  const areLetters = /^[^\P{Alphabetic}\p{Nd}]{2}$/u.test(String.fromCharCode(unit, unit + 1));
  if (areLetters) return text.slice(0, -1) + String.fromCharCode(unit + 1);
}

export function successor(string: RString): RString {
  const { text, encoding } = string;
  if (text === "") return new RString("", encoding);
  const counted = !encoding.multibyte && (countAscii(text) ?? (encoding === utf8 && countLetter(text)));
  if (counted) return new RString(counted, encoding);
  const pieces = characters(string);
  const codes = pieces.map((piece) => codeAt(new RString(piece, encoding), 0));
  const carryAt = (index: number, code: number): void => {
    codes.splice(index, 0, code);
    pieces.splice(index, 0, "");
  };
  if (!countAlphanumerics(codes, carryAt, encoding)) countCharacters(codes, carryAt, encoding);
  return new RString(
    codes.map((code, index) => findCharacter(code, encoding) ?? pieces[index]).join(""),
    encoding,
  );
}

method(StringClass, "succ next", 0, 0, successor);

method(StringClass, "succ! next!", 0, 0, (self) => {
  checkMutable(self);
  self.text = successor(self).text;
  return self;
});

function walkBySuccessors(
  first: RString,
  last: RString,
  excludesLast: boolean,
  block: Block,
): Value | undefined {
  const order = compareStrings(first, last);
  if (order > 0 || (order === 0 && excludesLast)) return;
  const afterLast = toStr(last[$succ](null));
  for (let current = new RString(first.text, first.encoding); current.text !== afterLast.text;) {
    const next = excludesLast || current.text !== last.text ? current[$succ](null) : undefined;
    if (block(current) === stop) return stop;
    if (next === undefined) return;
    current = toStr(next);
    if (excludesLast && current.text === last.text) return;
    const { length } = current.text;
    if (length === 0 || (current.encoding === utf8 ? utf8Length(current.text) : length) > byteCount(last))
      return;
  }
}

export function upto(first: RString, last: RString, excludesLast: boolean, block: Block): Value | undefined {
  const encoding = compatibleEncoding(first, last);
  const isNumeral = (string: RString): boolean => /^(?:0|[1-9]\d*)$/.test(string.text);
  if (!isAscii(first) || !isAscii(last)) return walkBySuccessors(first, last, excludesLast, block);
  if (first.text.length === 1 && last.text.length === 1) {
    const end = last.text.charCodeAt(0) - Number(excludesLast);
    for (let code = first.text.charCodeAt(0); code <= end; code++) {
      if (block(new RString(String.fromCharCode(code), encoding)) === stop) return stop;
    }
  } else if (isNumeral(first) && isNumeral(last)) {
    const end = normalize(BigInt(last.text) - BigInt(excludesLast));
    for (
      let number = typeof end === "number" ? Number(first.text) : BigInt(first.text);
      number <= end;
      number++
    ) {
      if (block(new RString(`${number}`, usAscii)) === stop) return stop;
    }
  } else return walkBySuccessors(first, last, excludesLast, block);
}

method(
  StringClass,
  "upto",
  1,
  2,
  stoppable((self, last, excludesLast, block) => {
    if (!block) return enumeratorFor(self, $upto, excludesLast === undefined ? [last] : [last, excludesLast]);
    return upto(self, toStr(last), truthy(excludesLast ?? false), block) ?? self;
  }),
);
