// JavaScript's values and errors as Ruby holds them. `require "js"` gives the classes constants and methods.
import { BasicObjectClass, createClass, withoutAllocator } from "../dispatch/classes.ts";
import { RObject, type Value } from "../dispatch/model.ts";
import { type ErrorClass, StandardErrorClass } from "../values/exception.ts";

export class RForeign extends RObject {
  /** On the promise of a Ruby method: what it returned, before that was converted. */
  declare result?: Value;

  constructor(readonly value: unknown) {
    super();
  }
}

export const ForeignClass = createClass(BasicObjectClass, RForeign);
ForeignClass.name = "JS::Object";
withoutAllocator(ForeignClass);

export const ForeignErrorClass: ErrorClass = createClass(StandardErrorClass);
ForeignErrorClass.name = "JS::Error";

const wrappers = new WeakMap<object, RForeign>();

/** An object or function always has the same wrapper. */
export function foreign(value: unknown): RForeign {
  if (Object(value) !== value) return new RForeign(value);
  if (!wrappers.has(value as object)) wrappers.set(value as object, new RForeign(value));
  return wrappers.get(value as object)!;
}

/** `String(value)`, which throws for an object that has no prototype. */
export function foreignText(value: unknown): string {
  return wellFormed(Object(value).toString ? String(value) : "[object Object]");
}

/** A lone surrogate means a stray byte to the runtime, and half a character to JavaScript. */
export function wellFormed(text: string): string {
  return text.replace(/\p{Cs}/gu, "\ufffd");
}
