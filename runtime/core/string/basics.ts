// Making, copying, comparing and measuring Strings.
import { checkArity } from "../../control/arguments.ts";
import { popOptions, readOptions } from "../../control/keyword-parameters.ts";
import { classOf, nil, ObjectClass, truthy } from "../../dispatch/classes.ts";
import { many, method, privateMethod, singletonMethod } from "../../dispatch/define.ts";
import { selector } from "../../dispatch/dispatch.ts";
import type { Value } from "../../dispatch/model.ts";
import { $compare, $equal, $to_str } from "../../dispatch/selectors.ts";
import { toStr, tryStr } from "../../values/convert.ts";
import { binary } from "../../values/encoding.ts";
import { checkMutable } from "../../values/frozen.ts";
import { hashText } from "../../values/hashing.ts";
import { toIndex } from "../../values/integer.ts";
import { frozenString, isInterned } from "../../values/interning.ts";
import { respondsTo, tryCall } from "../../values/probing.ts";
import { visitOnce, type Visits } from "../../values/recursion.ts";
import { RString, StringClass } from "../../values/string.ts";
import { comparisonResult } from "../comparable/compare.ts";
import { toEncoding } from "../encoding/registry.ts";
import { replaceWith } from "./editing.ts";
import { toSymbol } from "./literals.ts";
import { compareStrings, isSameString } from "./ordering.ts";
import { portionOf } from "./survey.ts";
import { characterCount, textAs } from "./text.ts";

const $dup = selector("dup");

singletonMethod(StringClass, "try_convert", 1, 1, (_self, value) => tryStr(value) ?? nil);

privateMethod(StringClass, "initialize", 0, many, (self, values) => {
  const options = popOptions(values);
  checkArity(values.length, 0, 1);
  if (values.length > 0) replaceWith(self, toStr(values[0]));
  else if (self.text === "" && self.mutable) self.encoding = binary;
  if (!options) return self;
  const [encodingName = nil, capacity = nil] = readOptions(options, "encoding", "capacity");
  if (capacity !== nil) toIndex(capacity);
  if (encodingName === nil) return self;
  const encoding = toEncoding(encodingName);
  return replaceWith(self, new RString(textAs(self, encoding), encoding));
});

function replace(self: RString, other: Value): RString {
  checkMutable(self);
  return replaceWith(self, toStr(other));
}

method(StringClass, "replace", 1, 1, replace);
privateMethod(StringClass, "initialize_copy", 1, 1, replace);

/** A plain String, with no singleton class and no instance variables. */
function isBare(string: RString): boolean {
  return string.rubyClass === StringClass && !Object.keys(string).some((key) => key[0] === "@");
}

method(StringClass, "dup", 0, 0, (self) =>
  isBare(self) ? portionOf(self, self.text) : ObjectClass.prototype[$dup].call(self, null),
);

method(StringClass, "clear", 0, 0, (self) => {
  checkMutable(self);
  self.text = "";
  return self;
});

method(StringClass, "to_s to_str", 0, 0, (self) =>
  self.rubyClass === StringClass || classOf(self) === StringClass
    ? self
    : new RString(self.text, self.encoding),
);

method(StringClass, "to_sym intern", 0, 0, toSymbol);

/** A copy that keeps the class. */
function copyOf(self: RString): RString {
  if (self.rubyClass === StringClass) return new RString(self.text, self.encoding);
  return replaceWith(new (classOf(self).Instance!)() as RString, self);
}

method(StringClass, "+@", 0, 0, (self) => (self.mutable ? self : copyOf(self)));

method(StringClass, "-@ dedup", 0, 0, (self) => {
  if (isInterned(self)) return self;
  if (isBare(self)) return frozenString(self.text, self.encoding, self.mutable ? undefined : self);
  return self.mutable ? Object.assign(copyOf(self), { mutable: false }) : self;
});

method(StringClass, "== ===", 1, 1, (self, other) => {
  if (other instanceof RString) return isSameString(self, other);
  return other !== nil && respondsTo(other, $to_str) && truthy(other[$equal](null, self));
});

method(StringClass, "eql?", 1, 1, (self, other) => other instanceof RString && isSameString(self, other));
method(StringClass, "hash", 0, 0, (self) => hashText(self.text));

const inverting: Visits = [];

function compareWithOther(self: RString, other: Value): Value {
  const converted = tryStr(other);
  if (converted) return compareStrings(self, converted);
  const inverse = visitOnce(inverting, self, other, () => tryCall(other, $compare, self)) ?? nil;
  return inverse === nil ? nil : 0 - Math.sign(comparisonResult(inverse, self, other));
}

method(StringClass, "<=>", 1, 1, (self, other) =>
  other instanceof RString ? compareStrings(self, other) : compareWithOther(self, other),
);

method(StringClass, "length size", 0, 0, (self) =>
  self.encoding === binary || self.store?.isAscii ? (self.store ?? self.text).length : characterCount(self),
);

method(StringClass, "empty?", 0, 0, (self) => !self.store && self.text.length === 0);
