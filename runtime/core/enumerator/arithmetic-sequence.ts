import { nil } from "../../dispatch/classes.ts";
import { method, stoppable } from "../../dispatch/define.ts";
import type { Value } from "../../dispatch/model.ts";
import { RArray } from "../../values/array.ts";
import { toS } from "../../values/convert.ts";
import { isEqual } from "../../values/equality.ts";
import { raise, RangeErrorClass } from "../../values/exception.ts";
import { hashOf, mixHash } from "../../values/hashing.ts";
import { toInteger } from "../../values/integer.ts";
import { stop } from "../../values/signals.ts";
import { RString } from "../../values/string.ts";
import { toCount } from "../array/elements.ts";
import { subtract } from "../numeric/arithmetic.ts";
import { RRange } from "../range/range.ts";
import { describeArguments } from "./describe.ts";
import {
  ArithmeticSequenceClass,
  type Progression,
  progressionSize,
  RArithmeticSequence,
  termAt,
  walkProgression,
} from "./progression.ts";

function partsOf({ begin, end, step, excludesEnd }: Progression): Value[] {
  return [begin, end, step, excludesEnd];
}

method(ArithmeticSequenceClass, "begin", 0, 0, (self) => self.progression.begin);
method(ArithmeticSequenceClass, "end", 0, 0, (self) => self.progression.end);
method(ArithmeticSequenceClass, "step", 0, 0, (self) => self.progression.step);
method(ArithmeticSequenceClass, "exclude_end?", 0, 0, (self) => self.progression.excludesEnd);
method(ArithmeticSequenceClass, "size", 0, 0, (self) => progressionSize(self.progression));

method(
  ArithmeticSequenceClass,
  "each",
  0,
  0,
  stoppable((self, block) => (block && walkProgression(self.progression, block) === stop ? stop : self)),
);

method(ArithmeticSequenceClass, "last", 0, 1, ({ progression }, wanted) => {
  if (progression.end === nil)
    raise(RangeErrorClass, "cannot get the last element of endless arithmetic sequence");
  const size = toInteger(progressionSize(progression));
  const count = wanted === undefined ? 1 : toCount(wanted);
  const length = Math.min(count, Number(size));
  const items = Array.from({ length }, (_, index) => termAt(progression, subtract(size, length - index)));
  return wanted === undefined ? (items[0] ?? nil) : new RArray(items);
});

method(ArithmeticSequenceClass, "== === eql?", 1, 1, (self, other) => {
  if (!(other instanceof RArithmeticSequence)) return false;
  const others = partsOf(other.progression);
  return partsOf(self.progression).every((part, index) => isEqual(part, others[index]));
});

method(ArithmeticSequenceClass, "hash", 0, 0, (self) =>
  partsOf(self.progression).reduce<number>((code, part) => mixHash(code, hashOf(part)), 0),
);

method(ArithmeticSequenceClass, "inspect to_s", 0, 0, ({ receiver, selector, values }) => {
  const subject = receiver instanceof RRange ? `(${toS(receiver).text})` : toS(receiver!).text;
  return new RString(`(${subject}.${selector.description}${describeArguments(values)})`);
});
