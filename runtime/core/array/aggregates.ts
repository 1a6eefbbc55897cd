// The sum, the least and the greatest. Each runs through numbers, the commonest case, without a call.
import { nil } from "../../dispatch/classes.ts";
import { method } from "../../dispatch/define.ts";
import type { MaybeBlock, Value } from "../../dispatch/model.ts";
import { ArrayClass, RArray } from "../../values/array.ts";
import { RFloat } from "../../values/float.ts";
import { compare } from "../comparable/compare.ts";
import { type Direction, Extreme, extremesInPairs } from "../enumerable/extremes.ts";
import { shortlist } from "../enumerable/shortlist.ts";
import { Sum } from "../enumerable/sum.ts";
import { fits } from "../numeric/arithmetic.ts";

method(ArrayClass, "sum", 0, 1, (self, initial, block) => {
  let total = initial ?? 0;
  let sum: Sum | undefined;
  for (let index = 0; index < self.items.length; index++) {
    const value = block ? block(self.items[index]) : self.items[index];
    if (!sum && typeof total === "number" && typeof value === "number" && fits(total + value)) total += value;
    else (sum ??= new Sum(total)).add(value);
  }
  return sum ? sum.result() : total;
});

/** Nothing unless every element is an Integer or a Float that a double can order. */
function extremeNumber({ items }: RArray, direction: Direction): Value | undefined {
  let best: Value | undefined;
  let bestKey = 0;
  for (let index = 0; index < items.length; index++) {
    const value = items[index];
    const key = typeof value === "number" ? value : value instanceof RFloat ? value.value : NaN;
    if (key !== key) return;
    if (index === 0 || (direction < 0 ? key < bestKey : key > bestKey)) {
      best = value;
      bestKey = key;
    }
  }
  return best;
}

function extremeElement(self: RArray, direction: Direction, block?: MaybeBlock): Value {
  // Unlike Enumerable, an Array asks the best so far. Not so `[a, b].max`,
  // which passes false for its block; see src/lower/extremes.ts.
  const asksBest = !block && !Object.is(block, false);
  const best = new Extreme(direction, asksBest ? (value, leader) => -compare(leader, value) || 0 : block);
  for (let index = 0; index < self.items.length; index++) best.offer(self.items[index], self.items[index]);
  return best.value;
}

function extreme(self: RArray, direction: Direction, block: MaybeBlock): Value {
  return (block ? undefined : extremeNumber(self, direction)) ?? extremeElement(self, direction, block);
}

function extremes(self: RArray, direction: Direction, count: Value, block: MaybeBlock): Value {
  return shortlist(count, direction, block, (offer) => self.items.forEach((item) => offer(item)));
}

method(ArrayClass, "min", 0, 1, (self, count, block) =>
  count === undefined || count === nil ? extreme(self, -1, block) : extremes(self, -1, count, block),
);
method(ArrayClass, "max", 0, 1, (self, count, block) =>
  count === undefined || count === nil ? extreme(self, 1, block) : extremes(self, 1, count, block),
);

method(ArrayClass, "minmax", 0, 0, (self, block) =>
  block ? extremesInPairs(self, block) : new RArray([extreme(self, -1, null), extreme(self, 1, null)]),
);
