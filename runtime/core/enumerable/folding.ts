import { wrongArity } from "../../control/arguments.ts";
import { stop } from "../../control/jumps.ts";
import { Enumerable, nil } from "../../object/classes.ts";
import { toMethodName } from "../../object/convert.ts";
import { method, stoppable } from "../../object/define.ts";
import { publicSelector } from "../../object/dispatch.ts";
import type { Block, Value } from "../../object/model.ts";
import { warnVerbose } from "../../object/warnings.ts";
import { eachResult, eachValue } from "./iteration.ts";
import { Sum } from "./sum.ts";

function fold(source: Value, total: Value | undefined, combine: Block): Value {
  eachValue(source, (value) => {
    total = total === undefined ? value : combine(total, value);
    if (total === stop) return stop;
  });
  return total ?? nil;
}

method(
  Enumerable,
  "inject reduce",
  0,
  2,
  stoppable((self, first, second, block) => {
    if (block && second === undefined) return fold(self, first, block);
    if (block) warnVerbose("given block not used");
    const $operator = publicSelector(toMethodName(second ?? first ?? wrongArity(0, 1, 2), "operator"), 1);
    return fold(self, second === undefined ? undefined : first, (total, value) =>
      total[$operator](null, value),
    );
  }),
);

method(Enumerable, "sum", 0, 1, (self, initial, block) => {
  const sum = new Sum(initial ?? 0);
  const include = (value: Value): void => sum.add(value);
  if (block) eachResult(self, block, "packed", include);
  else eachValue(self, include);
  return sum.result();
});
