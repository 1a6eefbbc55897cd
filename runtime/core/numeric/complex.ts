import { coreClass, NumericClass, withoutAllocator } from "../../dispatch/classes.ts";
import { RObject, type Value } from "../../dispatch/model.ts";

export class RComplex extends RObject {
  constructor(
    readonly real: Value,
    readonly imaginary: Value,
  ) {
    super();
  }
}

export const ComplexClass = coreClass("Complex", NumericClass, RComplex);
withoutAllocator(ComplexClass);
RComplex.prototype.mutable = false;

export function imaginaryLiteral(value: Value): RComplex {
  return new RComplex(0, value);
}
