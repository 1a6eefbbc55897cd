import { includeModule } from "../../object/ancestry.ts";
import { coreClass, Enumerable, ObjectClass } from "../../object/classes.ts";
import { RObject, type Value } from "../../object/model.ts";
import type { Queue } from "./queue.ts";

export class RArray extends RObject {
  override mutable = true;
  /** Set while a long Array is being shifted. Code that reads `items` need not know. */
  declare queue?: Queue;

  /** `items` has no holes and no `undefined`. A method may replace it: read it anew after any call. */
  constructor(public items: Value[] = []) {
    super();
  }
}

export const ArrayClass = coreClass("Array", ObjectClass, RArray);
includeModule(ArrayClass, Enumerable);

/** A new Array that takes `items` as its storage. */
export function array(items: Value[]): RArray {
  return new RArray(items);
}
