// The elements of a Range, and the order of its bounds.
import { stop } from "../../control/jumps.ts";
import { nil } from "../../object/classes.ts";
import { toStr, tryStr } from "../../object/convert.ts";
import { className } from "../../object/describe.ts";
import { selector } from "../../object/dispatch.ts";
import type { Block, Value } from "../../object/model.ts";
import { $compare } from "../../object/selectors.ts";
import { respondsTo } from "../../object/send.ts";
import { comparisonResult } from "../comparable/compare.ts";
import { raise, TypeErrorClass } from "../exception/exception.ts";
import { RFloat } from "../numeric/float.ts";
import { RString } from "../string/string.ts";
import { upto } from "../string/successor.ts";
import { RSymbol, symbol } from "../symbol/symbol.ts";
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
