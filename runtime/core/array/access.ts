// Reading and writing elements by their index.
import { checked, withVariants } from "../../dispatch/arity.ts";
import { many, method, rawMethod } from "../../dispatch/define.ts";
import type { MaybeBlock, Value } from "../../dispatch/model.ts";
import { warn } from "../../object/warnings.ts";
import { ArrayClass, RArray } from "../../values/array.ts";
import { IndexErrorClass, raise } from "../../values/exception.ts";
import { toIndex } from "../../values/integer.ts";
import { digInto } from "../hash/dig.ts";
import { growingIndices } from "../range/indices.ts";
import { RRange } from "../range/range.ts";
import { elementAt, growTo, pushAll, sizeOfArray, toCount } from "./elements.ts";
import { assign, slice } from "./slicing.ts";

// The two hottest methods of all. Each has a variant with only its commonest case, which V8 inlines.
function readOne(this: Value, _block: MaybeBlock, index: Value): Value {
  const self = this as RArray;
  return (
    (typeof index === "number" && self.queue === undefined && index >= 0 ? self.items[index] : undefined) ??
    read(self, index)
  );
}

function read(self: RArray, index: Value, length?: Value): Value {
  return length === undefined && typeof index === "number"
    ? elementAt(self, index)
    : slice(self, index, length);
}

rawMethod(
  ArrayClass,
  "[] slice",
  -1,
  withVariants(
    { 1: readOne },
    checked(
      function (_block, index, length) {
        return read(this as RArray, index, length);
      },
      1,
      2,
    ),
  ),
);

function writeOne(this: Value, _block: MaybeBlock, index: Value, value: Value): Value {
  const self = this as RArray;
  if (typeof index === "number" && self.mutable) {
    const { items } = self;
    if (index >= 0 && index < items.length) return (items[index] = value);
  }
  return write(self, index, value);
}

/** `self[start, length] = others`, which most often leaves the size as it is. */
function writeRun(this: Value, _block: MaybeBlock, start: Value, length: Value, others: Value): Value {
  const self = this as RArray;
  if (typeof start === "number" && others instanceof RArray && self.mutable) {
    const replacement = others.items;
    const { items } = self;
    if (length === replacement.length && start >= 0 && start + length <= items.length) {
      for (let index = 0; index < length; index++) items[start + index] = replacement[index];
      return others;
    }
  }
  return assign(self, start, length, others);
}

function write(self: RArray, index: Value, second: Value, third?: Value): Value {
  if (third === undefined && self.mutable && index === self.items.length) self.items.push(second);
  else assign(self, index, second, third);
  return third ?? second;
}

rawMethod(
  ArrayClass,
  "[]=",
  -1,
  withVariants(
    { 2: writeOne, 3: writeRun },
    checked(
      function (_block, index, second, third) {
        return write(this as RArray, index, second, third);
      },
      2,
      3,
    ),
  ),
);

method(ArrayClass, "size length", 0, 0, (self) => (self.queue ? sizeOfArray(self) : self.items.length));
method(ArrayClass, "empty?", 0, 0, (self) => (self.queue ? sizeOfArray(self) : self.items.length) === 0);
method(ArrayClass, "at", 1, 1, (self, index) => elementAt(self, toIndex(index)));

method(ArrayClass, "first", 0, 1, (self, count) =>
  count === undefined ? elementAt(self, 0) : new RArray(self.items.slice(0, toCount(count))),
);

method(ArrayClass, "last", 0, 1, (self, count) => {
  if (count === undefined) return elementAt(self, -1);
  const length = toCount(count);
  return new RArray(length ? self.items.slice(-length) : []);
});

method(ArrayClass, "take", 1, 1, (self, count) => {
  return new RArray(self.items.slice(0, toCount(count, "attempt to take negative size")));
});

method(ArrayClass, "drop", 1, 1, (self, count) => {
  return new RArray(self.items.slice(toCount(count, "attempt to drop negative size")));
});

function fetch(self: RArray, position: Value, fallback: Value | undefined, block: MaybeBlock): Value {
  if (block && fallback !== undefined) warn("block supersedes default value argument");
  const index = toIndex(position);
  const size = self.items.length;
  if (index >= -size && index < size) return elementAt(self, index);
  if (block) return block(position);
  return fallback ?? raise(IndexErrorClass, `index ${index} outside of array bounds: ${-size}...${size}`);
}

method(ArrayClass, "fetch", 1, 2, fetch);

method(ArrayClass, "fetch_values", 0, many, (self, indices, block) => {
  return new RArray(indices.map((index) => fetch(self, index, undefined, block)));
});

method(ArrayClass, "values_at", 0, many, (self, indices) => {
  const result: Value[] = [];
  for (const index of indices) {
    if (index instanceof RRange) {
      const [start, length] = growingIndices(index, self.items.length);
      const end = result.length + length;
      growTo(pushAll(result, self.items.slice(start, start + length)), end);
    } else result.push(elementAt(self, toIndex(index)));
  }
  return new RArray(result);
});

method(ArrayClass, "dig", 1, many, (self, path) => {
  return digInto(elementAt(self, toIndex(path[0])), path);
});
