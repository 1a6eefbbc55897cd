// What the files of Hash methods share.
import { classOf, truthy } from "../../dispatch/classes.ts";
import type { Block, Selector, Value } from "../../dispatch/model.ts";
import { RArray } from "../../values/array.ts";
import { raise, RuntimeErrorClass } from "../../values/exception.ts";
import { raiseFrozen } from "../../values/frozen.ts";
import { HashClass, RHash } from "../../values/hash.ts";
import { enumeratorFor } from "../enumerator/enumerator.ts";
import { copyInstanceVariables } from "../kernel/copy.ts";

export function writable(self: RHash): RHash {
  return self.mutable ? self : raiseFrozen(self);
}

/** An empty Hash that compares keys as `model` does. */
export function emptyLike(model: RHash): RHash {
  const result = new RHash();
  result.byIdentity = model.byIdentity;
  return result;
}

export function copyDefault(source: RHash, target: RHash): RHash {
  target.defaultValue = source.defaultValue;
  target.defaultProc = source.defaultProc;
  return target;
}

/** A copy of the same class, with the same default. Runs no Ruby code. */
export function duplicate(source: RHash): RHash {
  const rubyClass = classOf(source);
  const copy = source.copy(new rubyClass.Instance!() as RHash);
  // Looking for them would slow down every `merge`, and a plain Hash hardly ever has any.
  if (rubyClass !== HashClass) copyInstanceVariables(source, copy);
  return copyDefault(source, copy);
}

export function refuseWhileIterating(table: RHash, complaint: string): void {
  if (table.iterations) raise(RuntimeErrorClass, `${complaint} during iteration`);
}

/** Files every key anew, as its `hash` and `byIdentity` now say. */
export function rehash(table: RHash): void {
  const fresh = emptyLike(table);
  table.forEach((key, value) => fresh.set(key, value));
  fresh.copy(table);
}

/** Deletes the entries for which the truth of `test` is not `keeps`, and tells whether there were any. */
export function retain(table: RHash, test: Block, keeps: boolean, owner: Value = table): boolean {
  const { size } = table;
  table.forEach((key, value, position) => {
    if (truthy(test(key, value)) === keeps) return;
    if (!(owner as RHash).mutable) raiseFrozen(owner);
    if (table.entries[position] !== undefined) table.deleteAt(position);
  });
  return table.size !== size;
}

export function pairsOf(self: RHash): RArray {
  const pairs: Value[] = [];
  self.forEach((key, value) => pairs.push(new RArray([key, value])));
  return new RArray(pairs);
}

export function entryEnumerator(self: RHash, key: Selector): Value {
  return enumeratorFor(self, key, [], () => self.size);
}
