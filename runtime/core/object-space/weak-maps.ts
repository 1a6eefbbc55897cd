import { noBlock } from "../../control/jumps.ts";
import { nil } from "../../dispatch/classes.ts";
import { method } from "../../dispatch/define.ts";
import { defaultText } from "../../dispatch/describe.ts";
import type { RObject, Value } from "../../dispatch/model.ts";
import { array } from "../../values/array.ts";
import { inspect } from "../../values/convert.ts";
import { isEql } from "../../values/equality.ts";
import { ArgumentErrorClass, raise } from "../../values/exception.ts";
import { hashOf } from "../../values/hashing.ts";
import { string } from "../../values/string.ts";
import { isImmediate, objectIdOf } from "../kernel/identity.ts";
import { type RWeakKeyMap, type RWeakMap, type Weak, WeakKeyMapClass, WeakMapClass } from "./object-space.ts";

function weakly(value: Value): Weak {
  return isImmediate(value) ? { deref: () => value } : new WeakRef(value as RObject);
}

/** Also drops the entries that have lost their key or value. */
function livePairs({ entries }: RWeakMap): Value[][] {
  const pairs: Value[][] = [];
  for (const [identity, entry] of entries) {
    const [key, value] = entry.map((weak) => weak.deref());
    if (key === undefined || value === undefined) entries.delete(identity);
    else pairs.push([key, value]);
  }
  return pairs;
}

function valueAt({ entries }: RWeakMap, key: Value): Value | undefined {
  return entries.get(objectIdOf(key))?.[1].deref();
}

function visit(map: RWeakMap, visitor: (key: Value, value: Value) => void): Value {
  for (const [key, value] of livePairs(map)) visitor(key, value);
  return map;
}

method(WeakMapClass, "[]", 1, 1, (self, key) => valueAt(self, key) ?? nil);
method(WeakMapClass, "include? key? member?", 1, 1, (self, key) => valueAt(self, key) !== undefined);
method(WeakMapClass, "size length", 0, 0, (self) => livePairs(self).length);
method(WeakMapClass, "keys", 0, 0, (self) => array(livePairs(self).map(([key]) => key)));
method(WeakMapClass, "values", 0, 0, (self) => array(livePairs(self).map(([, value]) => value)));
method(WeakMapClass, "each each_pair", 0, 0, (self, block) => visit(self, block ?? noBlock));
method(WeakMapClass, "each_key", 0, 0, (self, block) => visit(self, (key) => (block ?? noBlock)(key)));
method(WeakMapClass, "each_value", 0, 0, (self, block) =>
  visit(self, (_key, value) => (block ?? noBlock)(value)),
);

method(WeakMapClass, "[]=", 2, 2, (self, key, value) => {
  self.entries.set(objectIdOf(key), [weakly(key), weakly(value)]);
  return value;
});

method(WeakMapClass, "delete", 1, 1, (self, key, block) => {
  const value = valueAt(self, key);
  self.entries.delete(objectIdOf(key));
  return value ?? block?.(key) ?? nil;
});

method(WeakMapClass, "inspect", 0, 0, (self) => {
  const describe = (value: Value): string => (isImmediate(value) ? inspect(value) : defaultText(value));
  const list = livePairs(self)
    .map((pair) => pair.map(describe).join(" => "))
    .join(", ");
  return string(`${defaultText(self).slice(0, -1)}${list && `: ${list}`}>`);
});

function liveKeys(bucket: Weak[] = []): RObject[] {
  return bucket.flatMap((weak) => (weak.deref() as RObject | undefined) ?? []);
}

function storedKey({ buckets }: RWeakKeyMap, key: Value): RObject | undefined {
  return liveKeys(buckets.get(hashOf(key))).find((candidate) => isEql(key, candidate));
}

method(WeakKeyMapClass, "[]", 1, 1, (self, key) => self.values.get(storedKey(self, key) ?? nil) ?? nil);
method(WeakKeyMapClass, "key?", 1, 1, (self, key) => storedKey(self, key) !== undefined);
method(WeakKeyMapClass, "getkey", 1, 1, (self, key) => storedKey(self, key) ?? nil);

method(WeakKeyMapClass, "[]=", 2, 2, (self, key, value) => {
  if (isImmediate(key)) raise(ArgumentErrorClass, "WeakKeyMap keys must be garbage collectable");
  const stored = storedKey(self, key);
  if (!stored) self.buckets.set(hashOf(key), [...liveKeys(self.buckets.get(hashOf(key))), key].map(weakly));
  self.values.set(stored ?? (key as RObject), value);
  return value;
});

method(WeakKeyMapClass, "delete", 1, 1, (self, key, block) => {
  const stored = storedKey(self, key);
  if (!stored) return block?.(key) ?? nil;
  self.buckets.set(
    hashOf(key),
    self.buckets.get(hashOf(key))!.filter((weak) => weak.deref() !== stored),
  );
  return self.values.get(stored)!;
});

method(WeakKeyMapClass, "clear", 0, 0, (self) => {
  self.buckets.clear();
  return self;
});

method(WeakKeyMapClass, "inspect", 0, 0, (self) =>
  string(`${defaultText(self).slice(0, -1)} size=${liveKeys([...self.buckets.values()].flat()).length}>`),
);
