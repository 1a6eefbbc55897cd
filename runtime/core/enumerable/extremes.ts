// Finding the least and the greatest.
import { nil } from "../../dispatch/classes.ts";
import type { Block, MaybeBlock, Value } from "../../dispatch/model.ts";
import { RArray } from "../../values/array.ts";
import { compare, comparisonResult } from "../comparable/compare.ts";
import { eachValue } from "./iteration.ts";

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

/** Ruby compares the elements in pairs first, which a block can tell. */
export function extremesInPairs(source: Value, order: Block): RArray {
  const [least, greatest] = [new Extreme(-1, order), new Extreme(1, order)];
  function offer(low: Value, high: Value): void {
    least.offer(low, low);
    greatest.offer(high, high);
  }
  let held: Value | undefined;
  eachValue(source, (value) => {
    const first = held;
    held = first === undefined ? value : undefined;
    if (first === undefined) return;
    const sign = comparisonResult(order(first, value), first, value);
    offer(sign > 0 ? value : first, sign < 0 ? value : first);
  });
  if (held !== undefined) offer(held, held);
  return new RArray([least.value, greatest.value]);
}
