import { coreClass, NumericClass, withoutAllocator } from "../../object/classes.ts";
import { RObject } from "../../object/model.ts";

/** Every Float is boxed, so that a JS number is always an Integer. */
export class RFloat extends RObject {
  constructor(readonly value: number) {
    super();
  }
}

export const FloatClass = coreClass("Float", NumericClass, RFloat);
withoutAllocator(FloatClass);
RFloat.prototype.mutable = false;

export function float(value: number): RFloat {
  return new RFloat(value);
}
