import { type Caller, callFrom } from "../../control/caller.ts";
import { invoke } from "../../control/keywords.ts";
import { includeModule } from "../../dispatch/ancestry.ts";
import { classOf, coreClass, Enumerable, nil, ObjectClass } from "../../dispatch/classes.ts";
import { selector } from "../../dispatch/dispatch.ts";
import {
  type Block,
  type MaybeBlock,
  type MethodFunction,
  RObject,
  type Selector,
  type Value,
} from "../../dispatch/model.ts";
import { $each, $size } from "../../dispatch/selectors.ts";
import { ArgumentErrorClass, raise, StopIterationClass } from "../../values/exception.ts";
import { tryCall } from "../../values/probing.ts";
import { attempt } from "../../values/rescue.ts";
import type { Cursor } from "./cursor.ts";

/** A call that is waiting for its block. */
export class REnumerator extends RObject {
  /** How far `next` has come. */
  declare cursor?: Cursor;
  /** Called in place of the receiver's own method. */
  declare callee?: MethodFunction;
  /** The call that `inspect` shows, if not the one that it makes. */
  declare origin?: [receiver: Value, name?: string, values?: Value[]];

  constructor(
    /** Nothing until it is initialized. */
    public receiver?: Value,
    public selector = $each,
    /** May end in `Keywords`. */
    public values: Value[] = [],
    public size?: () => Value,
  ) {
    super();
  }
}

export const EnumeratorClass = coreClass("Enumerator", ObjectClass, REnumerator);
includeModule(EnumeratorClass, Enumerable);

export class RLazy extends REnumerator {
  /** Set if it came from `map`, `select` or the like, so that the next such call can join the same pass. */
  declare filtered?: [source: Value, filter: Filter];
}

/** One operation of a Lazy: starts a pass, and gives the block that takes each element. */
export type Filter = (emit: Block) => Block;

export const LazyClass = coreClass("Lazy", EnumeratorClass, RLazy, EnumeratorClass);

/** What an iterator returns when it is given no block. */
export function enumeratorFor(
  receiver: Value,
  selector: Selector,
  values?: Value[],
  size?: () => Value,
): REnumerator {
  if (receiver instanceof RLazy) return new RLazy(receiver, selector, values, size);
  return new REnumerator(receiver, selector, values, size);
}

export const $rewind = selector("rewind");

export function sizeOf(source: Value): Value {
  return tryCall(source, $size) ?? nil;
}

/** `enumeratorFor` an iterator that yields once for each element of `receiver`. */
export function sizedEnumerator(receiver: Value, selector: Selector, values?: Value[]): REnumerator {
  return enumeratorFor(receiver, selector, values, () => sizeOf(receiver));
}

export function receiverOf({ receiver }: REnumerator): Value {
  return receiver ?? raise(ArgumentErrorClass, "uninitialized enumerator");
}

export function calleeOf(enumerator: REnumerator): MethodFunction {
  return enumerator.callee ?? receiverOf(enumerator)[enumerator.selector];
}

/** Has a call such as `gsub` or `scan` set the `$~` of the frame that made its enumerator. */
export function lendingCaller(enumerator: REnumerator, caller: Caller | undefined): REnumerator {
  const callee = calleeOf(enumerator);
  if (caller && callee.readsCaller)
    enumerator.callee = (block, ...values) =>
      callFrom(caller, callee, enumerator.receiver!, block, ...values);
  return enumerator;
}

/** Makes the call. */
export function enumerate(enumerator: REnumerator, block: MaybeBlock): Value {
  return invoke(calleeOf(enumerator), enumerator.receiver!, block, enumerator.values);
}

export function copyCall(original: REnumerator, copy: REnumerator): REnumerator {
  const { receiver, selector, values, size, callee, origin } = original;
  return Object.assign(copy, { receiver, selector, values, size, callee, origin });
}

/** The enumerator itself, or a copy that also passes `extra`. */
export function withArguments(enumerator: REnumerator, extra: Value[]): REnumerator {
  if (extra.length === 0) return enumerator;
  const copy = copyCall(enumerator, new (classOf(enumerator).Instance!)() as REnumerator);
  copy.values = [...copy.values, ...extra];
  copy.size = undefined;
  return copy;
}

/** Gives the `result` of a StopIteration that ends `body`. */
export function untilStopIteration(body: () => Value): Value {
  return attempt(body, StopIterationClass, ({ details }) => details.result ?? nil);
}
