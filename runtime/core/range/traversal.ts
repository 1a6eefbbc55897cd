// The elements of a Range, and the order of its bounds.
import { nil } from "../../dispatch/classes.ts";
import { className } from "../../dispatch/describe.ts";
import { selector } from "../../dispatch/dispatch.ts";
import type { Block, Value } from "../../dispatch/model.ts";
import { $compare } from "../../dispatch/selectors.ts";
import { toStr, tryStr } from "../../values/convert.ts";
import { raise, TypeErrorClass } from "../../values/exception.ts";
import { RFloat } from "../../values/float.ts";
import { respondsTo } from "../../values/probing.ts";
import { stop } from "../../values/signals.ts";
import { RString } from "../../values/string.ts";
import { RSymbol, symbol } from "../../values/symbol.ts";
import { comparisonResult } from "../comparable/compare.ts";
import { upto } from "../string/successor.ts";
import type { RRange } from "./range.ts";

export const $succ = selector("succ", 0);

/** -1, 0 or 1; for values that cannot be compared 2, which no test for "at most" passes. */
export function order(left: Value, right: Value): number {
  if (typeof left === "number" && typeof right === "number") return left < right ? -1 : left > right ? 1 : 0;
  const result = left[$compare](null, right);
  return result === nil ? 2 : Math.sign(comparisonResult(result, left, right));
}

export function cannotIterate(start: Value): never {
  raise(TypeErrorClass, `can't iterate from ${className(start)}`);
}

export function checkDiscrete(start: Value): void {
  if (!respondsTo(start, $succ)) cannotIterate(start);
}

function walkSuccessors(begin: Value, { end, excludesEnd }: RRange, block: Block): Value {
  checkDiscrete(begin);
  for (let value = begin; ; value = value[$succ](null)) {
    const position = end === nil ? -1 : order(value, end);
    if (position > (excludesEnd ? -1 : 0)) return nil;
    if (block(value) === stop) return stop;
    if (position === 0) return nil;
  }
}

function walkOthers(range: RRange, block: Block): Value {
  const { begin, end, excludesEnd } = range;
  if (begin instanceof RSymbol && end instanceof RSymbol) {
    const yieldSymbol: Block = (text) => block(symbol((text as RString).text));
    return upto(new RString(begin.name), new RString(end.name), excludesEnd, yieldSymbol) ?? nil;
  }
  const text = tryStr(begin);
  return text && end !== nil
    ? (upto(text, toStr(end), excludesEnd, block) ?? nil)
    : walkSuccessors(text ?? begin, range, block);
}

/** Gives `stop` as soon as `block` does. */
export function walkRange(range: RRange, block: Block): Value {
  const { begin, end, excludesEnd } = range;
  if (typeof begin !== "number") return walkOthers(range, block);
  if (typeof end === "number") {
    const last = excludesEnd ? end - 1 : end;
    for (let value = begin; value <= last; value++) if (block(value) === stop) return stop;
    return nil;
  }
  let value = begin;
  if (end === nil || (end instanceof RFloat && end.value === Infinity)) {
    for (; value < Number.MAX_SAFE_INTEGER; value++) if (block(value) === stop) return stop;
  }
  return walkSuccessors(value, range, block);
}
