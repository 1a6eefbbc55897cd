// JavaScript's own methods cannot pause, so where the runtime gives one a function that may, a form calls one of
// these instead. They do only as much as the runtime asks of the originals: no `thisArg`, and no holes.
import { formOf } from "./forms.ts";

type Item = unknown;
type Visitor = (item: Item, index: number, items: Item[]) => unknown;
type Reducer = (total: Item, item: Item, index: number) => Item;
type Comparison = (one: Item, other: Item) => number;

function indexWhere(items: Item[], test: Visitor, wanted: boolean): number {
  for (let index = 0, { length } = items; index < length; index++)
    if (index in items && !!test(items[index], index, items) === wanted) return index;
  return -1;
}

function lastIndexWhere(items: Item[], test: Visitor): number {
  let index = items.length;
  while (index-- > 0 && !test(items[index], index, items));
  return index;
}

function mapped(items: Item[], change: Visitor): Item[] {
  const results: Item[] = [];
  for (let index = 0, { length } = items; index < length; index++)
    if (index in items) results[index] = change(items[index], index, items);
  return results;
}

function reduced(indices: number[], items: Item[], combine: Reducer, initial: Item[]): Item {
  let total = initial.length > 0 ? initial[0] : items[indices.shift()!];
  for (const index of indices) total = combine(total, items[index], index);
  return total;
}

function sorted(items: Item[], compare: Comparison): Item[] {
  if (items.length < 2) return items;
  const left = sorted(items.slice(0, items.length >> 1), compare).reverse();
  const right = sorted(items.slice(items.length >> 1), compare).reverse();
  const merged: Item[] = [];
  while (left.length > 0 && right.length > 0)
    merged.push((compare(right.at(-1), left.at(-1)) < 0 ? right : left).pop());
  return merged.concat(left.reverse(), right.reverse());
}

/** The original runs twice: once to find the matches, and once to put in what the function made of them. */
function replacing(original: (pattern: RegExp, replace: (...match: Item[]) => string) => string) {
  return function (this: string, pattern: RegExp, replace: string | Visitor): string {
    if (typeof replace === "string") return Reflect.apply(original, this, [pattern, replace]);
    const matches: Item[][] = [];
    original.call(this, pattern, (...match) => `${matches.push(match)}`);
    const texts = mapped(matches, (match) => Reflect.apply(replace, undefined, match as Item[])).reverse();
    return original.call(this, pattern, () => texts.pop() as string);
  };
}

function forEachEntry(this: Map<Item, Item> | Set<Item>, visit: (value: Item, key: Item) => void): void {
  for (const [key, value] of this.entries()) visit(value, key);
}

let standIns: Map<unknown, unknown> | undefined;

function makeStandIns(): Map<unknown, unknown> {
  const list = Array.prototype;
  return new Map<unknown, unknown>([
    [
      list.every,
      function (this: Item[], test: Visitor) {
        return indexWhere(this, test, false) < 0;
      },
    ],
    [
      list.some,
      function (this: Item[], test: Visitor) {
        return indexWhere(this, test, true) >= 0;
      },
    ],
    [
      list.find,
      function (this: Item[], test: Visitor) {
        return this[indexWhere(this, test, true)];
      },
    ],
    [
      list.findIndex,
      function (this: Item[], test: Visitor) {
        return indexWhere(this, test, true);
      },
    ],
    [
      list.findLast,
      function (this: Item[], test: Visitor) {
        return this[lastIndexWhere(this, test)];
      },
    ],
    [
      list.findLastIndex,
      function (this: Item[], test: Visitor) {
        return lastIndexWhere(this, test);
      },
    ],
    [
      list.filter,
      function (this: Item[], test: Visitor) {
        return mapped(this, (item, index, items) => (test(item, index, items) ? [item] : [])).flat();
      },
    ],
    [
      list.flatMap,
      function (this: Item[], change: Visitor) {
        return mapped(this, change).flat();
      },
    ],
    [
      list.map,
      function (this: Item[], change: Visitor) {
        return mapped(this, change);
      },
    ],
    [
      list.forEach,
      function (this: Item[], visit: Visitor) {
        mapped(this, visit);
      },
    ],
    [
      list.reduce,
      function (this: Item[], combine: Reducer, ...initial: Item[]) {
        return reduced([...this.keys()], this, combine, initial);
      },
    ],
    [
      list.reduceRight,
      function (this: Item[], combine: Reducer, ...initial: Item[]) {
        return reduced([...this.keys()].reverse(), this, combine, initial);
      },
    ],
    [
      list.sort,
      function (this: Item[], compare: Comparison) {
        return Object.assign(this, sorted(this, compare));
      },
    ],
    [Array.from, (source: Iterable<Item>, change: Visitor) => mapped(Array.from(source), change)],
    [Map.prototype.forEach, forEachEntry],
    [Set.prototype.forEach, forEachEntry],
    [String.prototype.replace, replacing(String.prototype.replace)],
    [String.prototype.replaceAll, replacing(String.prototype.replaceAll)],
  ]);
}

/** Like `formOf`, for what may be a method of JavaScript's. */
export function standInFor(method: (...values: unknown[]) => unknown): unknown {
  return formOf(((standIns ??= makeStandIns()).get(method) as typeof method) ?? method);
}
