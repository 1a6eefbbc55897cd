// `JS.native`: JavaScript's primitives as Ruby's own, and its objects as views that give more of the same.
import { includeModule } from "../../dispatch/ancestry.ts";
import { createClass, Enumerable } from "../../dispatch/classes.ts";
import type { Value } from "../../dispatch/model.ts";
import { RProc } from "../../values/proc.ts";
import type { Style } from "../callbacks.ts";
import { rubyValues, toRuby } from "../convert.ts";
import { ForeignClass, RForeign } from "../foreign.ts";

export class RNative extends RForeign {}
export class RNativeIterable extends RNative {}

export const NativeClass = createClass(ForeignClass, RNative);
NativeClass.name = "JS::Native";

export const IterableClass = createClass(NativeClass, RNativeIterable);
IterableClass.name = "JS::Native::Iterable";
includeModule(IterableClass, Enumerable);

const views = new WeakMap<object, RNative>();

function isIterable(value: object): boolean {
  try {
    return typeof (value as Iterable<unknown>)[Symbol.iterator] === "function";
  } catch {
    // The window of another origin refuses the question.
    return false;
  }
}

/** An object always has the same view, and what stands for a Ruby object is that object again. */
export function native(value: unknown): Value {
  if (typeof value === "symbol") return new RNative(value);
  if (Object(value) !== value) return toRuby(value);
  const object = value as object;
  const known = rubyValues.get(object);
  if (known && !(known instanceof RProc)) return known;
  if (!views.has(object))
    views.set(object, isIterable(object) ? new RNativeIterable(object) : new RNative(object));
  return views.get(object)!;
}

/** A callback's nil is `undefined`, which is what a function that returns nothing gives, and what React asks of an effect. */
export const nativeStyle: Style = { wrap: native, callbacks: new WeakMap(), nothing: undefined };
