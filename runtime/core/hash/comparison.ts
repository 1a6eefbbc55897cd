import { truthy } from "../../dispatch/classes.ts";
import { method } from "../../dispatch/define.ts";
import type { Selector, Value } from "../../dispatch/model.ts";
import { $eql, $equal, $to_hash } from "../../dispatch/selectors.ts";
import { isEql, isEqual } from "../../values/equality.ts";
import { HashClass, RHash, toHash } from "../../values/hash.ts";
import { hashOf, mixHash } from "../../values/hashing.ts";
import { respondsTo } from "../../values/probing.ts";
import { visitOnce, type Visits } from "../../values/recursion.ts";
import { stop } from "../../values/signals.ts";
import { hashContainer } from "./recursive-hashing.ts";

const comparing: Visits = [];

function isSubset(self: RHash, other: RHash, matches = isEqual): boolean {
  if (self.size > other.size) return false;
  const outcome = self.forEach((key, value) => {
    const found = other.get(key);
    if (found === undefined || !matches(value, found)) return stop;
  });
  return outcome !== stop;
}

function isProperSubset(self: RHash, other: RHash): boolean {
  return self.size < other.size && isSubset(self, other);
}

function isSame(self: RHash, other: Value, key: Selector, matches: typeof isEqual): boolean {
  if (self === other) return true;
  if (!(other instanceof RHash)) return respondsTo(other, $to_hash, false) && truthy(other[key](null, self));
  if (self.size !== other.size || (self.size > 0 && self.byIdentity !== other.byIdentity)) return false;
  return visitOnce(comparing, self, other, () => isSubset(self, other, matches)) ?? true;
}

method(HashClass, "==", 1, 1, (self, other) => isSame(self, other, $equal, isEqual));
method(HashClass, "eql?", 1, 1, (self, other) => isSame(self, other, $eql, isEql));
method(HashClass, "<=", 1, 1, (self, other) => isSubset(self, toHash(other)));
method(HashClass, "<", 1, 1, (self, other) => isProperSubset(self, toHash(other)));
method(HashClass, ">=", 1, 1, (self, other) => isSubset(toHash(other), self));
method(HashClass, ">", 1, 1, (self, other) => isProperSubset(toHash(other), self));

method(HashClass, "hash", 0, 0, (self) =>
  hashContainer(self, () => {
    let total = 0;
    self.forEach((key, value) => (total = (total + mixHash(hashOf(key), hashOf(value))) | 0));
    return mixHash(6, total);
  }),
);
