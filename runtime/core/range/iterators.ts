import { nil } from "../../dispatch/classes.ts";
import { many, method, stoppable } from "../../dispatch/define.ts";
import { selector } from "../../dispatch/dispatch.ts";
import type { Value } from "../../dispatch/model.ts";
import { $each } from "../../dispatch/selectors.ts";
import { RArray } from "../../values/array.ts";
import { raise, RangeErrorClass } from "../../values/exception.ts";
import { RFloat } from "../../values/float.ts";
import { isInteger } from "../../values/integer.ts";
import { respondsTo } from "../../values/probing.ts";
import { stop } from "../../values/signals.ts";
import { asEnumerable, elementsOf } from "../enumerable/iteration.ts";
import { enumeratorFor, sizedEnumerator } from "../enumerator/enumerator.ts";
import { countAsDoubles, countIntegers, progressionSize } from "../enumerator/progression.ts";
import { add, divide, multiply, subtract } from "../numeric/arithmetic.ts";
import { isNumeric } from "../numeric/convert.ts";
import { RRational } from "../numeric/rational.ts";
import { RangeClass, type RRange } from "./range.ts";
import { $succ, cannotIterate, checkDiscrete, walkRange } from "./traversal.ts";

const $reverse_each = selector("reverse_each");

method(
  RangeClass,
  "each",
  0,
  0,
  stoppable((self, block) => {
    if (!block) return sizedEnumerator(self, $each);
    return walkRange(self, block) === stop ? stop : self;
  }),
);

function rangeSize({ begin, end, excludesEnd }: RRange): Value {
  if (!isInteger(begin)) checkDiscrete(begin);
  else if (isInteger(end)) return countIntegers(begin, end, 1, excludesEnd);
  else if (end instanceof RRational) return progressionSize({ begin, end, step: 1, excludesEnd });
  else if (end === nil || isNumeric(end)) return countAsDoubles({ begin, end, step: 1, excludesEnd });
  return nil;
}

method(RangeClass, "size", 0, 0, rangeSize);

method(RangeClass, "count", 0, many, (self, values, block) => {
  if (values.length === 0 && !block) {
    if (self.begin === nil || self.end === nil) return new RFloat(Infinity);
    if (isInteger(self.begin) && isInteger(self.end)) return rangeSize(self);
  }
  return asEnumerable("count", self, block, values);
});

method(RangeClass, "sum", 0, many, (self, values, block) => {
  const { begin, end } = self;
  const [initial = 0] = values;
  if (block || values.length > 1 || !isInteger(begin) || !isInteger(end) || !isInteger(initial))
    return asEnumerable("sum", self, block, values);
  const last = self.excludesEnd ? subtract(end, 1) : end;
  if (last < begin) return initial;
  return add(initial, divide(multiply(add(subtract(last, begin), 1), add(begin, last)), 2));
});

method(RangeClass, "to_a entries", 0, 0, (self) => {
  if (self.end === nil) raise(RangeErrorClass, "cannot convert endless range to an array");
  return new RArray(elementsOf(self));
});

method(RangeClass, "to_set", 0, many, (self, values, block) => {
  if (self.end === nil) raise(RangeErrorClass, "cannot convert endless range to a set");
  return asEnumerable("to_set", self, block, values);
});

function reverseSize(range: RRange): Value {
  const { begin, end } = range;
  if (begin === nil && isInteger(end)) return new RFloat(Infinity);
  if (isInteger(begin) ? !isNumeric(end) : begin === nil || end === nil || !respondsTo(begin, $succ))
    cannotIterate(end);
  return rangeSize(range);
}

method(
  RangeClass,
  "reverse_each",
  0,
  0,
  stoppable((self, block) => {
    if (!block) return enumeratorFor(self, $reverse_each, [], () => reverseSize(self));
    const { begin, end } = self;
    if (end === nil) cannotIterate(end);
    if (isInteger(end) && (begin === nil || isInteger(begin))) {
      const lowest = isInteger(begin) ? begin : -Infinity;
      for (
        let value = self.excludesEnd ? subtract(end, 1) : end;
        value >= lowest;
        value = subtract(value, 1)
      ) {
        if (block(value) === stop) return stop;
      }
    } else for (const value of elementsOf(self).reverse()) if (block(value) === stop) return stop;
    return self;
  }),
);
