import { nil } from "../../dispatch/classes.ts";
import { inspect } from "../../values/convert.ts";
import { raise, RangeErrorClass } from "../../values/exception.ts";
import { toIndex } from "../../values/integer.ts";
import type { RRange } from "./range.ts";

export type Span = [start: number, length: number];

/** The start is negative if it lies before the first element. */
function span({ begin, end, excludesEnd }: RRange, size: number): Span {
  let start = begin === nil ? 0 : toIndex(begin);
  let stop = end === nil ? -1 : toIndex(end);
  if (start < 0) start += size;
  if (stop < 0) stop += size;
  if (!excludesEnd || end === nil) stop++;
  return [start, Math.max(stop - start, 0)];
}

export function raiseOutOfRange(range: RRange): never {
  raise(RangeErrorClass, `${inspect(range)} out of range`);
}

/** What `range` selects from `size` elements, for reading; `undefined` if it starts outside them. */
export function rangeIndices(range: RRange, size: number): Span | undefined {
  const [start, length] = span(range, size);
  return start < 0 || start > size ? undefined : [start, Math.min(length, size - start)];
}

/** For writing, as `Array#[]=` and `fill` do: the span may pass the end, but not precede the start. */
export function growingIndices(range: RRange, size: number): Span {
  const result = span(range, size);
  return result[0] < 0 ? raiseOutOfRange(range) : result;
}
