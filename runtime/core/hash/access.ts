// Reading, writing and deleting by key.
import { wrongArity } from "../../control/arguments.ts";
import { nil } from "../../dispatch/classes.ts";
import { directMethod, many, method } from "../../dispatch/define.ts";
import type { MaybeBlock, Value } from "../../dispatch/model.ts";
import { warn } from "../../object/warnings.ts";
import { RArray } from "../../values/array.ts";
import { inspect } from "../../values/convert.ts";
import { KeyErrorClass, raise } from "../../values/exception.ts";
import { raiseFrozen } from "../../values/frozen.ts";
import { HashClass, type RHash } from "../../values/hash.ts";
import { lambdaOf } from "../../values/proc.ts";
import { stop } from "../../values/signals.ts";
import { isEqualElement } from "../array/elements.ts";
import { digInto } from "./dig.ts";
import { emptyLike, writable } from "./entries.ts";

directMethod(HashClass, "[]", 1, function (_block, key) {
  return (this as RHash).lookup(key);
});

directMethod(HashClass, "[]= store", 2, function (_block, key, value) {
  const self = this as RHash;
  if (!self.mutable) raiseFrozen(self);
  self.set(key, value);
  return value;
});

method(HashClass, "size length", 0, 0, (self) => self.size);
method(HashClass, "empty?", 0, 0, (self) => self.size === 0);
method(HashClass, "include? key? has_key? member?", 1, 1, (self, key) => self.has(key));
method(HashClass, "keys", 0, 0, (self) => new RArray(self.keys()));
method(HashClass, "values", 0, 0, (self) => new RArray(self.values()));
method(HashClass, "values_at", 0, many, (self, keys) => new RArray(keys.map((key) => self.lookup(key))));
method(HashClass, "dig", 1, many, (self, path) => digInto(self.lookup(path[0]), path));

function raiseMissingKey(receiver: RHash, key: Value): never {
  const characters = [...inspect(key)];
  if (characters.length > 65) characters.splice(62, Infinity, "...");
  raise(KeyErrorClass, `key not found: ${characters.join("")}`, { receiver, key });
}

function fetch(self: RHash, key: Value, fallback: Value | undefined, block: MaybeBlock): Value {
  if (block && fallback !== undefined) warn("block supersedes default value argument");
  return self.get(key) ?? (block ? block(key) : (fallback ?? raiseMissingKey(self, key)));
}

method(HashClass, "fetch", 1, 2, fetch);

method(HashClass, "fetch_values", 0, many, (self, keys, block) => {
  return new RArray(keys.map((key) => fetch(self, key, undefined, block)));
});

/** The first entry whose key (column 0) or value (column 1) is `==` to `wanted`. */
function entryWith(self: RHash, column: 0 | 1, wanted: Value): RArray | undefined {
  let found: RArray | undefined;
  self.forEach((key, value) => {
    if (!isEqualElement(column ? value : key, wanted)) return;
    found = new RArray([key, value]);
    return stop;
  });
  return found;
}

method(HashClass, "value? has_value?", 1, 1, (self, value) => entryWith(self, 1, value) !== undefined);
method(HashClass, "key", 1, 1, (self, value) => entryWith(self, 1, value)?.items[0] ?? nil);
method(HashClass, "rassoc", 1, 1, (self, value) => entryWith(self, 1, value) ?? nil);

method(HashClass, "assoc", 1, 1, (self, key) => {
  const position = self.find(key);
  if (position >= 0) return new RArray(self.entries.slice(position, position + 2) as Value[]);
  return entryWith(self, 0, key) ?? nil;
});

method(
  HashClass,
  "delete",
  1,
  1,
  (self, key, block) => writable(self).delete(key) ?? (block ? block(key) : nil),
);

method(HashClass, "shift", 0, 0, (self) => {
  if (writable(self).size === 0) return nil;
  return new RArray([self.entries[self.start]!, self.deleteAt(self.start)]);
});

method(HashClass, "clear", 0, 0, (self) => {
  writable(self).clear();
  return self;
});

method(HashClass, "slice", 0, many, (self, keys) => {
  const result = emptyLike(self);
  for (const key of keys) {
    const value = self.get(key);
    if (value !== undefined) result.set(key, value);
  }
  return result;
});

method(HashClass, "except", 0, many, (self, keys) => {
  const result = self.copy();
  for (const key of keys) result.delete(key);
  return result;
});

method(HashClass, "to_proc", 0, 0, (self) =>
  lambdaOf(
    Object.assign(
      (...keys: Value[]) => (keys.length === 1 ? self.lookup(keys[0]) : wrongArity(keys.length, 1)),
      { arity: 1 },
    ),
  ),
);
