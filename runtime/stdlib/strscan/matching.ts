// The methods that match at or after the scanner's place, and those that tell what matched.
import { readOptions } from "../../control/keyword-parameters.ts";
import { stringToInteger } from "../../core/numeric/explicit.ts";
import { groupNamed, groupNumber, groupValues, namesOf, stringOrNil } from "../../core/regexp/match-data.ts";
import { endOf, type Found, foundAt } from "../../core/regexp/matching/matcher.ts";
import { matcherFor, RRegexp } from "../../core/regexp/regexp.ts";
import { portionOf } from "../../core/string/survey.ts";
import { byteCount, compatibleEncoding, isAscii } from "../../core/string/text.ts";
import { nil, truthy } from "../../dispatch/classes.ts";
import { many, method } from "../../dispatch/define.ts";
import type { Value } from "../../dispatch/model.ts";
import { RArray } from "../../values/array.ts";
import { toS, toStr } from "../../values/convert.ts";
import { ArgumentErrorClass, CompatibilityErrorClass, raise } from "../../values/exception.ts";
import { RHash, toHash } from "../../values/hash.ts";
import { RString } from "../../values/string.ts";
import { isAsciiText } from "../../values/utf8.ts";
import { type RScanner, ScannerClass } from "./scanner.ts";

function findRegexp(self: RScanner, regexp: RRegexp, isAtHead: boolean): Found | null {
  const rest = self.remaining();
  const string = self.source!;
  const matcher = matcherFor(regexp, string);
  const from = self.hasFixedAnchor && self.skew === 0 ? self.offset : 0;
  const text = from ? string.text : rest;
  const found = isAtHead ? matcher.matchAt(text, from, from) : matcher.search(text, from);
  if (found) found.index -= from;
  return self.record(found, rest, regexp);
}

function find(self: RScanner, pattern: Value, isAtHead: boolean): Found | null {
  if (self.offset > self.string.text.length) return self.record(null, "");
  if (pattern instanceof RRegexp) return findRegexp(self, pattern, isAtHead);
  const needle = toStr(pattern);
  const rest = self.remaining();
  compatibleEncoding(self.string, needle);
  const index = isAtHead ? (rest.startsWith(needle.text) ? 0 : -1) : rest.indexOf(needle.text);
  return self.record(index < 0 ? null : foundAt([needle.text], index), rest);
}

function byteLength(self: RScanner, text: string): number {
  const { string } = self;
  const isSingleByte = isAscii(string) || isAsciiText(text);
  return isSingleByte ? text.length : byteCount(new RString(text, string.encoding));
}

/** Gives the text from the scanner's place through the match, or its length in bytes. */
function scan(
  self: RScanner,
  pattern: Value,
  isAtHead: boolean,
  advances: boolean,
  givesText: boolean,
): Value {
  const found = find(self, pattern, isAtHead);
  if (!found) return nil;
  const text = found.index === 0 ? found[0] : self.searched.slice(0, endOf(found));
  if (advances) self.advance(text.length);
  return givesText ? new RString(text, self.source!.encoding) : byteLength(self, text);
}

method(ScannerClass, "scan", 1, 1, (self, pattern) => scan(self, pattern, true, true, true));
method(ScannerClass, "skip", 1, 1, (self, pattern) => scan(self, pattern, true, true, false));
method(ScannerClass, "check", 1, 1, (self, pattern) => scan(self, pattern, true, false, true));
method(ScannerClass, "match?", 1, 1, (self, pattern) => scan(self, pattern, true, false, false));
method(ScannerClass, "scan_until", 1, 1, (self, pattern) => scan(self, pattern, false, true, true));
method(ScannerClass, "skip_until", 1, 1, (self, pattern) => scan(self, pattern, false, true, false));
method(ScannerClass, "check_until", 1, 1, (self, pattern) => scan(self, pattern, false, false, true));
method(ScannerClass, "exist?", 1, 1, (self, pattern) => scan(self, pattern, false, false, false));
method(ScannerClass, "scan_full", 3, 3, (self, pattern, advances, givesText) =>
  scan(self, pattern, true, truthy(advances), truthy(givesText)),
);
method(ScannerClass, "search_full", 3, 3, (self, pattern, advances, givesText) =>
  scan(self, pattern, false, truthy(advances), truthy(givesText)),
);

method(ScannerClass, "scan_integer", 0, 1, (self, options) => {
  const [base = 10] = readOptions(options === undefined ? options : toHash(options), "base");
  if (base !== 10 && base !== 16)
    raise(ArgumentErrorClass, `Unsupported integer base: ${toS(base).text}, expected 10 or 16`);
  const { encoding } = self.string;
  if (!encoding.isAsciiCompatible)
    raise(CompatibilityErrorClass, `ASCII incompatible encoding: ${encoding.name}`);
  const rest = self.remaining();
  const found = self.record((base === 10 ? /^[+-]?\d+/ : /^[+-]?(?:0x)?[\da-fA-F]+/).exec(rest), rest);
  if (!found) return nil;
  self.advance(found[0].length);
  return stringToInteger(new RString(found[0]), base);
});

function element(self: RScanner, group: Value): Value {
  const { found } = self;
  if (!found) return nil;
  const number = typeof group === "number" ? group : groupNumber(self.regexp, found, group);
  return stringOrNil(found[number < 0 ? number + found.length : number], self.string.encoding);
}

method(ScannerClass, "[]", 1, 1, element);
method(ScannerClass, "matched", 0, 0, (self) => element(self, 0));
method(ScannerClass, "matched?", 0, 0, (self) => self.found !== null);
method(ScannerClass, "matched_size", 0, 0, (self) => (self.found ? byteLength(self, self.found[0]) : nil));
method(ScannerClass, "size", 0, 0, (self) => self.found?.length ?? nil);
method(ScannerClass, "captures", 0, 0, (self) =>
  self.found ? new RArray(groupValues(self.found, self.string.encoding)) : nil,
);
method(ScannerClass, "values_at", 0, many, (self, groups) =>
  self.found ? new RArray(groups.map((group) => element(self, group))) : nil,
);
method(ScannerClass, "pre_match", 0, 0, (self) => {
  if (!self.found) return nil;
  const text = self.preMatch(self.found);
  // What a search passed over is from the String as it was then.
  return self.found.index === 0 ? portionOf(self.string, text) : new RString(text, self.string.encoding);
});
method(ScannerClass, "post_match", 0, 0, (self) =>
  self.found ? new RString(self.searched.slice(endOf(self.found)), self.string.encoding) : nil,
);

method(ScannerClass, "named_captures", 0, 0, (self) => {
  const { regexp, found } = self;
  const result = new RHash();
  for (const [name] of namesOf(regexp))
    result.set(new RString(name), found ? element(self, groupNamed(regexp, found, name)) : nil);
  return result;
});
