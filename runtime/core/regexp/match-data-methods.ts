import { readOptions } from "../../control/keyword-parameters.ts";
import { nil, singletonOf, truthy } from "../../dispatch/classes.ts";
import { many, method, undefineMethod } from "../../dispatch/define.ts";
import { className } from "../../dispatch/describe.ts";
import type { Value } from "../../dispatch/model.ts";
import { RArray } from "../../values/array.ts";
import { inspect, raiseWrongType } from "../../values/convert.ts";
import { IndexErrorClass, raise } from "../../values/exception.ts";
import { RHash, toHash } from "../../values/hash.ts";
import { hashText, mixHash } from "../../values/hashing.ts";
import { toIndex } from "../../values/integer.ts";
import { RString } from "../../values/string.ts";
import { RSymbol, symbol } from "../../values/symbol.ts";
import { cloneObject, dupObject } from "../kernel/copy.ts";
import { growingIndices, rangeIndices } from "../range/indices.ts";
import { RRange } from "../range/range.ts";
import { byteOffsetAt } from "../string-search/byte-offsets.ts";
import { characterCount, indexAt } from "../string/text.ts";
import { createRegexp } from "./construct.ts";
import { quote } from "./describe.ts";
import { matchGroup, postMatch, preMatch } from "./literals.ts";
import {
  groupLabel,
  groupNumber,
  groupText,
  groupValues,
  MatchDataClass,
  namesOf,
  RMatchData,
  spanOf,
  stringOrNil,
} from "./match-data.ts";
import { areEqualRegexps } from "./regexp.ts";

type Measure = (subject: RString, offset: number) => number;

/** Shared by the matches of one text, so that each need not survey it again. */
let latestSubject: RString | undefined;

function subjectOf({ text, encoding }: RMatchData): RString {
  if (latestSubject?.text !== text || latestSubject.encoding !== encoding)
    latestSubject = new RString(text, encoding);
  return latestSubject;
}

function existingGroup({ regexp, found }: RMatchData, group: Value): number {
  const number = groupNumber(regexp, found, group);
  return number >= 0 && number < found.length
    ? number
    : raise(IndexErrorClass, `index ${number} out of matches`);
}

function edgeOf(match: RMatchData, group: number, side: 0 | 1, measure: Measure): Value {
  const subject = subjectOf(match);
  const span = spanOf(match.regexp, subject, match.found, group);
  return span ? measure(subject, span[side]) : nil;
}

function edgesOf(match: RMatchData, group: number, measure: Measure): RArray {
  return new RArray([edgeOf(match, group, 0, measure), edgeOf(match, group, 1, measure)]);
}

function element({ regexp, found, encoding }: RMatchData, group: Value): Value {
  return stringOrNil(
    groupText(found, typeof group === "number" ? group : groupNumber(regexp, found, group)),
    encoding,
  );
}

function sliceOf({ found, encoding }: RMatchData, start: number, length: number): Value {
  if (start < 0) start += found.length;
  if (start < 0 || start > found.length || length < 0) return nil;
  return new RArray(groupValues(found, encoding, start).slice(0, length));
}

function namedCaptures(match: RMatchData, keyOf: (name: string) => Value): RHash {
  const result = new RHash();
  for (const [name] of namesOf(match.regexp)) result.set(keyOf(name), matchGroup(match, name));
  return result;
}

undefineMethod(singletonOf(MatchDataClass), "allocate");

method(MatchDataClass, "dup", 0, 0, (self) => dupObject(self, new RMatchData(self.regexp, self, self.found)));
method(MatchDataClass, "clone", 0, 0, (self) =>
  cloneObject(self, nil, new RMatchData(self.regexp, self, self.found)),
);

method(MatchDataClass, "[]", 1, 2, (self, group, length) => {
  if (length !== undefined && length !== nil) return sliceOf(self, toIndex(group), toIndex(length));
  if (group instanceof RRange) {
    const span = rangeIndices(group, self.found.length);
    return span ? sliceOf(self, span[0], span[1]) : nil;
  }
  return element(self, group);
});

method(MatchDataClass, "values_at", 0, many, (self, groups) => {
  const values: Value[] = [];
  for (const group of groups) {
    if (group instanceof RRange) {
      const [start, length] = growingIndices(group, self.found.length);
      for (let index = start; index < start + length; index++) values.push(element(self, index));
    } else values.push(element(self, group));
  }
  return new RArray(values);
});

