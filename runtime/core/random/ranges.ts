// Drawing a number below a limit or within a Range.
import { nil } from "../../dispatch/classes.ts";
import type { Value } from "../../dispatch/model.ts";
import { $minus, $plus, $to_int } from "../../dispatch/selectors.ts";
import { tryConvert } from "../../values/convert.ts";
import { RFloat } from "../../values/float.ts";
import { isInteger, toInteger } from "../../values/integer.ts";
import { respondsTo } from "../../values/probing.ts";
import { raiseErrno } from "../io/errno.ts";
import { add, subtract } from "../numeric/arithmetic.ts";
import { isNumeric, toDouble } from "../numeric/convert.ts";
import { RRange } from "../range/range.ts";
import { drawClosedDouble, drawDouble, drawInteger } from "./random.ts";
import type { WordSource } from "./twister.ts";

function finite(value: number): number {
  return Number.isFinite(value) ? value : raiseErrno("EDOM");
}

/** Gives nil for an empty Range, and `undefined` for one that is not of numbers. */
export function drawWithin(source: WordSource, { begin, end, excludesEnd }: RRange): Value | undefined {
  if (typeof begin === "number" && typeof end === "number" && begin < end)
    return add(begin, drawInteger(source, subtract(excludesEnd ? end - 1 : end, begin)));
  if (begin === nil || end === nil) raiseErrno("EDOM");
  if (!respondsTo(end, $minus)) return;
  const span = end[$minus](null, begin);
  const count = isInteger(span)
    ? span
    : span instanceof RFloat
      ? undefined
      : tryConvert(span, $to_int, "Integer", isInteger);
  if (count !== undefined) {
    const limit = excludesEnd ? subtract(count, 1) : count;
    return limit < 0 ? nil : begin[$plus](null, drawInteger(source, limit));
  }
  if (!isNumeric(span)) return;
  const width = toDouble(span);
  const draw = excludesEnd ? drawDouble : drawClosedDouble;
  if (!Number.isFinite(width)) {
    // The bounds may be finite though their distance is not.
    const [low, high] = [begin, end].map((bound) => finite(toDouble(bound)) / 2);
    return high > low ? new RFloat((draw(source) - 0.5) * (high - low) * 2 + (high + low)) : nil;
  }
  if (width < 0 || (width === 0 && excludesEnd)) return nil;
  return begin[$plus](null, new RFloat(width && draw(source) * width));
}

/** Gives nil if nothing is below `limit` or within it. */
export function drawBelow(source: WordSource, limit: Value): Value | undefined {
  if (limit instanceof RRange) return drawWithin(source, limit);
  if (limit instanceof RFloat) {
    return finite(limit.value) < 0 ? nil : new RFloat(drawDouble(source) * (limit.value || 1));
  }
  const count = toInteger(limit);
  return count > 0 ? drawInteger(source, subtract(count, 1)) : nil;
}
