// Finding the least and the greatest.
import { nil } from "../../object/classes.ts";
import type { MaybeBlock, Value } from "../../object/model.ts";
import { RArray } from "../array/array.ts";
import { compare, comparisonResult } from "../comparable/compare.ts";
import { ArgumentErrorClass, raise } from "../exception/exception.ts";
import { toIndex } from "../numeric/integer.ts";

/** -1 looks for the least, 1 for the greatest. */
export type Direction = -1 | 1;

/** Keeps the first of the values whose key lies furthest in one direction. */
export class Extreme {
  value: Value = nil;
  private key: Value | undefined = undefined;

  constructor(
    private readonly direction: Direction,
    /** Compares two keys in place of `<=>`. */
    private readonly block?: MaybeBlock,
  ) {}

  offer(key: Value, value: Value): void {
    const { key: best, block } = this;
    if (best !== undefined) {
      const order = block ? comparisonResult(block(key, best), key, best) : compare(key, best);
      if (order * this.direction <= 0) return;
    }
    this.key = key;
    this.value = value;
  }
}

/** `min(count)` and `max(count)`. `sort` gives every element in order, and only runs if any is wanted. */
export function takeExtremes(count: Value, direction: Direction, sort: () => Value[]): RArray {
  const wanted = toIndex(count);
  if (wanted < 0) raise(ArgumentErrorClass, `negative size (${wanted})`);
  if (wanted === 0) return new RArray();
  return new RArray(direction < 0 ? sort().slice(0, wanted) : sort().slice(-wanted).reverse());
}
