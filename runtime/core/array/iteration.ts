// Iterators. A block may change the Array, so each loop reads `self.items` anew.
import { nil, truthy } from "../../dispatch/classes.ts";
import { method, stoppable } from "../../dispatch/define.ts";
import { selector } from "../../dispatch/dispatch.ts";
import type { Block, Value } from "../../dispatch/model.ts";
import { $each } from "../../dispatch/selectors.ts";
import { ArrayClass, RArray } from "../../values/array.ts";
import { RFloat } from "../../values/float.ts";
import { toIndex } from "../../values/integer.ts";
import { stop } from "../../values/signals.ts";
import { enumeratorFor } from "../enumerator/enumerator.ts";
import { multiply } from "../numeric/arithmetic.ts";
import { elementEnumerator, storeAt, writable } from "./elements.ts";

const $each_index = selector("each_index");
const $reverse_each = selector("reverse_each");
const $map = selector("map");
const $mapInPlace = selector("map!");
const $select = selector("select");
const $reject = selector("reject");
const $take_while = selector("take_while");
const $drop_while = selector("drop_while");
const $cycle = selector("cycle");

method(
  ArrayClass,
  "each",
  0,
  0,
  stoppable((self, block) => {
    if (!block) return elementEnumerator(self, $each);
    for (let index = 0; index < self.items.length; index++)
      if (block(self.items[index]) === stop) return stop;
    return self;
  }),
);

method(
  ArrayClass,
  "each_index",
  0,
  0,
  stoppable((self, block) => {
    if (!block) return elementEnumerator(self, $each_index);
    for (let index = 0; index < self.items.length; index++) if (block(index) === stop) return stop;
    return self;
  }),
);

method(
  ArrayClass,
  "reverse_each",
  0,
  0,
  stoppable((self, block) => {
    if (!block) return elementEnumerator(self, $reverse_each);
    for (let index = self.items.length; index > 0; index = Math.min(index - 1, self.items.length)) {
      if (block(self.items[index - 1]) === stop) return stop;
    }
    return self;
  }),
);

method(
  ArrayClass,
  "map collect",
  0,
  0,
  stoppable((self, block) => {
    if (!block) return elementEnumerator(self, $map);
    // A copy has the right size from the start, and no holes.
    const results = self.items.slice();
    let index = 0;
    for (; index < self.items.length; index++) {
      const result = block(self.items[index]);
      if (result === stop) return stop;
      results[index] = result;
    }
    if (index < results.length) results.length = index;
    return new RArray(results);
  }),
);

method(ArrayClass, "map! collect!", 0, 0, (self, block) => {
  if (!block) return elementEnumerator(self, $mapInPlace);
  writable(self);
  for (let index = 0; index < self.items.length; index++) storeAt(self, index, block(self.items[index]));
  return self;
});

function filter(self: RArray, block: Block, keeps: boolean): Value {
  const kept: Value[] = [];
  for (let index = 0; index < self.items.length; index++) {
    const element = self.items[index];
    if (truthy(block(element)) === keeps) kept.push(element);
  }
  return new RArray(kept);
}

method(ArrayClass, "select filter", 0, 0, (self, block) =>
  block ? filter(self, block, true) : elementEnumerator(self, $select),
);

method(ArrayClass, "reject", 0, 0, (self, block) =>
  block ? filter(self, block, false) : elementEnumerator(self, $reject),
);

function leadingCount(self: RArray, block: Block): number {
  let count = 0;
  while (count < self.items.length && truthy(block(self.items[count]))) count++;
  return count;
}

method(ArrayClass, "take_while", 0, 0, (self, block) => {
  if (!block) return enumeratorFor(self, $take_while);
  const count = leadingCount(self, block);
  return new RArray(self.items.slice(0, count));
});

method(ArrayClass, "drop_while", 0, 0, (self, block) => {
  if (!block) return enumeratorFor(self, $drop_while);
  const count = leadingCount(self, block);
  return new RArray(self.items.slice(count));
});

function cycleSize({ items }: RArray, times: Value): Value {
  if (items.length === 0) return 0;
  return times === nil ? new RFloat(Infinity) : multiply(items.length, Math.max(toIndex(times), 0));
}

method(
  ArrayClass,
  "cycle",
  0,
  1,
  stoppable((self, times, block) => {
    if (!block) {
      return enumeratorFor(self, $cycle, times === undefined ? [] : [times], () =>
        cycleSize(self, times ?? nil),
      );
    }
    let left = times === undefined || times === nil ? Infinity : toIndex(times);
    while (left-- > 0 && self.items.length > 0) {
      for (let index = 0; index < self.items.length; index++)
        if (block(self.items[index]) === stop) return stop;
    }
    return nil;
  }),
);
