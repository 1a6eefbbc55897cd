import { includeModule } from "../../dispatch/ancestry.ts";
import { coreClass, coreModule, Enumerable, ObjectClass } from "../../dispatch/classes.ts";
import { RObject, type Value } from "../../dispatch/model.ts";

/** Holds a value without keeping it alive, if it is of a kind that Ruby collects. */
export interface Weak {
  deref(): Value | undefined;
}

export class RWeakMap extends RObject {
  /** By the key's `object_id`. */
  readonly entries = new Map<Value, [key: Weak, value: Weak]>();
}

export class RWeakKeyMap extends RObject {
  /** The keys, by their `hash`. */
  readonly buckets = new Map<number, Weak[]>();
  readonly values = new WeakMap<object, Value>();
}

export const GC = coreModule("GC");
export const ObjectSpace = coreModule("ObjectSpace");
export const WeakMapClass = coreClass("WeakMap", ObjectClass, RWeakMap, ObjectSpace);
export const WeakKeyMapClass = coreClass("WeakKeyMap", ObjectClass, RWeakKeyMap, ObjectSpace);
includeModule(WeakMapClass, Enumerable);
