// The same elements in another order.
import { method } from "../../dispatch/define.ts";
import { selector } from "../../dispatch/dispatch.ts";
import type { Value } from "../../dispatch/model.ts";
import { ArrayClass, RArray } from "../../values/array.ts";
import { toIndex } from "../../values/integer.ts";
import { elementEnumerator, pushAll, setItems, writable } from "./elements.ts";
import { splice } from "./slicing.ts";
import { sortByKeys, sortValues } from "./sorting.ts";

const $sortByInPlace = selector("sort_by!");

method(ArrayClass, "reverse", 0, 0, (self) => new RArray(self.items.slice().reverse()));

method(ArrayClass, "reverse!", 0, 0, (self) => {
  writable(self).reverse();
  return self;
});

function reverseRun(items: Value[], first: number, last: number): void {
  for (; first < last; first++, last--) {
    const value = items[first];
    items[first] = items[last];
    items[last] = value;
  }
}

function rotateByReversing(self: RArray, offset: number): RArray {
  const { items } = self;
  const { length } = items;
  const start = offset >= 0 && offset < length ? offset : ((offset % length) + length) % length;
  reverseRun(items, 0, start - 1);
  reverseRun(items, start, length - 1);
  reverseRun(items, 0, length - 1);
  return self;
}

/** Takes out the shorter side and puts it back at the other end. */
function rotateInPlace(self: RArray, count: Value): RArray {
  const offset = toIndex(count);
  const items = writable(self);
  const { length } = items;
  const start = ((offset % length) + length) % length;
  if (start > length / 2) splice(self, 0, 0, items.splice(start));
  else if (start > 0) {
    const front = items.splice(0, start);
    pushAll(self.items, front);
  }
  return self;
}

method(ArrayClass, "rotate", 0, 1, (self, count = 1) => {
  const offset = toIndex(count);
  const { items } = self;
  const start = offset % items.length;
  return new RArray(start ? items.slice(start).concat(items.slice(0, start)) : items.slice());
});

method(ArrayClass, "rotate!", 0, 1, (self, count = 1) =>
  typeof count === "number" && self.mutable && self.items.length <= 64
    ? rotateByReversing(self, count)
    : rotateInPlace(self, count),
);

method(ArrayClass, "sort", 0, 0, (self, block) => new RArray(sortValues(self.items, block)));
method(ArrayClass, "sort!", 0, 0, (self, block) => setItems(self, sortValues(writable(self), block)));

method(ArrayClass, "sort_by!", 0, 0, (self, block) => {
  if (!block) return elementEnumerator(self, $sortByInPlace);
  if (writable(self).length < 2) return self;
  const values: Value[] = [];
  const keys: Value[] = [];
  for (let index = 0; index < self.items.length; index++) {
    values.push(self.items[index]);
    keys.push(block(self.items[index]));
  }
  return setItems(self, sortByKeys(values, keys));
});
