// Making a Hash, its default, and how it compares keys.
import { checkArity, wrongArity } from "../../control/arguments.ts";
import { bindKeywords, keywordNames } from "../../control/keyword-parameters.ts";
import { popKeywords } from "../../control/keywords.ts";
import { nil } from "../../dispatch/classes.ts";
import { many, method, privateMethod, singletonMethod, withKeywords } from "../../dispatch/define.ts";
import { className, typeName } from "../../dispatch/describe.ts";
import type { Value } from "../../dispatch/model.ts";
import { $to_proc } from "../../dispatch/selectors.ts";
import { raiseWrongType, tryAry } from "../../values/convert.ts";
import { ArgumentErrorClass, raise, TypeErrorClass } from "../../values/exception.ts";
import { HashClass, RHash, toHash, tryHash } from "../../values/hash.ts";
import { tryCall } from "../../values/probing.ts";
import { procOf, RProc } from "../../values/proc.ts";
import { copyInstanceVariables } from "../kernel/copy.ts";
import { methodArity } from "../proc/signature.ts";
import { copyDefault, duplicate, refuseWhileIterating, rehash, writable } from "./entries.ts";

function setDefault(self: RHash, value: Value, proc?: RProc): void {
  if (proc?.isLambda) {
    const arity = methodArity(proc.block);
    const required = arity < 0 ? ~arity : arity;
    if (arity < 0 ? required > 2 : required !== 2) {
      raise(TypeErrorClass, `default_proc takes two arguments (2 for ${required})`);
    }
  }
  writable(self).defaultValue = value;
  self.defaultProc = proc;
}

privateMethod(
  HashClass,
  "initialize",
  0,
  many,
  withKeywords((self, values, block) => {
    const keywords = popKeywords(values);
    checkArity(values.length, 0, 1);
    if (keywords) bindKeywords(keywords, keywordNames("capacity"), 0);
    if (block && values.length > 0) wrongArity(1, 0);
    setDefault(self, values[0] ?? nil, block ? procOf(block) : undefined);
    return self;
  }),
);

method(HashClass, "default", 0, 1, (self, key) =>
  self.defaultProc && key !== undefined
    ? self.defaultProc.block.call(undefined, self, key)
    : self.defaultValue,
);

method(HashClass, "default=", 1, 1, (self, value) => {
  setDefault(self, value);
  return value;
});

method(HashClass, "default_proc", 0, 0, (self) => self.defaultProc ?? nil);

method(HashClass, "default_proc=", 1, 1, (self, value) => {
  const proc = value === nil ? undefined : value instanceof RProc ? value : (tryCall(value, $to_proc) ?? nil);
  if (proc !== undefined && !(proc instanceof RProc)) {
    raise(TypeErrorClass, `wrong default_proc type ${className(value)} (expected Proc)`);
  }
  setDefault(self, nil, proc);
  return value;
});

function replace(self: RHash, value: Value): Value {
  writable(self);
  const other = toHash(value);
  if (other === self) return self;
  refuseWhileIterating(self, "can't replace hash");
  return copyDefault(other, other.copy(self));
}

method(HashClass, "replace", 1, 1, replace);
privateMethod(HashClass, "initialize_copy", 1, 1, replace);

method(HashClass, "compare_by_identity?", 0, 0, (self) => self.byIdentity);

method(HashClass, "compare_by_identity", 0, 0, (self) => {
  if (self.byIdentity) return self;
  refuseWhileIterating(writable(self), "compare_by_identity");
  self.byIdentity = true;
  rehash(self);
  return self;
});

method(HashClass, "rehash", 0, 0, (self) => {
  refuseWhileIterating(self, "rehash");
  rehash(writable(self));
  return self;
});

function storeRows(result: RHash, rows: Value[]): void {
  rows.forEach((row, index) => {
    const pair = tryAry(row)?.items;
    if (!pair) raise(ArgumentErrorClass, `wrong element type ${typeName(row)} at ${index} (expected array)`);
    if (pair.length < 1 || pair.length > 2) {
      raise(ArgumentErrorClass, `invalid number of elements (${pair.length} for 1..2)`);
    }
    result.set(pair[0], pair[1] ?? nil);
  });
}

singletonMethod(HashClass, "[]", 0, many, (self, values) => {
  const result = new self.Instance!();
  const source = values.length === 1 && (tryHash(values[0]) ?? tryAry(values[0]));
  if (source instanceof RHash) source.forEach((key, value) => result.set(key, value));
  else if (source) storeRows(result, source.items);
  else if (values.length % 2) raise(ArgumentErrorClass, "odd number of arguments for Hash");
  else for (let index = 0; index < values.length; index += 2) result.set(values[index], values[index + 1]);
  return result;
});

singletonMethod(HashClass, "try_convert", 1, 1, (_self, value) => tryHash(value) ?? nil);

function exactHash(value: Value): RHash {
  return value instanceof RHash ? value : raiseWrongType(value, "Hash");
}

singletonMethod(
  HashClass,
  "ruby2_keywords_hash?",
  1,
  1,
  (_self, value) => exactHash(value).isKeywords === true,
);

singletonMethod(HashClass, "ruby2_keywords_hash", 1, 1, (_self, value) => {
  const original = exactHash(value);
  const copy = duplicate(original);
  copyInstanceVariables(original, copy);
  copy.isKeywords = true;
  return copy;
});
