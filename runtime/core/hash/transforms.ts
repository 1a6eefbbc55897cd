// Making one Hash, or an Array, out of another Hash.
import { classOf } from "../../dispatch/classes.ts";
import { many, method } from "../../dispatch/define.ts";
import { selector } from "../../dispatch/dispatch.ts";
import type { Block, MaybeBlock, Value } from "../../dispatch/model.ts";
import { RArray } from "../../values/array.ts";
import { HashClass, RHash, toHash } from "../../values/hash.ts";
import { toIndex } from "../../values/integer.ts";
import { flatten } from "../array/flattening.ts";
import { copyDefault, duplicate, emptyLike, entryEnumerator, pairsOf, writable } from "./entries.ts";
import { storePair } from "./pairs.ts";

const $transform_keys = selector("transform_keys");
const $transformKeysInPlace = selector("transform_keys!");
const $transform_values = selector("transform_values");
const $transformValuesInPlace = selector("transform_values!");

function update(self: RHash, others: Value[], block: MaybeBlock): RHash {
  for (const other of others) {
    toHash(other).forEach((key, value) => {
      const existing = block ? self.get(key) : undefined;
      if (existing !== undefined) value = block!(key, existing, value);
      writable(self).set(key, value);
    });
  }
  return self;
}

method(HashClass, "update merge!", 0, many, (self, others, block) => update(writable(self), others, block));
method(HashClass, "merge", 0, many, (self, others, block) => update(duplicate(self), others, block));

method(HashClass, "to_a", 0, 0, pairsOf);
method(HashClass, "to_hash", 0, 0, (self) => self);
method(HashClass, "deconstruct_keys", 1, 1, (self) => self);

method(HashClass, "to_h", 0, 0, (self, block) => {
  if (!block) return classOf(self) === HashClass ? self : copyDefault(self, self.copy());
  const result = new RHash();
  self.forEach((key, value) => storePair(result, block(key, value)));
  return result;
});

method(HashClass, "flatten", 0, 1, (self, level) => {
  const depth = toIndex(level ?? 1);
  const pairs = pairsOf(self);
  return new RArray(flatten(pairs, depth) ?? pairs.items);
});

method(HashClass, "invert", 0, 0, (self) => {
  const result = new RHash();
  self.forEach((key, value) => result.set(value, key));
  return result;
});

function transformValues(self: RHash, block: Block): Value {
  return self.forEach((_key, value, position) => {
    const result = block(value);
    if (writable(self).entries[position] !== undefined) self.entries[position + 1] = result;
  });
}

method(HashClass, "transform_values", 0, 0, (self, block) =>
  block ? transformValues(self.copy(), block) : entryEnumerator(self, $transform_values),
);

method(HashClass, "transform_values!", 0, 0, (self, block) =>
  block ? transformValues(writable(self), block) : entryEnumerator(self, $transformValuesInPlace),
);

/** Nothing if there is neither a Hash of new names nor a block. */
function renaming(names: Value | undefined, block: MaybeBlock): MaybeBlock {
  if (names === undefined) return block;
  const table = toHash(names);
  return (key) => table.get(key) ?? (block ? block(key) : key);
}

method(HashClass, "transform_keys", 0, 1, (self, names, block) => {
  const rename = renaming(names, block);
  if (!rename) return entryEnumerator(self, $transform_keys);
  const result = new RHash();
  self.forEach((key, value) => result.set(rename(key), value));
  return result;
});

method(HashClass, "transform_keys!", 0, 1, (self, names, block) => {
  const rename = renaming(names, block);
  if (!rename) return entryEnumerator(self, $transformKeysInPlace);
  const newKeys = emptyLike(self);
  writable(self)
    .copy()
    .forEach((key, value) => {
      const newKey = rename(key);
      if (!newKeys.has(key)) self.delete(key);
      writable(self).set(newKey, value);
      newKeys.set(newKey, true);
    });
  return self;
});
