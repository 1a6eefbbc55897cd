// Equality, order and hash. Each runs through plain elements first, and only then guards against cycles.
import { nil, truthy } from "../../dispatch/classes.ts";
import { method } from "../../dispatch/define.ts";
import type { Value } from "../../dispatch/model.ts";
import { $compare, $equal, $to_ary } from "../../dispatch/selectors.ts";
import { ArrayClass, RArray } from "../../values/array.ts";
import { tryAry } from "../../values/convert.ts";
import { isEql, isEqual } from "../../values/equality.ts";
import { respondsTo } from "../../values/probing.ts";
import { visitOnce, type Visits } from "../../values/recursion.ts";
import { hashElements } from "../hash/recursive-hashing.ts";
import { holdsNothing } from "./elements.ts";

const equating: Visits = [];
const matching: Visits = [];
const ordering: Visits = [];

function matchFrom(start: number, left: RArray, right: RArray, visits: Visits, isGuarded: boolean): boolean {
  for (let index = start; index < left.items.length; index++) {
    const element = left.items[index];
    const other = right.items[index] ?? nil;
    if (typeof element === "number" && typeof other === "number") {
      if (element === other) continue;
      return false;
    }
    if (element === other) continue;
    if (!isGuarded && !holdsNothing(element)) return matchGuarded(index, left, right, visits);
    if (!(visits === equating ? isEqual(element, other) : isEql(element, other))) return false;
  }
  return left.items.length === right.items.length;
}

function matchGuarded(start: number, left: RArray, right: RArray, visits: Visits): boolean {
  return visitOnce(visits, left, right, () => matchFrom(start, left, right, visits, true)) ?? true;
}

method(ArrayClass, "==", 1, 1, (self, other) => {
  if (other === nil && nil[$to_ary].isStub) return false;
  if (!(other instanceof RArray))
    return respondsTo(other, $to_ary, false) && truthy(other[$equal](null, self));
  return self.items.length === other.items.length && matchFrom(0, self, other, equating, false);
});

method(
  ArrayClass,
  "eql?",
  1,
  1,
  (self, other) =>
    other instanceof RArray &&
    self.items.length === other.items.length &&
    matchFrom(0, self, other, matching, false),
);

/** Nothing if the shorter is a prefix of the longer. */
function orderFrom(start: number, left: RArray, right: RArray, isGuarded: boolean): Value | undefined {
  for (let index = start; index < left.items.length && index < right.items.length; index++) {
    const element = left.items[index];
    const other = right.items[index];
    if (typeof element === "number" && typeof other === "number") {
      if (element !== other) return element < other ? -1 : 1;
    } else if (isGuarded || holdsNothing(element)) {
      const order = element[$compare](null, other);
      if (order !== 0) return order;
    } else return orderGuarded(index, left, right);
  }
}

function orderGuarded(start: number, left: RArray, right: RArray): Value | undefined {
  return visitOnce(ordering, left, right, () => orderFrom(start, left, right, true));
}

method(ArrayClass, "<=>", 1, 1, (self, value) => {
  const other = tryAry(value);
  if (!other) return nil;
  if (other === self) return 0;
  return orderFrom(0, self, other, false) ?? Math.sign(self.items.length - other.items.length);
});

method(ArrayClass, "hash", 0, 0, (self) => hashElements(self, self.items, 5));
