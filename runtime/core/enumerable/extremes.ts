// Finding the least and the greatest.
import { nil } from "../../dispatch/classes.ts";
import type { MaybeBlock, Value } from "../../dispatch/model.ts";
import { compare, comparisonResult } from "../comparable/compare.ts";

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
