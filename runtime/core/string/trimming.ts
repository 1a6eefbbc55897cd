// Taking things off the ends of a String.
import { nil } from "../../dispatch/classes.ts";
import { many, method } from "../../dispatch/define.ts";
import type { Value } from "../../dispatch/model.ts";
import { toStr } from "../../values/convert.ts";
import { usAscii } from "../../values/encoding.ts";
import { CompatibilityErrorClass, raise } from "../../values/exception.ts";
import { type RString, StringClass } from "../../values/string.ts";
import { backOver, backOverNewline, hasPrefix, hasSuffix, previousOffset } from "./affixes.ts";
import { type CharacterSet, isSelected, parseSelectors } from "./character-sets.ts";
import { asciiAs, codeAt, raiseInvalidBytes, refuseDummy } from "./codes.ts";
import { shorten } from "./editing.ts";
import { lineSeparator } from "./separator.ts";
import { portionOf } from "./survey.ts";
import { isAscii, isValid, widthAt } from "./text.ts";

function isStripped(code: number, sets: CharacterSet[] | undefined): boolean {
  return sets ? isSelected(sets, code) : code === 32 || code === 0 || (code >= 9 && code <= 13);
}

function stripStart(self: RString, sets: CharacterSet[] | undefined): number {
  let offset = 0;
  while (offset < self.text.length) {
    const code = codeAt(self, offset);
    if (code < 0 && self.encoding !== usAscii) raiseInvalidBytes(self.encoding);
    if (code < 0 || !isStripped(code, sets)) break;
    offset += widthAt(self, offset);
  }
  return offset;
}

function stripEnd(self: RString, sets: CharacterSet[] | undefined): number {
  refuseDummy(self.encoding);
  if (!isAscii(self) && !isValid(self)) {
    raise(CompatibilityErrorClass, `invalid byte sequence in ${self.encoding.name}`);
  }
  let end = self.text.length;
  while (end > 0) {
    const offset = previousOffset(self, end);
    if (!isStripped(codeAt(self, offset), sets)) break;
    end = offset;
  }
  return end;
}

function strip(self: RString, values: Value[], atStart: boolean, atEnd: boolean): string {
  const sets = values.length > 0 ? parseSelectors(self, values) : undefined;
  return self.text.slice(
    atStart ? stripStart(self, sets) : 0,
    atEnd ? stripEnd(self, sets) : self.text.length,
  );
}

method(StringClass, "strip", 0, many, (self, values) => portionOf(self, strip(self, values, true, true)));
method(StringClass, "lstrip", 0, many, (self, values) => portionOf(self, strip(self, values, true, false)));
method(StringClass, "rstrip", 0, many, (self, values) => portionOf(self, strip(self, values, false, true)));
method(StringClass, "strip!", 0, many, (self, values) => shorten(self, strip(self, values, true, true)));
method(StringClass, "lstrip!", 0, many, (self, values) => shorten(self, strip(self, values, true, false)));
method(StringClass, "rstrip!", 0, many, (self, values) => shorten(self, strip(self, values, false, true)));

function withoutPrefix(self: RString, prefix: RString): string {
  return hasPrefix(self, prefix) ? self.text.slice(prefix.text.length) : self.text;
}

function withoutSuffix(self: RString, suffix: RString): string {
  return hasSuffix(self, suffix) ? self.text.slice(0, self.text.length - suffix.text.length) : self.text;
}

method(StringClass, "delete_prefix", 1, 1, (self, prefix) =>
  portionOf(self, withoutPrefix(self, toStr(prefix))),
);
method(StringClass, "delete_suffix", 1, 1, (self, suffix) =>
  portionOf(self, withoutSuffix(self, toStr(suffix))),
);
method(StringClass, "delete_prefix!", 1, 1, (self, prefix) =>
  shorten(self, withoutPrefix(self, toStr(prefix))),
);
method(StringClass, "delete_suffix!", 1, 1, (self, suffix) =>
  shorten(self, withoutSuffix(self, toStr(suffix))),
);

export function endsWithAny(self: RString, suffixes: Value[]): boolean {
  for (let index = 0; index < suffixes.length; index++)
    if (hasSuffix(self, toStr(suffixes[index]))) return true;
  return false;
}

method(StringClass, "end_with?", 0, many, endsWithAny);

function chomp(self: RString, value = lineSeparator()): string {
  if (value === nil) return self.text;
  const separator = toStr(value);
  let end = self.text.length;
  if (separator.text === asciiAs("\n", separator.encoding))
    end = backOver(self, "\r", backOver(self, "\n", end));
  else if (separator.text !== "") return withoutSuffix(self, separator);
  else for (let next; (next = backOverNewline(self, end)) < end;) end = next;
  return self.text.slice(0, end);
}

method(StringClass, "chomp", 0, 1, (self, separator) => portionOf(self, chomp(self, separator)));
method(StringClass, "chomp!", 0, 1, (self, separator) => shorten(self, chomp(self, separator)));

function chop(self: RString): string {
  const { length } = self.text;
  return length === 0
    ? ""
    : self.text.slice(0, Math.min(previousOffset(self, length), backOverNewline(self, length)));
}

method(StringClass, "chop", 0, 0, (self) => portionOf(self, chop(self)));
method(StringClass, "chop!", 0, 0, (self) => shorten(self, chop(self)));
