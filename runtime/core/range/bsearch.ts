import { nil } from "../../dispatch/classes.ts";
import { method } from "../../dispatch/define.ts";
import { className } from "../../dispatch/describe.ts";
import { selector } from "../../dispatch/dispatch.ts";
import type { Block, Value } from "../../dispatch/model.ts";
import { raise, TypeErrorClass } from "../../values/exception.ts";
import { RFloat } from "../../values/float.ts";
import { type Integer, isInteger, normalize } from "../../values/integer.ts";
import { direction } from "../array/bisection.ts";
import { enumeratorFor } from "../enumerator/enumerator.ts";
import { add, divide, multiply, subtract } from "../numeric/arithmetic.ts";
import { toDouble } from "../numeric/convert.ts";
import { RangeClass, type RRange } from "./range.ts";

const $bsearch = selector("bsearch");

/** Searches strictly between `low` and `high`. A missing bound is found by going twice as far each time. */
function bisect(
  low: Integer | undefined,
  high: Integer | undefined,
  block: Block,
  valueAt: (position: Integer) => Value,
): Value {
  let found: Value = nil;
  let reach: Integer = 1;
  while (low === undefined || high === undefined || add(low, 1) < high) {
    const isBounded = low !== undefined && high !== undefined;
    if (!isBounded) reach = multiply(reach, 2);
    const middle: Integer = isBounded
      ? divide(add(low!, high!), 2)
      : low === undefined
        ? subtract(high!, reach)
        : add(low, reach);
    const value = valueAt(middle);
    const answer = block(value);
    const way = direction(answer);
    if (way === 0) return value;
    if (answer === true) found = value;
    if (way < 0) high = middle;
    else low = middle;
  }
  return found;
}

/** Doubles of one sign are ordered as their bits are, so the search can run over those. */
function searchDoubles({ begin, end, excludesEnd }: RRange, block: Block): Value {
  const double = new Float64Array(1);
  const bits = new BigInt64Array(double.buffer);
  const positionOf = (value: number): Integer => {
    double[0] = Math.abs(value);
    return normalize(value < 0 ? -bits[0] : bits[0]);
  };
  const low = positionOf(begin === nil ? -Infinity : toDouble(begin));
  const high = positionOf(end === nil ? Infinity : toDouble(end));
  return bisect(subtract(low, 1), excludesEnd ? high : add(high, 1), block, (position) => {
    bits[0] = BigInt(position < 0 ? -position : position);
    return new RFloat(position < 0 ? -double[0] : double[0]);
  });
}

method(RangeClass, "bsearch", 0, 0, (self, block) => {
  const { begin, end, excludesEnd } = self;
  const hasFloat = begin instanceof RFloat || end instanceof RFloat;
  const hasIntegers = isInteger(begin) ? isInteger(end) || end === nil : begin === nil && isInteger(end);
  if (!hasFloat && !hasIntegers) raise(TypeErrorClass, `can't do binary search for ${className(begin)}`);
  if (!block) return enumeratorFor(self, $bsearch);
  if (hasFloat) return searchDoubles(self, block);
  const low = isInteger(begin) ? subtract(begin, 1) : undefined;
  const high = isInteger(end) ? add(end, excludesEnd ? 0 : 1) : undefined;
  return bisect(low, high, block, (position) => position);
});
