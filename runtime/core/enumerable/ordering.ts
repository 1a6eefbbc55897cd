import { Enumerable, nil } from "../../dispatch/classes.ts";
import { method } from "../../dispatch/define.ts";
import { selector } from "../../dispatch/dispatch.ts";
import type { Block, MaybeBlock, Value } from "../../dispatch/model.ts";
import { RArray } from "../../values/array.ts";
import { sortByKeys, sortValues } from "../array/sorting.ts";
import { sizedEnumerator } from "../enumerator/enumerator.ts";
import { type Direction, Extreme, extremesInPairs } from "./extremes.ts";
import { eachResult, eachValue, elementsOf } from "./iteration.ts";
import { shortlist } from "./shortlist.ts";

const $sort_by = selector("sort_by");
const $min_by = selector("min_by");
const $max_by = selector("max_by");
const $minmax_by = selector("minmax_by");

function sortBy(source: Value, block: Block): Value[] {
  const keys: Value[] = [];
  const values: Value[] = [];
  eachResult(source, block, "packed", (key, value) => {
    keys.push(key);
    values.push(value);
  });
  return sortByKeys(values, keys);
}

method(Enumerable, "sort", 0, 0, (self, block) => new RArray(sortValues(elementsOf(self), block)));

method(Enumerable, "sort_by", 0, 0, (self, block) =>
  block ? new RArray(sortBy(self, block)) : sizedEnumerator(self, $sort_by),
);

function extreme(source: Value, direction: Direction, block: MaybeBlock): Value {
  const best = new Extreme(direction, block);
  eachValue(source, (value) => best.offer(value, value));
  return best.value;
}

method(Enumerable, "min", 0, 1, (self, count, block) =>
  count === undefined || count === nil
    ? extreme(self, -1, block)
    : shortlist(count, -1, block, (offer) => eachValue(self, offer)),
);

method(Enumerable, "max", 0, 1, (self, count, block) =>
  count === undefined || count === nil
    ? extreme(self, 1, block)
    : shortlist(count, 1, block, (offer) => eachValue(self, offer)),
);

function extremeBy(source: Value, direction: Direction, block: Block): Value {
  const best = new Extreme(direction);
  eachResult(source, block, "packed", (key, value) => best.offer(key, value));
  return best.value;
}

method(Enumerable, "min_by", 0, 1, (self, count, block) => {
  if (!block) return sizedEnumerator(self, $min_by, count === undefined ? [] : [count]);
  if (count === undefined || count === nil) return extremeBy(self, -1, block);
  return shortlist(count, -1, null, (offer) => eachResult(self, block, "packed", offer));
});

method(Enumerable, "max_by", 0, 1, (self, count, block) => {
  if (!block) return sizedEnumerator(self, $max_by, count === undefined ? [] : [count]);
  if (count === undefined || count === nil) return extremeBy(self, 1, block);
  return shortlist(count, 1, null, (offer) => eachResult(self, block, "packed", offer));
});

function bothExtremes(source: Value, keyOf?: Block): RArray {
  const least = new Extreme(-1);
  const greatest = new Extreme(1);
  const offer = (key: Value, value = key): void => {
    least.offer(key, value);
    greatest.offer(key, value);
  };
  if (keyOf) eachResult(source, keyOf, "packed", offer);
  else eachValue(source, offer);
  return new RArray([least.value, greatest.value]);
}

method(Enumerable, "minmax", 0, 0, (self, block) =>
  block ? extremesInPairs(self, block) : bothExtremes(self),
);

method(Enumerable, "minmax_by", 0, 0, (self, block) =>
  block ? bothExtremes(self, block) : sizedEnumerator(self, $minmax_by),
);
