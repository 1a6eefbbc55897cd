import type { Queue } from "../core/array/queue.ts";
import { includeModule } from "../dispatch/ancestry.ts";
import { coreClass, Enumerable, ObjectClass } from "../dispatch/classes.ts";
import { type RObject, type Value } from "../dispatch/model.ts";

export class RArray {
  mutable = true;
  /** Set while a long Array is being shifted. Code that reads `items` need not know. */
  declare queue?: Queue;
  /** Compiled code may work on `items` in line; see control/assumptions.ts. Lives on the prototype. */
  declare isPlainArray?: boolean;
  /** The elements, while they are Floats without boxes; see core/array/doubles.ts. */
  declare doubles?: Float64Array;

  /** `items` has no holes and no `undefined`. A method may replace it: read it anew after any call. */
  constructor(public items: Value[] = []) {}
}
export interface RArray extends RObject {}

export const ArrayClass = coreClass("Array", ObjectClass, RArray);
includeModule(ArrayClass, Enumerable);

/** A new Array that takes `items` as its storage. */
export function array(items: Value[]): RArray {
  return new RArray(items);
}
