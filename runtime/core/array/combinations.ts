// Combinations, permutations and products. Each works on a copy, which a block cannot disturb.
import { nil } from "../../dispatch/classes.ts";
import { many, method, stoppable } from "../../dispatch/define.ts";
import { selector } from "../../dispatch/dispatch.ts";
import type { Block, Value } from "../../dispatch/model.ts";
import { ArrayClass, RArray } from "../../values/array.ts";
import { toAry } from "../../values/convert.ts";
import { raise, RangeErrorClass } from "../../values/exception.ts";
import { type Integer, toIndex } from "../../values/integer.ts";
import { stop } from "../../values/signals.ts";
import { enumeratorFor } from "../enumerator/enumerator.ts";
import { divide, multiply, power } from "../numeric/arithmetic.ts";
import { maximumSize } from "./elements.ts";

const $combination = selector("combination");
const $permutation = selector("permutation");
const $repeated_combination = selector("repeated_combination");
const $repeated_permutation = selector("repeated_permutation");

/** How many ways there are to put `count` of `size` things in order. */
function arrangements(size: number, count: number): Integer {
  if (count < 0 || count > size) return 0;
  let product: Integer = 1;
  for (let factor = size; factor > size - count; factor--) product = multiply(product, factor);
  return product;
}

function binomial(size: number, count: number): Integer {
  if (count < 0 || count > size) return 0;
  const fewer = Math.min(count, size - count);
  return divide(arrangements(size, fewer), arrangements(fewer, fewer));
}

/** Yields each choice of `count` elements whose indices rise by at least `gap`. */
function eachCombination(self: RArray, count: number, gap: number, block: Block): Value {
  const items = self.items.slice();
  if (count < 0 || (count > 0 && (count - 1) * gap >= items.length)) return self;
  const indices = Array.from({ length: count }, (_, place) => place * gap);
  const chosen = indices.map((index) => items[index]);
  for (;;) {
    if (block(new RArray(chosen.slice())) === stop) return stop;
    let place = count - 1;
    while (place >= 0 && indices[place] + (count - 1 - place) * gap === items.length - 1) place--;
    if (place < 0) return self;
    for (let index = indices[place] + 1; place < count; index += gap) {
      indices[place] = index;
      chosen[place++] = items[index];
    }
  }
}

function eachPermutation(self: RArray, count: number, block: Block): Value {
  const items = self.items.slice();
  if (count < 0 || count > items.length) return self;
  const isUsed = items.map(() => false);
  const chosen = items.slice(0, count);
  const stopsFrom = (place: number): boolean => {
    if (place === count) return block(new RArray(chosen.slice())) === stop;
    for (let index = 0; index < items.length; index++) {
      if (isUsed[index]) continue;
      isUsed[index] = true;
      chosen[place] = items[index];
      if (stopsFrom(place + 1)) return true;
      isUsed[index] = false;
    }
    return false;
  };
  return stopsFrom(0) ? stop : self;
}

/** Yields each choice of one element from every list. */
function eachProduct(self: RArray, lists: Value[][], block: Block): Value {
  if (lists.some((list) => list.length === 0)) return self;
  const indices = lists.map(() => 0);
  const chosen = lists.map((list) => list[0]);
  for (;;) {
    if (block(new RArray(chosen.slice())) === stop) return stop;
    let place = lists.length;
    do {
      if (--place < 0) return self;
      if (++indices[place] === lists[place].length) indices[place] = 0;
      chosen[place] = lists[place][indices[place]];
    } while (indices[place] === 0);
  }
}

method(
  ArrayClass,
  "combination",
  1,
  1,
  stoppable((self, size, block) => {
    const count = toIndex(size);
    if (block) return eachCombination(self, count, 1, block);
    return enumeratorFor(self, $combination, [size], () => binomial(self.items.length, count));
  }),
);

method(
  ArrayClass,
  "repeated_combination",
  1,
  1,
  stoppable((self, size, block) => {
    const count = toIndex(size);
    if (block) return eachCombination(self, count, 0, block);
    return enumeratorFor(self, $repeated_combination, [size], () =>
      count === 0 ? 1 : binomial(self.items.length + count - 1, count),
    );
  }),
);

method(
  ArrayClass,
  "permutation",
  0,
  1,
  stoppable((self, size, block) => {
    const count = (): number => (size === undefined || size === nil ? self.items.length : toIndex(size));
    if (block) return eachPermutation(self, count(), block);
    return enumeratorFor(self, $permutation, size === undefined ? [] : [size], () =>
      arrangements(self.items.length, count()),
    );
  }),
);

method(
  ArrayClass,
  "repeated_permutation",
  1,
  1,
  stoppable((self, size, block) => {
    const count = toIndex(size);
    if (block) return count < 0 ? self : eachProduct(self, new Array(count).fill(self.items.slice()), block);
    return enumeratorFor(self, $repeated_permutation, [size], () =>
      count < 0 ? 0 : power(self.items.length, count),
    );
  }),
);

method(ArrayClass, "product", 0, many, (self, others, block) => {
  const lists = [self, ...others.map(toAry)].map(({ items }) => items.slice());
  if (block) return eachProduct(self, lists, block);
  if (lists.reduce((total, list) => total * list.length, 1) > maximumSize) {
    raise(RangeErrorClass, "too big to product");
  }
  const tuples: Value[] = [];
  eachProduct(self, lists, (tuple) => tuples.push(tuple));
  return new RArray(tuples);
});
