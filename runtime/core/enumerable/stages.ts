// Iterators that never use their block's result are written as stages, so that the same code serves a block and
// an Enumerator over the stage.
import { nil } from "../../dispatch/classes.ts";
import type { Block, Value } from "../../dispatch/model.ts";
import { RArray } from "../../values/array.ts";
import { ArgumentErrorClass, raise } from "../../values/exception.ts";
import { toIndex } from "../../values/integer.ts";
import { stop } from "../../values/signals.ts";
import { packing, walk } from "./iteration.ts";

/** Starts one pass: `accept` takes what `each` yields, `finish` runs at the end, and either may `emit`. */
export type Stage = (emit: Block) => [accept: Block, finish?: () => Value];

/** Gives `stop` if the stage did, else what `each` returns. */
export function runStage(source: Value, stage: Stage, emit: Block): Value {
  const [accept, finish] = stage(emit);
  const result = walk(source, accept);
  return result !== stop && finish?.() === stop ? stop : result;
}

export function toPositive(value: Value, complaint: string): number {
  const size = toIndex(value);
  return size > 0 ? size : raise(ArgumentErrorClass, complaint);
}

/** For `take` and `drop`, which is the `verb`. */
export function toAmount(value: Value, verb: string): number {
  const count = toIndex(value);
  return count < 0 ? raise(ArgumentErrorClass, `attempt to ${verb} negative size`) : count;
}

export function slices(size: number): Stage {
  return (emit) => {
    let items: Value[] = [];
    const flush = (): Value => {
      const slice = new RArray(items);
      items = [];
      return emit(slice);
    };
    return [
      packing((value) => (items.push(value) === size ? flush() : nil)),
      () => (items.length > 0 ? flush() : nil),
    ];
  };
}

export function windows(size: number): Stage {
  return (emit) => {
    const items: Value[] = [];
    return [
      packing((value) => {
        if (items.length === size) items.shift();
        if (items.push(value) === size) return emit(new RArray(items.slice()));
      }),
    ];
  };
}
