// The methods of Enumerable that only yield.
import { Enumerable, nil } from "../../dispatch/classes.ts";
import { many, method, stoppable } from "../../dispatch/define.ts";
import { selector } from "../../dispatch/dispatch.ts";
import type { Value } from "../../dispatch/model.ts";
import { RFloat } from "../../values/float.ts";
import { type Integer, isInteger, toIndex } from "../../values/integer.ts";
import { stop } from "../../values/signals.ts";
import { enumeratorFor, sizedEnumerator, sizeOf } from "../enumerator/enumerator.ts";
import { add, divide, multiply, subtract } from "../numeric/arithmetic.ts";
import { eachValue, elementsOf } from "./iteration.ts";
import { runStage, slices, toPositive, windows } from "./stages.ts";

const $each_with_index = selector("each_with_index");
const $each_with_object = selector("each_with_object");
const $each_entry = selector("each_entry");
const $each_slice = selector("each_slice");
const $each_cons = selector("each_cons");
const $reverse_each = selector("reverse_each");
const $cycle = selector("cycle");

/** An unknown or infinite size stays as it is. */
function derivedSize(source: Value, derive: (size: Integer) => Value): Value {
  const size = sizeOf(source);
  return isInteger(size) ? derive(size) : size;
}

method(
  Enumerable,
  "each_with_index",
  0,
  many,
  stoppable((self, values, block) => {
    if (!block) return sizedEnumerator(self, $each_with_index, values);
    let index = 0;
    return eachValue(self, (value) => block(value, index++), values) === stop ? stop : self;
  }),
);

method(
  Enumerable,
  "each_with_object",
  1,
  1,
  stoppable((self, memo, block) => {
    if (!block) return sizedEnumerator(self, $each_with_object, [memo]);
    return eachValue(self, (value) => block(value, memo)) === stop ? stop : memo;
  }),
);

method(Enumerable, "each_entry", 0, many, (self, values, block) => {
  if (!block) return sizedEnumerator(self, $each_entry, values);
  eachValue(self, (value) => void block(value), values);
  return self;
});

method(
  Enumerable,
  "each_slice",
  1,
  1,
  stoppable((self, count, block) => {
    const length = toPositive(count, "invalid slice size");
    if (block) return runStage(self, slices(length), block) === stop ? stop : self;
    return enumeratorFor(self, $each_slice, [count], () =>
      derivedSize(self, (size) => divide(add(size, length - 1), length)),
    );
  }),
);

method(
  Enumerable,
  "each_cons",
  1,
  1,
  stoppable((self, count, block) => {
    const length = toPositive(count, "invalid size");
    if (block) return runStage(self, windows(length), block) === stop ? stop : self;
    return enumeratorFor(self, $each_cons, [count], () =>
      derivedSize(self, (size) => (size < length ? 0 : subtract(size, length - 1))),
    );
  }),
);

method(Enumerable, "reverse_each", 0, many, (self, values, block) => {
  if (!block) return sizedEnumerator(self, $reverse_each, values);
  for (const value of elementsOf(self, values).reverse()) block(value);
  return self;
});

function cycleSize(source: Value, count: Value): Value {
  const size = sizeOf(source);
  if (size === 0 || size === nil) return size;
  if (count === nil) return new RFloat(Infinity);
  const rounds = toIndex(count);
  return rounds <= 0 ? 0 : isInteger(size) ? multiply(size, rounds) : size;
}

method(Enumerable, "cycle", 0, 1, (self, given, block) => {
  const count = given ?? nil;
  if (!block)
    return enumeratorFor(self, $cycle, given === undefined ? [] : [count], () => cycleSize(self, count));
  let rounds = count === nil ? Infinity : toIndex(count);
  if (rounds <= 0) return nil;
  const seen: Value[] = [];
  eachValue(self, (value) => {
    seen.push(value);
    block(value);
  });
  while (seen.length > 0 && --rounds > 0) for (const value of seen) block(value);
  return nil;
});
