// Reading and replacing runs of elements.
import { nil } from "../../dispatch/classes.ts";
import type { Value } from "../../dispatch/model.ts";
import { RArray } from "../../values/array.ts";
import { inspect, tryAry } from "../../values/convert.ts";
import { ArgumentErrorClass, IndexErrorClass, raise, RangeErrorClass } from "../../values/exception.ts";
import { toIndex } from "../../values/integer.ts";
import { RArithmeticSequence } from "../enumerator/progression.ts";
import { growingIndices, rangeIndices } from "../range/indices.ts";
import { RRange } from "../range/range.ts";
import { elementAt, growTo, pushAll, raiseTooSmall, storeAt, writable } from "./elements.ts";

export function subarray({ items }: RArray, start: number, length: number): Value {
  if (start < 0) start += items.length;
  if (start < 0 || start > items.length || length < 0) return nil;
  return new RArray(items.slice(start, start + length));
}

function steppedSlice(self: RArray, sequence: RArithmeticSequence): Value {
  const { progression } = sequence;
  const step = toIndex(progression.step);
  let { begin, end, excludesEnd } = progression;
  if (step < 0) {
    if (excludesEnd && end !== nil) [end, excludesEnd] = [toIndex(end) + 1, false];
    [begin, end] = [end, begin];
  }
  const size = self.items.length;
  const range = new RRange(begin, end, excludesEnd);
  const span = rangeIndices(range, size);
  if (Math.abs(step) > 1 && (!span || growingIndices(range, size)[1] > size)) {
    raise(RangeErrorClass, `${inspect(sequence)} out of range`);
  }
  if (!span) return nil;
  if (step === 0 && span[1] > 0) raise(ArgumentErrorClass, "slice step cannot be zero");
  const run = self.items.slice(span[0], span[0] + span[1]);
  return new RArray((step < 0 ? run.reverse() : run).filter((_, index) => index % step === 0));
}

/** `self[index]` and `self[index, length]` */
export function slice(self: RArray, index: Value, length: Value | undefined): Value {
  if (length !== undefined) return subarray(self, toIndex(index), toIndex(length));
  if (index instanceof RRange) {
    const span = rangeIndices(index, self.items.length);
    return span ? subarray(self, span[0], span[1]) : nil;
  }
  if (index instanceof RArithmeticSequence) return steppedSlice(self, index);
  return elementAt(self, toIndex(index));
}

/** Replaces `length` elements from `start`, padding with nil if that is past the end. */
export function splice(self: RArray, start: number, length: number, replacement: Value[]): void {
  const items = writable(self);
  if (length < 0) raise(IndexErrorClass, `negative length (${length})`);
  if (start < -items.length) raiseTooSmall(start, items.length);
  if (start < 0) start += items.length;
  if (replacement === items) replacement = items.slice();
  growTo(items, start);
  // A call can take only so many arguments.
  if (replacement.length < 1000) items.splice(start, length, ...replacement);
  else {
    const tail = items.splice(start).slice(length);
    pushAll(pushAll(self.items, replacement), tail);
  }
}

/** `self[index] = second`, or `self[index, second] = third`. */
export function assign(self: RArray, index: Value, second: Value, third: Value | undefined): Value {
  writable(self);
  let start: number, length: number;
  if (third !== undefined) {
    start = toIndex(index);
    length = toIndex(second);
  } else if (index instanceof RRange) [start, length] = growingIndices(index, self.items.length);
  else return storeAt(self, toIndex(index), second);
  const value = third ?? second;
  splice(self, start, length, tryAry(value)?.items ?? [value]);
  return value;
}
