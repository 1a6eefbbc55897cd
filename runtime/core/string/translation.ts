// `tr`, and the other methods that take sets of characters.
import { nil } from "../../dispatch/classes.ts";
import { many, method } from "../../dispatch/define.ts";
import type { Value } from "../../dispatch/model.ts";
import { toStr } from "../../values/convert.ts";
import { checkMutable } from "../../values/frozen.ts";
import { RString, StringClass } from "../../values/string.ts";
import { asciiText, borrowBytes } from "./ascii.ts";
import { asciiSelection, type CharacterSet, isSelected, parseSelectors, parseSet } from "./character-sets.ts";
import { codesOf, readCode, textOfCodes, widthOfCode } from "./codes.ts";
import { replaceWith, update } from "./editing.ts";
import { compatibleEncoding, isAscii, isValid } from "./text.ts";

function countText(text: string, piece: string): number {
  let count = 0;
  for (let offset = 0; (offset = text.indexOf(piece, offset) + 1) > 0;) count++;
  return count;
}

function countCodes(self: RString, sets: CharacterSet[]): number {
  let count = 0;
  for (let offset = 0, code; offset < self.text.length; offset += widthOfCode(self, offset, code))
    if (isSelected(sets, (code = readCode(self, offset)))) count++;
  return count;
}

method(StringClass, "count", 1, many, (self, values) => {
  const sets = parseSelectors(self, values);
  const { text } = self;
  if (!isAscii(self)) {
    const single = sets.length === 1 && !self.encoding.multibyte ? sets[0].onlyMember : undefined;
    if (single !== undefined && isValid(self)) return countText(text, String.fromCodePoint(single));
    return countCodes(self, sets);
  }
  const selection = asciiSelection(sets);
  const bytes = borrowBytes(text);
  let count = 0;
  for (let index = 0; index < text.length; index++) count += selection[bytes[index]];
  return count;
});

function dropAscii(text: string, selection: Uint8Array, onlyRepeats: boolean): string {
  const bytes = borrowBytes(text);
  let kept = 0;
  for (let index = 0, previous = -1; index < text.length; index++) {
    const code = bytes[index];
    if ((onlyRepeats && code !== previous) || selection[code] === 0) bytes[kept++] = code;
    previous = code;
  }
  return kept === text.length ? text : asciiText(bytes, kept);
}

/** Drops the selected characters; or, to squeeze, only those that repeat the one before. */
function drop(self: RString, values: Value[], onlyRepeats: boolean): string {
  const sets = parseSelectors(self, values);
  if (isAscii(self)) return dropAscii(self.text, asciiSelection(sets), onlyRepeats);
  const { text } = self;
  let kept = "";
  let copied = 0;
  for (let offset = 0, previous = -1, end; offset < text.length; offset = end) {
    const code = readCode(self, offset);
    end = offset + widthOfCode(self, offset, code);
    if ((!onlyRepeats || code === previous) && isSelected(sets, code)) {
      kept += text.slice(copied, offset);
      copied = end;
    }
    previous = code;
  }
  return kept + text.slice(copied);
}

method(
  StringClass,
  "delete",
  1,
  many,
  (self, values) => new RString(drop(self, values, false), self.encoding),
);
method(StringClass, "delete!", 1, many, (self, values) => update(self, drop(self, values, false)));
method(
  StringClass,
  "squeeze",
  0,
  many,
  (self, values) => new RString(drop(self, values, true), self.encoding),
);
method(StringClass, "squeeze!", 0, many, (self, values) => update(self, drop(self, values, true)));

function translateAscii(text: string, from: CharacterSet, to: CharacterSet): string | undefined {
  const mapping = from.asciiMapping(to);
  const { asciiMembers } = from;
  const bytes = borrowBytes(text);
  let isChanged = 0;
  for (let index = 0; index < text.length; index++) {
    isChanged |= asciiMembers[bytes[index]];
    bytes[index] = mapping[bytes[index]];
  }
  return isChanged ? asciiText(bytes, text.length) : undefined;
}

/** Gives `undefined` if no character is among those to be replaced. */
function translate(self: RString, fromValue: Value, toValue: Value, squeezes: boolean): RString | undefined {
  const source = toStr(fromValue);
  const target = toStr(toValue);
  if (self.text === "") return;
  if (target.text === "") {
    const text = drop(self, [source], false);
    return text === self.text ? undefined : new RString(text, self.encoding);
  }
  compatibleEncoding(self, source);
  const encoding = compatibleEncoding(self, target);
  if (source.text.length === 1 && target.text.length === 1 && !squeezes && isAscii(self)) {
    if (!self.text.includes(source.text)) return;
    return new RString(self.text.replaceAll(source.text, target.text), encoding);
  }
  const from = parseSet(source);
  const to = parseSet(target, false);
  if (!squeezes && isAscii(self) && isAscii(target)) {
    const text = translateAscii(self.text, from, to);
    return text === undefined ? text : new RString(text, encoding);
  }
  const codes = codesOf(self);
  const result: number[] = [];
  let isChanged = false;
  for (let index = 0, previous = -1; index < codes.length; index++) {
    const code = codes[index];
    const replacement = from.replacementFor(code, to);
    if (replacement < 0) result.push(code);
    else {
      isChanged = true;
      if (!squeezes || replacement !== previous) result.push(replacement);
    }
    previous = replacement;
  }
  return isChanged ? new RString(textOfCodes(result, encoding), encoding) : undefined;
}

function translateInPlace(self: RString, from: Value, to: Value, squeezes: boolean): Value {
  checkMutable(self);
  const result = translate(self, from, to, squeezes);
  return result ? replaceWith(self, result) : nil;
}

method(
  StringClass,
  "tr",
  2,
  2,
  (self, from, to) => translate(self, from, to, false) ?? new RString(self.text, self.encoding),
);
method(
  StringClass,
  "tr_s",
  2,
  2,
  (self, from, to) => translate(self, from, to, true) ?? new RString(self.text, self.encoding),
);
method(StringClass, "tr!", 2, 2, (self, from, to) => translateInPlace(self, from, to, false));
method(StringClass, "tr_s!", 2, 2, (self, from, to) => translateInPlace(self, from, to, true));
