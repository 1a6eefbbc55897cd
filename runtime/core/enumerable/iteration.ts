// How Enumerable's methods drive `each`. A visitor ends the iteration by returning `stop`.
import { Home, offerStop } from "../../control/jumps.ts";
import { invoke } from "../../control/keywords.ts";
import { Enumerable, nil } from "../../dispatch/classes.ts";
import type { Block, MaybeBlock, MethodFunction, Traits, Value } from "../../dispatch/model.ts";
import { $eachWithBlock } from "../../dispatch/selectors.ts";
import { RArray } from "../../values/array.ts";
import { RHash } from "../../values/hash.ts";
import { stop } from "../../values/signals.ts";
import { calleeOf, EnumeratorClass, REnumerator } from "../enumerator/enumerator.ts";
import { RRange } from "../range/range.ts";

export type Visitor = (value: Value) => Value | void;

/**
 * How a block gets several yielded values: as one Array, or as they are. "mirrored" is the latter, and also
 * shows the block's parameters to `each`, so that a Hash yields two values to a lambda that wants them.
 */
type Passing = "packed" | "spread" | "mirrored";

function stopsByItself(method: MethodFunction): boolean {
  return !!method.stops && method.arity !== undefined;
}

/** Enumerator's own `each` gives back whatever its call does. */
function passesStop(enumerator: REnumerator, { arity, entry }: MethodFunction): boolean {
  return (
    arity !== undefined &&
    entry?.owner === EnumeratorClass &&
    entry.name === "each" &&
    stopsByItself(calleeOf(enumerator))
  );
}

/** Calls `each`, with `values` as its arguments. Gives `stop` if `block` did, else what `each` returns. */
export function walk(source: Value, block: Block, values?: Value[]): Value {
  const each = source[$eachWithBlock];
  // A Ruby method may hand the block to one that does not stop, and only a guarded block can then throw.
  if (stopsByItself(each) || (source instanceof REnumerator && passesStop(source, each)))
    return values ? invoke(each, source, block, values) : each.call(source, block);
  const home = new Home();
  const guarded: Block = (...yielded) => {
    const result = block(...yielded);
    return result === stop ? home.break(stop, guarded.mayStop) : result;
  };
  guarded.signature = block.signature;
  try {
    return invoke(each, source, offerStop(guarded, each), values ?? []);
  } catch (signal) {
    return home.land(signal);
  } finally {
    home.close();
  }
}

/** A lambda with a second positional parameter. Most iterators do not ask the `method` behind a Proc. */
export function wantsSeveral(block: Block, method?: Traits): boolean {
  const { signature = "" } = method ?? block;
  return !!block.proc?.isLambda && /,\s*\*?[^,|&:*]*(,[^|]*)?$/.test(signature);
}

/* eslint-disable prefer-rest-params -- A rest array would be allocated for every element. */
/** A block that hands several yielded values to `visit` as one Array. */
export function packing(visit: Visitor): Block {
  return function (first, second) {
    if (second === undefined) return visit(first ?? nil) ?? nil;
    return visit(new RArray(arguments.length === 2 ? [first, second] : [...arguments])) ?? nil;
  };
}

function testing(block: Block, passing: Passing, visit: (result: Value, value: Value) => Value): Block {
  const spreads = passing !== "packed" || wantsSeveral(block);
  const tester: Block = function (first, second) {
    if (first === undefined) return visit(passing === "packed" ? block(nil) : block(), nil);
    if (second === undefined) return visit(block(first), first);
    const isPair = arguments.length === 2;
    const packed = new RArray(isPair ? [first, second] : [...arguments]);
    return visit(!spreads ? block(packed) : isPair ? block(first, second) : block(...packed.items), packed);
  };
  if (passing === "mirrored") tester.signature = (block.wraps ?? block).signature;
  return tester;
}
/* eslint-enable prefer-rest-params */

function isCoreEach(each: MethodFunction, name = "each"): boolean {
  return each.arity === 0 && each.entry!.name === name;
}

/** Whether a loop over its elements does what its `each` would. */
export function isPlainArray(source: Value): source is RArray {
  return source instanceof RArray && isCoreEach(source[$eachWithBlock]);
}

function isCounted(range: RRange): range is RRange & { begin: number; end: number } {
  return (
    typeof range.begin === "number" && typeof range.end === "number" && isCoreEach(range[$eachWithBlock])
  );
}

/** Gives `stop` if `visit` did. */
export function eachValue(source: Value, visit: Visitor, values?: Value[]): Value {
  if (isPlainArray(source) && !values?.length) {
    for (let index = 0; index < source.items.length; index++) {
      if (visit(source.items[index]) === stop) return stop;
    }
    return source;
  }
  if (source instanceof RRange && !values?.length && isCounted(source)) {
    const last = source.excludesEnd ? source.end - 1 : source.end;
    for (let value = source.begin; value <= last; value++) if (visit(value) === stop) return stop;
    return source;
  }
  if (source instanceof RHash && !values?.length && isCoreEach(source[$eachWithBlock], "each_pair"))
    return source.forEach((key, value) => visit(new RArray([key, value])));
  return walk(source, packing(visit), values);
}

/** Shows `visit` what `block` makes of each element. True if `block` itself, not `visit`, gave `stop`. */
export function eachResult(
  source: Value,
  block: Block,
  passing: Passing,
  visit: (result: Value, value: Value) => Value | void,
  values?: Value[],
): boolean {
  if (isPlainArray(source) && !values?.length) {
    for (let index = 0; index < source.items.length; index++) {
      const value = source.items[index];
      const result = block(value);
      if (result === stop) return true;
      if (visit(result, value) === stop) break;
    }
    return false;
  }
  if (source instanceof RRange && !values?.length && isCounted(source)) {
    const last = source.excludesEnd ? source.end - 1 : source.end;
    for (let value = source.begin; value <= last; value++) {
      const result = block(value);
      if (result === stop) return true;
      if (visit(result, value) === stop) break;
    }
    return false;
  }
  let hasJumped = false;
  if (
    source instanceof RHash &&
    !values?.length &&
    !block.proc?.isLambda &&
    isCoreEach(source[$eachWithBlock], "each_pair")
  ) {
    source.forEach((key, value) => {
      const pair = new RArray([key, value]);
      const result = block(pair);
      hasJumped = result === stop;
      return hasJumped ? stop : visit(result, pair);
    });
    return hasJumped;
  }
  const tester = testing(block, passing, (result, value) => {
    hasJumped = result === stop;
    return hasJumped ? stop : (visit(result, value) ?? nil);
  });
  walk(source, tester, values);
  return hasJumped;
}

export function elementsOf(source: Value, values?: Value[]): Value[] {
  const items: Value[] = [];
  eachValue(source, (value) => void items.push(value), values);
  return items;
}

/** Up to `count` elements, without asking `each` for one more. */
export function firstElements(source: Value, count: number): RArray {
  const items: Value[] = [];
  if (count > 0) eachValue(source, (value) => (items.push(value) < count ? nil : stop));
  return new RArray(items);
}

/** `super` for a core method that overrides Enumerable's. Only a method called `name` may ask. */
export function asEnumerable(name: string, self: Value, block: MaybeBlock, values: Value[]): Value {
  return invoke(Enumerable.methods.get(name)!.body!, self, block, values);
}
