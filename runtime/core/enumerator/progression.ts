// Numbers at equal steps, as `Numeric#step`, `Range#step` and arithmetic sequences give them.
import { coreClass, nil, truthy, withoutAllocator } from "../../dispatch/classes.ts";
import type { Block, Selector, Value } from "../../dispatch/model.ts";
import { $minus, $plus, $times } from "../../dispatch/selectors.ts";
import { isEqual } from "../../values/equality.ts";
import { RFloat } from "../../values/float.ts";
import { type Integer, isInteger } from "../../values/integer.ts";
import { stop } from "../../values/signals.ts";
import { add, divide, subtract, truncateDouble } from "../numeric/arithmetic.ts";
import { toDouble } from "../numeric/convert.ts";
import { $div, $greater, $less } from "../numeric/selectors.ts";
import { EnumeratorClass, REnumerator } from "./enumerator.ts";

export interface Progression {
  begin: Value;
  /** With nil, it never ends. */
  end: Value;
  step: Value;
  excludesEnd: boolean;
}

export class RArithmeticSequence extends REnumerator {
  declare progression: Progression;
}

export const ArithmeticSequenceClass = coreClass(
  "ArithmeticSequence",
  EnumeratorClass,
  RArithmeticSequence,
  EnumeratorClass,
);
withoutAllocator(ArithmeticSequenceClass);

/** What a `step` method returns when it is given no block. `values` are its arguments, for `inspect`. */
export function arithmeticSequence(
  receiver: Value,
  key: Selector,
  values: Value[],
  progression: Progression,
): RArithmeticSequence {
  const sequence = new RArithmeticSequence(receiver, key, values);
  sequence.progression = progression;
  return sequence;
}

function hasFloat({ begin, end, step }: Progression): boolean {
  return begin instanceof RFloat || end instanceof RFloat || step instanceof RFloat;
}

function toDoubles({ begin, end, step }: Progression): [begin: number, end: number, step: number] {
  const unit = toDouble(step);
  return [toDouble(begin), end === nil ? (unit < 0 ? -Infinity : Infinity) : toDouble(end), unit];
}

/** Allows for the rounding of the bounds, so that `1.0.step(2.0, 0.1)` reaches 2.0. */
function countDoubles(begin: number, end: number, step: number, excludesEnd: boolean): number {
  if (step === 0) return Infinity;
  if (Math.abs(step) === Infinity) return Number(step > 0 ? begin <= end : begin >= end);
  const steps = (end - begin) / step;
  if (excludesEnd ? steps <= 0 : steps < 0) return 0;
  const scale = (Math.abs(begin) + Math.abs(end) + Math.abs(end - begin)) / Math.abs(step);
  const error = Math.min(scale * Number.EPSILON, 0.5);
  const whole = !excludesEnd ? Math.floor(steps + error) : steps < 1 ? 0 : Math.floor(steps - error);
  const following = (whole + 1) * step + begin;
  const isInside = following === end ? !excludesEnd : begin < end ? following < end : following > end;
  return whole + (begin !== end && isInside ? 2 : 1);
}

function walkDoubles(progression: Progression, block: Block): Value {
  const [begin, end, step] = toDoubles(progression);
  const count = countDoubles(begin, end, step, progression.excludesEnd);
  const stays = step === 0 || Math.abs(step) === Infinity;
  for (let index = 0; index < count; index++) {
    const value = index * step + begin;
    const isPast = step > 0 ? end < value : value < end;
    if (block(new RFloat(stays ? begin : isPast ? end : value)) === stop) return stop;
  }
  return nil;
}

function isDescending(step: Value): boolean {
  return isInteger(step) ? step < 0 : !truthy(step[$greater](null, 0));
}

/** Gives `stop` as soon as `block` does, else nil. */
export function walkProgression(progression: Progression, block: Block): Value {
  const { begin, end, step, excludesEnd } = progression;
  if (typeof begin === "number" && typeof end === "number" && typeof step === "number" && step !== 0) {
    const last = excludesEnd ? end - Math.sign(step) : end;
    for (let value = begin; step > 0 ? value <= last : value >= last; value += step) {
      if (block(value) === stop) return stop;
    }
    return nil;
  }
  if (hasFloat(progression)) return walkDoubles(progression, block);
  const isEndless = end === nil || isEqual(step, 0);
  const $passes = isEndless || !isDescending(step) ? $greater : $less;
  for (let value = begin; ; value = value[$plus](null, step)) {
    if (!isEndless && (truthy(value[$passes](null, end)) || (excludesEnd && isEqual(value, end)))) return nil;
    if (block(value) === stop) return stop;
  }
}

export function countIntegers(begin: Integer, end: Integer, step: Integer, excludesEnd: boolean): Integer {
  const last = excludesEnd ? subtract(end, step > 0 ? 1 : -1) : end;
  const steps = divide(subtract(last, begin), step);
  return steps < 0 ? 0 : add(steps, 1);
}

export function countAsDoubles(progression: Progression): Value {
  const count = countDoubles(...toDoubles(progression), progression.excludesEnd);
  return count === Infinity ? new RFloat(count) : truncateDouble(count);
}

export function progressionSize(progression: Progression): Value {
  const { begin, end, step, excludesEnd } = progression;
  if (hasFloat(progression)) return countAsDoubles(progression);
  if (end === nil || isEqual(step, 0)) return new RFloat(Infinity);
  if (isInteger(begin) && isInteger(end) && isInteger(step))
    return countIntegers(begin, end, step, excludesEnd);
  const steps = end[$minus](null, begin)[$div](null, step);
  if (truthy(steps[$less](null, 0))) return 0;
  return excludesEnd && isEqual(termAt(progression, steps), end) ? steps : steps[$plus](null, 1);
}

export function termAt({ begin, step }: Progression, index: Value): Value {
  return begin[$plus](null, step[$times](null, index));
}
