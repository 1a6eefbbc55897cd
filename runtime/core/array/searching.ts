// Finding and counting elements.
import { nil, truthy } from "../../dispatch/classes.ts";
import { method, stoppable } from "../../dispatch/define.ts";
import { selector } from "../../dispatch/dispatch.ts";
import type { Block, MaybeBlock, Value } from "../../dispatch/model.ts";
import { $call, $caseEqual } from "../../dispatch/selectors.ts";
import { warn } from "../../object/warnings.ts";
import { ArrayClass, type RArray } from "../../values/array.ts";
import { tryAry } from "../../values/convert.ts";
import { stop } from "../../values/signals.ts";
import { enumeratorFor } from "../enumerator/enumerator.ts";
import { direction } from "./bisection.ts";
import { elementAt, isEqualElement, sizeOfArray } from "./elements.ts";

const $index = selector("index");
const $rindex = selector("rindex");
const $find = selector("find");
const $rfind = selector("rfind");
const $bsearch = selector("bsearch");
const $bsearch_index = selector("bsearch_index");

function indexOfValue(self: RArray, value: Value): Value {
  for (let index = 0; index < self.items.length; index++) {
    if (isEqualElement(self.items[index], value)) return index;
  }
  return nil;
}

/** The first index where the truth of `test` is `wanted`; else nil, or `stop` if `test` gives that. */
function indexWhere(self: RArray, test: Block, wanted: boolean): Value {
  for (let index = 0; index < self.items.length; index++) {
    const result = test(self.items[index]);
    if (result === stop) return stop;
    if (truthy(result) === wanted) return index;
  }
  return nil;
}

function lastIndexWhere(self: RArray, test: Block): Value {
  for (let index = self.items.length; index > 0; index = Math.min(index - 1, self.items.length)) {
    if (truthy(test(self.items[index - 1]))) return index - 1;
  }
  return nil;
}

function ignoreBlock(block: MaybeBlock): void {
  if (block) warn("given block not used");
}

function equalityTest(value: Value, block: MaybeBlock): Block {
  ignoreBlock(block);
  return (element) => isEqualElement(element, value);
}

method(ArrayClass, "include?", 1, 1, (self, value) => indexOfValue(self, value) !== nil);

method(
  ArrayClass,
  "index find_index",
  0,
  1,
  stoppable((self, value, block) => {
    if (value === undefined) return block ? indexWhere(self, block, true) : enumeratorFor(self, $index);
    ignoreBlock(block);
    return indexOfValue(self, value);
  }),
);

method(ArrayClass, "rindex", 0, 1, (self, value, block) => {
  const test = value === undefined ? block : equalityTest(value, block);
  return test ? lastIndexWhere(self, test) : enumeratorFor(self, $rindex);
});

function notFound(fallback: Value = nil): Value {
  return fallback === nil ? nil : fallback[$call](null);
}

method(
  ArrayClass,
  "find detect",
  0,
  1,
  stoppable((self, fallback, block) => {
    if (!block) return enumeratorFor(self, $find, fallback === undefined ? [] : [fallback]);
    for (let index = 0; index < self.items.length; index++) {
      const element = self.items[index];
      const result = block(element);
      if (truthy(result)) return result === stop ? stop : element;
    }
    return notFound(fallback);
  }),
);

method(ArrayClass, "rfind", 0, 1, (self, fallback, block) => {
  if (!block) return enumeratorFor(self, $rfind, fallback === undefined ? [] : [fallback]);
  let found: Value = nil;
  return lastIndexWhere(self, (element) => block((found = element))) === nil ? notFound(fallback) : found;
});

method(ArrayClass, "count", 0, 1, (self, value, block) => {
  const test = value === undefined ? block : equalityTest(value, block);
  if (!test) return sizeOfArray(self);
  let count = 0;
  for (let index = 0; index < self.items.length; index++) if (truthy(test(self.items[index]))) count++;
  return count;
});

function predicate(pattern: Value | undefined, block: MaybeBlock): Block {
  if (pattern === undefined) return block ?? truthy;
  ignoreBlock(block);
  return (element) => pattern[$caseEqual](null, element);
}

method(
  ArrayClass,
  "any?",
  0,
  1,
  stoppable((self, pattern, block) => {
    // Spares a Queue from closing its gap.
    if (pattern === undefined && !block && truthy(elementAt(self, 0))) return true;
    const found = indexWhere(self, predicate(pattern, block), true);
    return found === stop ? stop : found !== nil;
  }),
);

method(
  ArrayClass,
  "all?",
  0,
  1,
  stoppable((self, pattern, block) => {
    const found = indexWhere(self, predicate(pattern, block), false);
    return found === stop ? stop : found === nil;
  }),
);

method(
  ArrayClass,
  "none?",
  0,
  1,
  (self, pattern, block) => indexWhere(self, predicate(pattern, block), true) === nil,
);

method(ArrayClass, "one?", 0, 1, (self, pattern, block) => {
  const test = predicate(pattern, block);
  let count = 0;
  indexWhere(self, (element) => truthy(test(element)) && ++count > 1, true);
  return count === 1;
});

function associate(self: RArray, column: number, value: Value): Value {
  for (let index = 0; index < self.items.length; index++) {
    const row = tryAry(self.items[index]);
    if (row && row.items.length > column && isEqualElement(row.items[column], value)) return row;
  }
  return nil;
}

method(ArrayClass, "assoc", 1, 1, (self, key) => associate(self, 0, key));
method(ArrayClass, "rassoc", 1, 1, (self, value) => associate(self, 1, value));

function bisect(self: RArray, block: Block): Value {
  let low = 0;
  let isSatisfied = false;
  for (let high = self.items.length; low < high;) {
    const middle = (low + high) >>> 1;
    const result = block(elementAt(self, middle));
    const way = direction(result);
    if (way === 0) return middle;
    if (result === true) isSatisfied = true;
    if (way < 0) high = middle;
    else low = middle + 1;
  }
  return isSatisfied ? low : nil;
}

method(ArrayClass, "bsearch_index", 0, 0, (self, block) =>
  block ? bisect(self, block) : enumeratorFor(self, $bsearch_index),
);

method(ArrayClass, "bsearch", 0, 0, (self, block) => {
  if (!block) return enumeratorFor(self, $bsearch);
  const index = bisect(self, block);
  return typeof index === "number" ? elementAt(self, index) : nil;
});
