// A stable merge sort, which is what Ruby gets from glibc: ties and a block's calls come in the same order.
import type { MaybeBlock, Value } from "../../dispatch/model.ts";
import { $compare } from "../../dispatch/selectors.ts";
import { utf8 } from "../../values/encoding.ts";
import { RFloat } from "../../values/float.ts";
import { isUserDefined } from "../../values/probing.ts";
import { RString } from "../../values/string.ts";
import { compare, comparisonResult } from "../comparable/compare.ts";
import { isAscii } from "../string/text.ts";

export function mergeSort<Item>(items: Item[], order: (left: Item, right: Item) => number): Item[] {
  // The two arrays start alike over a range, and swap roles at each level.
  const sortInto = (target: Item[], source: Item[], start: number, end: number): void => {
    const middle = (start + end) >>> 1;
    if (middle - start > 1) sortInto(source, target, start, middle);
    if (end - middle > 1) sortInto(source, target, middle, end);
    let left = start;
    let right = middle;
    while (left < middle && right < end) {
      target[start++] = order(source[left], source[right]) <= 0 ? source[left++] : source[right++];
    }
    while (left < middle) target[start++] = source[left++];
    while (right < end) target[start++] = source[right++];
  };
  const result = items.slice();
  sortInto(result, items.slice(), 0, items.length);
  return result;
}

/** Sorts the indices of `keys`. It stands apart from `mergeSort` because it calls nothing. */
function sortIndices(target: number[], source: number[], start: number, end: number, keys: number[]): void {
  const middle = (start + end) >>> 1;
  if (middle - start > 1) sortIndices(source, target, start, middle, keys);
  if (end - middle > 1) sortIndices(source, target, middle, end, keys);
  for (let left = start, right = middle; start < end; start++) {
    const takesLeft = right === end || (left < middle && keys[source[left]] <= keys[source[right]]);
    target[start] = takesLeft ? source[left++] : source[right++];
  }
}

/** The keys as doubles, if those order them as `<=>` does. */
function numericKeys(keys: Value[]): number[] | undefined {
  const doubles: number[] = [];
  for (const key of keys) {
    if (typeof key === "number") doubles.push(key);
    else if (key instanceof RFloat && !Number.isNaN(key.value)) doubles.push(key.value);
    else return;
  }
  return doubles;
}

/** Without surrogates, code units are in the order of the bytes that they stand for. */
function isPlainText(key: Value): key is RString {
  return (
    key instanceof RString && (isAscii(key) || (key.encoding === utf8 && !/[\ud800-\udfff]/.test(key.text)))
  );
}

/** How many code units all of the texts start with alike. */
function sharedLength(keys: RString[]): number {
  const model = keys[0].text;
  let length = model.length;
  for (let index = 1; index < keys.length && length > 0; index++) {
    const { text } = keys[index];
    let offset = 0;
    while (offset < length && offset < text.length && text.charCodeAt(offset) === model.charCodeAt(offset))
      offset++;
    length = offset;
  }
  return length;
}

/** A number that orders texts by a few ASCII characters from `start`, which is quicker than comparing them. */
function prefixOf(text: string, start: number): number {
  let prefix = 0;
  for (let offset = start, code = 0; offset < start + 7; offset++) {
    if (code < 0x7f) code = offset < text.length ? Math.min(text.charCodeAt(offset), 0x7f) : 0;
    prefix = prefix * 0x80 + code;
  }
  return prefix;
}

/** Sorts by prefixes, and then each run of equal ones by the whole texts. */
function sortTextIndices(indices: number[], keys: RString[]): void {
  const shared = sharedLength(keys);
  const prefixes = keys.map(({ text }) => prefixOf(text, shared));
  const order = (left: number, right: number): number => (keys[left].text <= keys[right].text ? -1 : 1);
  sortIndices(indices, indices.slice(), 0, indices.length, prefixes);
  for (let start = 0, end = 1; start < indices.length; start = end++) {
    while (end < indices.length && prefixes[indices[end]] === prefixes[indices[start]]) end++;
    if (end - start === 1) continue;
    const run = mergeSort(indices.slice(start, end), order);
    for (let place = 0; place < run.length; place++) indices[start + place] = run[place];
  }
}

/** `values` in the order of `keys`, which has one for each. Neither is changed. */
export function sortByKeys(values: Value[], keys: Value[]): Value[] {
  if (keys.length < 2) return values.slice();
  let indices = keys.map((_, index) => index);
  const isBuiltIn = !isUserDefined(keys[0][$compare]);
  const doubles = isBuiltIn && numericKeys(keys);
  if (doubles) sortIndices(indices, indices.slice(), 0, indices.length, doubles);
  else if (isBuiltIn && keys.every(isPlainText)) sortTextIndices(indices, keys);
  else indices = mergeSort(indices, (left, right) => compare(keys[left], keys[right]));
  return indices.map((index) => values[index]);
}

function sortSmallIntegers(values: Value[]): Value[] {
  const result = values.slice() as number[];
  if (result.length > 32) {
    const sorted = new Int32Array(result).sort();
    for (let index = 0; index < sorted.length; index++) result[index] = sorted[index];
    return result;
  }
  for (let next = 1; next < result.length; next++) {
    const value = result[next];
    let place = next;
    for (; place > 0 && result[place - 1] > value; place--) result[place] = result[place - 1];
    result[place] = value;
  }
  return result;
}

/** A sorted copy of `values`, by `block` or else by `<=>`. */
export function sortValues(values: Value[], block?: MaybeBlock): Value[] {
  if (block) return mergeSort(values, (left, right) => comparisonResult(block(left, right), left, right));
  const isTyped =
    !isUserDefined((0)[$compare]) &&
    values.every((value) => typeof value === "number" && (value | 0) === value);
  if (isTyped) return sortSmallIntegers(values);
  // `<=>` may change the array that is being sorted.
  const copy = values.slice();
  return sortByKeys(copy, copy);
}
