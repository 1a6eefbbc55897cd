import { nil } from "../../dispatch/classes.ts";
import { method, stoppable } from "../../dispatch/define.ts";
import { selector } from "../../dispatch/dispatch.ts";
import type { Block, MaybeBlock, Selector, Value } from "../../dispatch/model.ts";
import { $plus } from "../../dispatch/selectors.ts";
import { isEqual } from "../../values/equality.ts";
import { ArgumentErrorClass, raise } from "../../values/exception.ts";
import { stop } from "../../values/signals.ts";
import { RString } from "../../values/string.ts";
import { RSymbol } from "../../values/symbol.ts";
import { enumeratorFor } from "../enumerator/enumerator.ts";
import { arithmeticSequence, walkProgression } from "../enumerator/progression.ts";
import { isNumeric } from "../numeric/convert.ts";
import { RangeClass, type RRange } from "./range.ts";
import { order, walkRange } from "./traversal.ts";

const $step = selector("step");
const $percent = selector("%", 1);

/** Adds `step` again and again, as long as that leads towards the end. */
function walkSums({ begin, end, excludesEnd }: RRange, step: Value, block: Block): Value {
  const direction = end === nil ? -1 : order(begin, end);
  if (direction !== 0 && end !== nil && order(begin, begin[$plus](null, step)) !== direction) return nil;
  for (let value = begin; ; value = value[$plus](null, step)) {
    const position = end === nil ? -1 : order(value, end);
    if (position === 0) return excludesEnd ? nil : block(value);
    if (position !== direction) return nil;
    if (block(value) === stop) return stop;
  }
}

function walkEveryNth(range: RRange, step: number, block: Block): Value {
  let remaining = 1;
  return walkRange(range, (value) => {
    if (--remaining !== 0) return nil;
    remaining = step;
    return block(value);
  });
}

function stepThrough(self: RRange, key: Selector, given: Value | undefined, block: MaybeBlock): Value {
  const { begin, end, excludesEnd } = self;
  const isText = begin instanceof RString || begin instanceof RSymbol;
  if (given === undefined && !isText && !isNumeric(begin === nil ? end : begin))
    raise(ArgumentErrorClass, "step is required for non-numeric ranges");
  const step = given ?? 1;
  if (isNumeric(begin) && isNumeric(step) && isEqual(step, 0)) raise(ArgumentErrorClass, "step can't be 0");
  const isArithmetic =
    isNumeric(step) && (isNumeric(end) ? begin === nil || isNumeric(begin) : end === nil && isNumeric(begin));
  const progression = { begin, end, step, excludesEnd };
  if (!block) {
    const values = given === undefined ? [] : [given];
    if (isArithmetic) return arithmeticSequence(self, key, values, progression);
    if (begin === nil) raise(ArgumentErrorClass, "#step for non-numeric beginless ranges is meaningless");
    return enumeratorFor(self, key, values);
  }
  if (begin === nil) raise(ArgumentErrorClass, "#step iteration for beginless ranges is meaningless");
  const result = isArithmetic
    ? walkProgression(progression, block)
    : isText && typeof step === "number"
      ? walkEveryNth(self, step, block)
      : walkSums(self, step, block);
  return result === stop ? stop : self;
}

method(
  RangeClass,
  "step",
  0,
  1,
  stoppable((self, step, block) => stepThrough(self, $step, step, block)),
);

method(RangeClass, "%", 1, 1, (self, step, block) => stepThrough(self, $percent, step, block));
