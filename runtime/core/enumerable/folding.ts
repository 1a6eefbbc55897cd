import { wrongArity } from "../../control/arguments.ts";
import { Enumerable, nil } from "../../dispatch/classes.ts";
import { method, stoppable } from "../../dispatch/define.ts";
import type { Block, Value } from "../../dispatch/model.ts";
import { resolve } from "../../object/resolution.ts";
import { sendByName } from "../../object/send.ts";
import { warnVerbose } from "../../object/warnings.ts";
import type { RArray } from "../../values/array.ts";
import { toMethodName } from "../../values/convert.ts";
import { stop } from "../../values/signals.ts";
import { type RSymbol, symbol } from "../../values/symbol.ts";
import { fits } from "../numeric/arithmetic.ts";
import { eachResult, eachValue, isPlainArray } from "./iteration.ts";
import { Sum } from "./sum.ts";

function fold(source: Value, total: Value | undefined, combine: Block): Value {
  eachValue(source, (value) => {
    total = total === undefined ? value : combine(total, value);
    if (total === stop) return stop;
  });
  return total ?? nil;
}

/** Nothing unless every element is an Integer, and so is every sum on the way without a bigint. */
function sumOfIntegers({ items }: RArray, total: Value): Value | undefined {
  if (typeof total !== "number") return;
  for (let index = 0; index < items.length; index++) {
    const value = items[index];
    if (typeof value !== "number" || !fits((total += value))) return;
  }
  return total;
}

function foldByName(source: Value, initial: Value | undefined, operator: RSymbol): Value {
  if (operator.name === "+" && isPlainArray(source) && source.items.length > 0) {
    const { found, isPublic } = resolve(0, operator);
    const isCore = isPublic && found!.body.arity !== undefined && found!.originalName === undefined;
    const sum = isCore ? sumOfIntegers(source, initial ?? 0) : undefined;
    if (sum !== undefined) return sum;
  }
  return fold(source, initial, (total, value) => {
    const resolution = resolve(total, operator);
    return resolution.isPublic
      ? resolution.entryPoint(1).call(total, null, value)
      : sendByName(total, operator.name, null, [value], true);
  });
}

method(
  Enumerable,
  "inject reduce",
  0,
  2,
  stoppable((self, first, second, block) => {
    if (block && second === undefined) return fold(self, first, block);
    if (block) warnVerbose("given block not used");
    const operator = symbol(toMethodName(second ?? first ?? wrongArity(0, 1, 2), "operator"));
    return foldByName(self, second === undefined ? undefined : first, operator);
  }),
);

method(Enumerable, "sum", 0, 1, (self, initial, block) => {
  const sum = new Sum(initial ?? 0);
  const include = (value: Value): void => sum.add(value);
  if (block) eachResult(self, block, "packed", include);
  else eachValue(self, include);
  return sum.result();
});
