import { takeCaller } from "../../control/caller.ts";
import { nil } from "../../dispatch/classes.ts";
import { method, readingCaller } from "../../dispatch/define.ts";
import { defaultText } from "../../dispatch/describe.ts";
import { RArray } from "../../values/array.ts";
import { tryStr } from "../../values/convert.ts";
import { RFloat } from "../../values/float.ts";
import { RHash } from "../../values/hash.ts";
import { hashText, mixHash } from "../../values/hashing.ts";
import { RString } from "../../values/string.ts";
import { RSymbol } from "../../values/symbol.ts";
import { symbolString } from "../string/literals.ts";
import { embeddableSource, optionLetters, printableSource } from "./describe.ts";
import { namesOf, RMatchData, search } from "./match-data.ts";
import { matches, matchIndex, noMatch, startingOffset, toSubject } from "./operations.ts";
import {
  areEqualRegexps,
  fixedEncoding,
  ignoreCase,
  matcherFor,
  noEncoding,
  patternOf,
  RegexpClass,
  RRegexp,
} from "./regexp.ts";

function initialized(regexp: RRegexp): RRegexp {
  patternOf(regexp);
  return regexp;
}

method(
  RegexpClass,
  "=~",
  1,
  1,
  readingCaller((self, value) => {
    const caller = takeCaller();
    return value === nil ? noMatch(caller) : matchIndex(self, toSubject(value), caller);
  }),
);

method(
  RegexpClass,
  "~",
  0,
  0,
  readingCaller((self) => {
    const caller = takeCaller();
    return caller?.line instanceof RString ? matchIndex(self, caller.line, caller) : noMatch(caller);
  }),
);

method(
  RegexpClass,
  "===",
  1,
  1,
  readingCaller((self, value) => {
    const caller = takeCaller();
    const subject = value instanceof RSymbol ? symbolString(value) : tryStr(value);
    if (subject) return caller ? search(self, subject, 0, caller) !== null : matches(self, subject);
    noMatch(caller);
    return false;
  }),
);

method(
  RegexpClass,
  "match",
  1,
  2,
  readingCaller((self, value, position, block) => {
    const caller = takeCaller();
    patternOf(self);
    if (value === nil) return noMatch(caller);
    const subject = toSubject(value);
    const from = startingOffset(subject, position, subject.text.length);
    const found = from >= 0 && matcherFor(self, subject).search(subject.text, from);
    if (!found) return noMatch(caller);
    const match = new RMatchData(self, subject, found);
    if (caller) caller.match = match;
    return block ? block(match) : match;
  }),
);

method(
  RegexpClass,
  "match?",
  1,
  2,
  (self, value, position) => value !== nil && matches(self, toSubject(value), position),
);

method(RegexpClass, "source", 0, 0, (self) => {
  const source = new RString(initialized(self).source, self.encoding);
  source.mutable = false;
  return source;
});

method(RegexpClass, "options", 0, 0, (self) => initialized(self).options);
method(RegexpClass, "casefold?", 0, 0, (self) => (initialized(self).options & ignoreCase) !== 0);
method(RegexpClass, "fixed_encoding?", 0, 0, (self) => (self.options & fixedEncoding) !== 0);
method(RegexpClass, "encoding", 0, 0, (self) => self.encoding);
method(RegexpClass, "timeout", 0, 0, (self) => (initialized(self).timeout ? new RFloat(self.timeout!) : nil));

method(
  RegexpClass,
  "names",
  0,
  0,
  (self) => new RArray(namesOf(initialized(self)).map(([name]) => new RString(name))),
);

method(RegexpClass, "named_captures", 0, 0, (self) => {
  const result = new RHash();
  for (const [name, groups] of namesOf(initialized(self)))
    result.set(new RString(name), new RArray([...groups]));
  return result;
});

method(
  RegexpClass,
  "== eql?",
  1,
  1,
  (self, other) => other instanceof RRegexp && areEqualRegexps(self, other),
);
method(RegexpClass, "hash", 0, 0, (self) => mixHash(hashText(initialized(self).source), self.options & 7));

method(
  RegexpClass,
  "to_s",
  0,
  0,
  (self) => new RString((self.embeddable ??= embeddableSource(initialized(self))), self.encoding),
);

method(RegexpClass, "inspect", 0, 0, (self) => {
  if (!self.pattern) return new RString(defaultText(self));
  const letters = optionLetters(self.options) + (self.options & noEncoding ? "n" : "");
  return new RString(`/${printableSource(self.source, self.encoding)}/${letters}`);
});
