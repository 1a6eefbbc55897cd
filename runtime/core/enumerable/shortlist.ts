// `min(count)`, `max_by(count)` and their like. Ruby selects before it sorts, and programs can see which of
// several equal elements that keeps, and in which order. So the selection makes the same moves as Ruby's.
import type { MaybeBlock, Value } from "../../dispatch/model.ts";
import { RArray } from "../../values/array.ts";
import { ArgumentErrorClass, raise } from "../../values/exception.ts";
import { toIndex } from "../../values/integer.ts";
import { mergeSort } from "../array/sorting.ts";
import { compare, comparisonResult } from "../comparable/compare.ts";
import type { Direction } from "./extremes.ts";

type Candidate = [key: Value, value: Value];

/** Negative if the first key is the better one. */
type Ranking = (first: Value, second: Value) => number;

/** Moves the `wanted` best to the front and drops the rest. Gives a key that a newcomer has to beat. */
function cut(candidates: Candidate[], wanted: number, rank: Ranking): Value {
  function swap(first: number, second: number): void {
    [candidates[first], candidates[second]] = [candidates[second], candidates[first]];
  }
  for (let left = 0, right = candidates.length - 1; ;) {
    swap((left + right) >> 1, right);
    const [pivot] = candidates[right];
    // Better ones gather before `boundary`, and equal ones at the far end, from where they then move to it.
    let boundary = left;
    let equals = 1;
    for (let index = left; index <= right - equals;) {
      const order = rank(candidates[index][0], pivot);
      if (order === 0) swap(index, right - equals++);
      else if (order < 0) swap(index++, boundary++);
      else index++;
    }
    for (let moved = 0; moved < equals && boundary + moved < right - moved; moved++)
      swap(boundary + moved, right - moved);
    if (wanted < boundary) right = boundary - 1;
    else if (wanted > boundary + equals) left = boundary + equals;
    else {
      candidates.length = wanted;
      return pivot;
    }
  }
}

/** `each` offers every element with its key, and only runs if any is wanted. `block` stands in for `<=>`. */
export function shortlist(
  count: Value,
  direction: Direction,
  block: MaybeBlock,
  each: (offer: (key: Value, value?: Value) => void) => void,
): RArray {
  const wanted = toIndex(count);
  if (wanted < 0) raise(ArgumentErrorClass, `negative size (${wanted})`);
  if (wanted === 0) return new RArray();
  const order: Ranking = block
    ? (first, second) => comparisonResult(block(first, second), first, second)
    : compare;
  const rank: Ranking = (first, second) => -direction * order(first, second);
  const candidates: Candidate[] = [];
  let limit: Value | undefined;
  each((key, value = key) => {
    if (limit !== undefined && rank(key, limit) >= 0) return;
    if (candidates.push([key, value]) === 4 * wanted) limit = cut(candidates, wanted, rank);
  });
  if (candidates.length > wanted) cut(candidates, wanted, rank);
  const sorted = mergeSort(candidates, ([first], [second]) => order(first, second)).map(([, value]) => value);
  return new RArray(direction < 0 ? sorted : sorted.reverse());
}
