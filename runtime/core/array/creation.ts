// Making, copying and filling Arrays.
import { checkArity } from "../../control/arguments.ts";
import { classOf, nil } from "../../dispatch/classes.ts";
import { many, method, privateMethod, singletonMethod } from "../../dispatch/define.ts";
import type { MaybeBlock, Value } from "../../dispatch/model.ts";
import { warn, warnVerbose } from "../../object/warnings.ts";
import { ArrayClass, RArray } from "../../values/array.ts";
import { toAry, tryAry, tryStr } from "../../values/convert.ts";
import { ArgumentErrorClass, raise } from "../../values/exception.ts";
import { toIndex } from "../../values/integer.ts";
import { growingIndices, type Span } from "../range/indices.ts";
import { RRange } from "../range/range.ts";
import { growTo, maximumSize, pushAll, setItems, storeAt, toCount, writable } from "./elements.ts";
import { join } from "./joining.ts";

const blanks: Value[] = [];

function repeated(value: Value, count: number): Value[] {
  // `new Array(count)` would be marked as having holes, which slows every read of every Array.
  while (blanks.length < Math.min(count, 1024)) blanks.push(nil);
  let items = blanks.slice(0, count);
  if (value !== nil) for (let index = 0; index < items.length; index++) items[index] = value;
  while (items.length < count) items = items.concat(items.slice(0, count - items.length));
  return items;
}

function initialize(
  self: RArray,
  size: Value | undefined,
  value: Value | undefined,
  block: MaybeBlock,
): Value {
  writable(self);
  if (size === undefined) {
    if (block) warnVerbose("given block not used");
    return setItems(self, []);
  }
  const original = value === undefined && typeof size !== "number" && tryAry(size);
  if (original) return setItems(self, original.items.slice());
  const count = toCount(size);
  if (count > maximumSize) raise(ArgumentErrorClass, "array size too big");
  if (!block) return setItems(self, repeated(value ?? nil, count));
  if (value !== undefined) warn("block supersedes default value argument");
  self.items = [];
  for (let index = 0; index < count; index++) storeAt(self, index, block(index));
  return self;
}

privateMethod(ArrayClass, "initialize", 0, 2, initialize);

singletonMethod(ArrayClass, "[]", 0, many, (self, values) => setItems(new self.Instance!(), values));
singletonMethod(ArrayClass, "try_convert", 1, 1, (_self, value) => tryAry(value) ?? nil);

function replace(self: RArray, other: Value): Value {
  writable(self);
  return setItems(self, toAry(other).items.slice());
}

method(ArrayClass, "replace", 1, 1, replace);
privateMethod(ArrayClass, "initialize_copy", 1, 1, replace);

method(ArrayClass, "to_ary", 0, 0, (self) => self);
method(ArrayClass, "deconstruct", 0, 0, (self) => self);
method(ArrayClass, "to_a", 0, 0, (self) =>
  classOf(self) === ArrayClass ? self : new RArray(self.items.slice()),
);

method(ArrayClass, "+", 1, 1, (self, other) => {
  const added = toAry(other).items;
  // `concat` is slow to start.
  return new RArray(added.length < 32 ? pushAll(self.items.slice(), added) : self.items.concat(added));
});

method(ArrayClass, "*", 1, 1, (self, operand) => {
  const separator = typeof operand !== "number" && tryStr(operand);
  if (separator) return join(self, separator);
  const count = toCount(operand, "negative argument");
  const { items } = self;
  const length = items.length * count;
  if (length > maximumSize) raise(ArgumentErrorClass, "argument too big");
  if (items.length === 1) return new RArray(repeated(items[0], count));
  const result: Value[] = [];
  while (result.length < length) pushAll(result, items);
  return new RArray(result);
});

function fillSpan(size: number, from: Value = nil, length?: Value): Span {
  if (from instanceof RRange && length === undefined) return growingIndices(from, size);
  let start = from === nil ? 0 : toIndex(from);
  if (start < 0) start = Math.max(start + size, 0);
  return [start, length === undefined || length === nil ? size - start : toIndex(length)];
}

method(ArrayClass, "fill", 0, many, (self, values, block) => {
  checkArity(values.length, block ? 0 : 1, block ? 2 : 3);
  const value = block ? nil : values.shift()!;
  const [start, length] = fillSpan(self.items.length, values[0], values[1]);
  writable(self);
  if (length < 0) return self;
  const end = start + length;
  if (end > maximumSize) raise(ArgumentErrorClass, "argument too big");
  growTo(self.items, end);
  if (!block) self.items.fill(value, start, end);
  else {
    for (let index = start; index < end; index++) {
      const result = block(index);
      if (index >= self.items.length) break;
      storeAt(self, index, result);
    }
  }
  return self;
});
