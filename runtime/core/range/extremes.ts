// The ends of a Range.
import { nil } from "../../dispatch/classes.ts";
import { method } from "../../dispatch/define.ts";
import { selector } from "../../dispatch/dispatch.ts";
import type { Value } from "../../dispatch/model.ts";
import { RArray } from "../../values/array.ts";
import { raise, RangeErrorClass, TypeErrorClass } from "../../values/exception.ts";
import { isInteger } from "../../values/integer.ts";
import { toCount } from "../array/elements.ts";
import { compare } from "../comparable/compare.ts";
import { asEnumerable, elementsOf, firstElements } from "../enumerable/iteration.ts";
import { subtract } from "../numeric/arithmetic.ts";
import { isNumeric } from "../numeric/convert.ts";
import { RangeClass, type RRange } from "./range.ts";
import { checkDiscrete } from "./traversal.ts";

const $min = selector("min");
const $max = selector("max");

function refuse(wanted: string, kind: "beginless" | "endless", hasBlock = false): never {
  raise(
    RangeErrorClass,
    `cannot get the ${wanted} of ${kind} range${hasBlock ? " with custom comparison method" : ""}`,
  );
}

function toLength(value: Value): number {
  return toCount(value, "negative array size (or size too big)");
}

/** Up to `count` elements from the end, last first. */
function lastElements(range: RRange, count: number): Value[] {
  const { begin, end } = range;
  if (!isInteger(end) || !(begin === nil || isInteger(begin)))
    return elementsOf(range).reverse().slice(0, count);
  const items: Value[] = [];
  const lowest = isInteger(begin) ? begin : -Infinity;
  let value = range.excludesEnd ? subtract(end, 1) : end;
  for (; value >= lowest && items.length < count; value = subtract(value, 1)) items.push(value);
  return items;
}

method(RangeClass, "first", 0, 1, (self, count) => {
  if (self.begin === nil) refuse("first element", "beginless");
  return count === undefined ? self.begin : firstElements(self, toLength(count));
});

method(RangeClass, "last", 0, 1, (self, count) => {
  if (self.end === nil) refuse("last element", "endless");
  if (count === undefined) return self.end;
  checkDiscrete(self.begin);
  return new RArray(lastElements(self, toCount(count)).reverse());
});

method(RangeClass, "min", 0, 1, (self, count, block) => {
  const { begin, end, excludesEnd } = self;
  if (begin === nil) refuse("minimum", "beginless");
  if (block) {
    if (end === nil) refuse("minimum", "endless", true);
    return asEnumerable("min", self, block, count === undefined ? [] : [count]);
  }
  if (count !== undefined) return firstElements(self, toLength(count));
  const position = end === nil ? -1 : compare(begin, end);
  return position > 0 || (position === 0 && excludesEnd) ? nil : begin;
});

method(RangeClass, "max", 0, 1, (self, count, block) => {
  const { begin, end, excludesEnd } = self;
  if (end === nil) refuse("maximum", "endless");
  if (!block && count !== undefined) return new RArray(lastElements(self, toLength(count)));
  if (block || (excludesEnd && !isNumeric(end))) {
    if (begin === nil) refuse("maximum", "beginless", true);
    return asEnumerable("max", self, block, count === undefined ? [] : [count]);
  }
  const position = begin === nil ? -1 : compare(begin, end);
  if (position > 0) return nil;
  if (!excludesEnd) return end;
  if (!isInteger(end)) raise(TypeErrorClass, "cannot exclude non Integer end value");
  if (position === 0) return nil;
  if (begin !== nil && !isInteger(begin))
    raise(TypeErrorClass, "cannot exclude end value with non Integer begin value");
  return subtract(end, 1);
});

method(RangeClass, "minmax", 0, 0, (self, block) =>
  block ? asEnumerable("minmax", self, block, []) : new RArray([self[$min](null), self[$max](null)]),
);
