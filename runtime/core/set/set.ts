import { includeModule } from "../../dispatch/ancestry.ts";
import { classOf, coreClass, Enumerable, isKindOf, nil, ObjectClass } from "../../dispatch/classes.ts";
import { selector } from "../../dispatch/dispatch.ts";
import { RObject, type Selector, type Value } from "../../dispatch/model.ts";
import { $each } from "../../dispatch/selectors.ts";
import { RArray } from "../../values/array.ts";
import { ArgumentErrorClass, raise, RuntimeErrorClass } from "../../values/exception.ts";
import { raiseFrozen } from "../../values/frozen.ts";
import { RHash } from "../../values/hash.ts";
import { respondsTo } from "../../values/probing.ts";
import { enumeratorFor } from "../enumerator/enumerator.ts";

const $each_entry = selector("each_entry");
const $add = selector("add");

export class RSet extends RObject {
  override mutable = true;
  /** The members are its keys. */
  readonly table = new RHash();
}

export const SetClass = coreClass("Set", ObjectClass, RSet);
includeModule(SetClass, Enumerable);

export const CoreSetClass = coreClass<RSet>("CoreSet", SetClass, undefined, SetClass);

/** Subclasses, except those of `Set::CoreSet`, behave as they did when Set was written in Ruby. */
export function isLegacySubclass(self: RSet): boolean {
  return classOf(self) !== SetClass && !isKindOf(self, CoreSetClass);
}

/** The table, for changing it. */
export function writable(self: RSet): RHash {
  return self.mutable ? self.table : raiseFrozen(self);
}

export function add(self: RSet, member: Value): RSet {
  const table = writable(self);
  if (table.iterations && !table.has(member)) {
    raise(RuntimeErrorClass, "can't add a new item into set during iteration");
  }
  table.set(member, true);
  return self;
}

/** An empty Set of the same class. Runs no `initialize`. */
export function emptyLike(self: RSet): RSet {
  return new (classOf(self).Instance!)() as RSet;
}

export function iteratorOf(source: Value): Selector {
  if (respondsTo(source, $each_entry)) return $each_entry;
  return respondsTo(source, $each) ? $each : raise(ArgumentErrorClass, "value must be enumerable");
}

export function eachMember(source: Value, visit: (member: Value) => unknown): void {
  if (source instanceof RSet) source.table.forEach((member) => visit(member));
  else if (source instanceof RArray) {
    for (let index = 0; index < source.items.length; index++) visit(source.items[index]);
  } else {
    source[iteratorOf(source)]((member = nil) => {
      visit(member);
      return nil;
    });
  }
}

/** How the methods that take many members add each one. */
export function adderFor(self: RSet): (member: Value) => Value {
  return isLegacySubclass(self) ? (member) => self[$add](null, member) : (member) => add(self, member);
}

export function addAll(self: RSet, source: Value): RSet {
  eachMember(source, adderFor(self));
  return self;
}

export function memberEnumerator(self: RSet, key: Selector): Value {
  return enumeratorFor(self, key, [], () => self.table.size);
}