method(MatchDataClass, "to_s", 0, 0, (self) => matchGroup(self, 0));
method(MatchDataClass, "to_a", 0, 0, (self) => new RArray(groupValues(self.found, self.encoding, 0)));
method(
  MatchDataClass,
  "captures deconstruct",
  0,
  0,
  (self) => new RArray(groupValues(self.found, self.encoding)),
);
method(MatchDataClass, "size length", 0, 0, (self) => self.found.length);
method(MatchDataClass, "pre_match", 0, 0, preMatch);
method(MatchDataClass, "post_match", 0, 0, postMatch);
method(MatchDataClass, "match", 1, 1, (self, group) => matchGroup(self, existingGroup(self, group)));

method(MatchDataClass, "match_length", 1, 1, (self, group) => {
  const text = self.found[existingGroup(self, group)];
  return text === undefined ? nil : characterCount(new RString(text, self.encoding));
});

method(MatchDataClass, "begin", 1, 1, (self, group) => edgeOf(self, existingGroup(self, group), 0, indexAt));
method(MatchDataClass, "end", 1, 1, (self, group) => edgeOf(self, existingGroup(self, group), 1, indexAt));
method(MatchDataClass, "offset", 1, 1, (self, group) => edgesOf(self, existingGroup(self, group), indexAt));
method(MatchDataClass, "bytebegin", 1, 1, (self, group) =>
  edgeOf(self, existingGroup(self, group), 0, byteOffsetAt),
);
method(MatchDataClass, "byteend", 1, 1, (self, group) =>
  edgeOf(self, existingGroup(self, group), 1, byteOffsetAt),
);
method(MatchDataClass, "byteoffset", 1, 1, (self, group) =>
  edgesOf(self, existingGroup(self, group), byteOffsetAt),
);

method(MatchDataClass, "string", 0, 0, (self) => {
  self.frozenSubject ??= Object.assign(new RString(self.text, self.encoding), { mutable: false });
  return self.frozenSubject;
});

method(
  MatchDataClass,
  "regexp",
  0,
  0,
  (self) => (self.regexp ??= createRegexp(quote(new RString(self.found[0], self.encoding)))),
);
method(
  MatchDataClass,
  "names",
  0,
  0,
  (self) => new RArray(namesOf(self.regexp).map(([name]) => new RString(name))),
);

method(MatchDataClass, "named_captures", 0, 1, (self, options) => {
  const [symbolizes = false] = readOptions(
    options === undefined ? options : toHash(options),
    "symbolize_names",
  );
  return namedCaptures(self, truthy(symbolizes) ? symbol : (name) => new RString(name));
});

method(MatchDataClass, "deconstruct_keys", 1, 1, (self, keys) => {
  if (keys === nil) return namedCaptures(self, symbol);
  if (!(keys instanceof RArray)) raiseWrongType(keys, "Array");
  const names = namesOf(self.regexp).map(([name]) => name);
  const result = new RHash();
  for (const key of keys.items.length > names.length ? [] : keys.items) {
    if (!(key instanceof RSymbol)) raiseWrongType(key, "Symbol");
    if (!names.includes(key.name)) break;
    result.set(key, matchGroup(self, key.name));
  }
  return result;
});

method(MatchDataClass, "== eql?", 1, 1, (self, other) => {
  if (!(other instanceof RMatchData) || self.text !== other.text || self.found.index !== other.found.index)
    return false;
  if (self.regexp && other.regexp)
    return areEqualRegexps(self.regexp, other.regexp) && self.found[0] === other.found[0];
  const sourceOf = (match: RMatchData): string =>
    match.regexp?.source ?? quote(new RString(match.found[0])).text;
  return sourceOf(self) === sourceOf(other);
});

method(MatchDataClass, "hash", 0, 0, ({ text, found }) =>
  mixHash(mixHash(hashText(text), hashText(found[0])), found.index),
);

method(MatchDataClass, "inspect", 0, 0, (self) => {
  const groups = groupValues(self.found, self.encoding, 0).map(
    (value, group) => groupLabel(self, group) + inspect(value),
  );
  return new RString(`#<${className(self)} ${groups.join(" ")}>`);
});
