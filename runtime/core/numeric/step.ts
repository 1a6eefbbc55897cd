import { checkArity } from "../../control/arguments.ts";
import { popOptions, readOptions } from "../../control/keyword-parameters.ts";
import { nil, NumericClass } from "../../dispatch/classes.ts";
import { many, method, stoppable } from "../../dispatch/define.ts";
import { selector } from "../../dispatch/dispatch.ts";
import type { Value } from "../../dispatch/model.ts";
import { isEqual } from "../../values/equality.ts";
import { ArgumentErrorClass, raise, TypeErrorClass } from "../../values/exception.ts";
import { RFloat } from "../../values/float.ts";
import { stop } from "../../values/signals.ts";
import { enumeratorFor } from "../enumerator/enumerator.ts";
import {
  arithmeticSequence,
  type Progression,
  progressionSize,
  walkProgression,
} from "../enumerator/progression.ts";
import { isPositive } from "./coerce.ts";
import { isNumeric } from "./convert.ts";

const $step = selector("step");

/** The arguments are `(limit, step)`, `(to:, by:)`, or a mixture. */
function progressionFrom(begin: Value, given: Value[], walksNow: boolean): Progression {
  const values = given.slice();
  const options = popOptions(values);
  checkArity(values.length, 0, 2);
  const [to, by] = options ? readOptions(options, "to", "by") : [];
  if (to !== undefined && values.length > 0) raise(ArgumentErrorClass, "to is given twice");
  if (by !== undefined && values.length > 1) raise(ArgumentErrorClass, "step is given twice");
  if (values[1] === nil && walksNow) raise(TypeErrorClass, "step must be numeric");
  const step = by ?? values[1] ?? nil;
  if (step !== nil && isEqual(step, 0)) raise(ArgumentErrorClass, "step can't be 0");
  return { begin, end: to ?? values[0] ?? nil, step: step === nil ? 1 : step, excludesEnd: false };
}

/** A step that has no sign is refused before anything else is looked at. */
function checked(progression: Progression): Progression {
  if (!isNumeric(progression.step)) isPositive(progression.step);
  return progression;
}

/** With a block, `1.step(Float::INFINITY)` counts in Integers, although its Enumerator gives Floats. */
function withoutInfiniteEnd(progression: Progression): Progression {
  const { begin, end, step } = progression;
  if (!(end instanceof RFloat) || typeof begin !== "number" || typeof step !== "number") return progression;
  return end.value === step * Infinity ? { ...progression, end: nil } : progression;
}

method(
  NumericClass,
  "step",
  0,
  many,
  stoppable((self, values, block) => {
    const progression = progressionFrom(self, values, !!block);
    if (block) return walkProgression(withoutInfiniteEnd(checked(progression)), block) === stop ? stop : self;
    const { end, step } = progression;
    if (isNumeric(step) && (end === nil || isNumeric(end)))
      return arithmeticSequence(self, $step, values, progression);
    return enumeratorFor(self, $step, values, () => progressionSize(checked(progression)));
  }),
);
