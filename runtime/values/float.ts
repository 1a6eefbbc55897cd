import { coreClass, NumericClass, withoutAllocator } from "../dispatch/classes.ts";
import { type RObject } from "../dispatch/model.ts";

/** Every Float is boxed, so that a JS number is always an Integer. */
export class RFloat {
  constructor(readonly value: number) {}

  /** No other Ruby value has a property of this name, so compiled code reads it without a test. */
  get unboxed(): number {
    return this.value;
  }
}
export interface RFloat extends RObject {}

export const FloatClass = coreClass("Float", NumericClass, RFloat);
withoutAllocator(FloatClass);
RFloat.prototype.mutable = false;

export function float(value: number): RFloat {
  return new RFloat(value);
}

/** `Float#to_s` */
export function formatFloat(value: number): string {
  if (!Number.isFinite(value)) return `${value}`;
  const size = Math.abs(value);
  if (size === 0) return 1 / value < 0 ? "-0.0" : "0.0";
  if (Number.isInteger(value) ? size < 1e15 : size >= 1e-4) return value % 1 ? `${value}` : `${value}.0`;
  return value
    .toExponential()
    .replace(/^-?\d(?=e)/, "$&.0")
    .replace(/(e.)(\d)$/, "$010$2");
}
