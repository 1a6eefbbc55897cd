// The receivers of enumerators that have no collection behind them.
import { includeModule } from "../../dispatch/ancestry.ts";
import { coreClass, Enumerable, nil, ObjectClass } from "../../dispatch/classes.ts";
import { type Block, RObject, type Value } from "../../dispatch/model.ts";
import { $call } from "../../dispatch/selectors.ts";
import { ArgumentErrorClass, raise } from "../../values/exception.ts";
import { RFloat } from "../../values/float.ts";
import { toInteger } from "../../values/integer.ts";
import { respondsTo } from "../../values/probing.ts";
import type { Stage } from "../enumerable/stages.ts";
import { EnumeratorClass, REnumerator, RLazy } from "./enumerator.ts";

export class RYielder extends RObject {
  constructor(public block?: Block) {
    super();
  }
}

export const YielderClass = coreClass("Yielder", ObjectClass, RYielder, EnumeratorClass);

export function blockOf({ block }: RYielder): Block {
  return block ?? raise(ArgumentErrorClass, "uninitialized yielder");
}

/** Another collection as a stage reshapes it. */
export class Pipeline {
  constructor(
    readonly source: Value,
    readonly stage: Stage,
  ) {}
}

export class RGenerator extends RObject {
  /** A block is called with a Yielder. */
  constructor(public body?: Block | Pipeline) {
    super();
  }
}

export const GeneratorClass = coreClass("Generator", ObjectClass, RGenerator, EnumeratorClass);
includeModule(GeneratorClass, Enumerable);

export function bodyOf({ body }: RGenerator): Block | Pipeline {
  return body ?? raise(ArgumentErrorClass, "uninitialized generator");
}

export class RProducer extends RObject {
  constructor(
    readonly initial: Value | undefined,
    readonly successor: Block,
  ) {
    super();
  }
}

export const ProducerClass = coreClass("Producer", ObjectClass, RProducer, EnumeratorClass);

/** The size argument of `Enumerator.new`: a count, nil, infinity, or something to `call`. */
export function sizeFrom(size: Value): () => Value {
  if (respondsTo(size, $call)) return () => size[$call](null);
  const fixed = size === nil || (size instanceof RFloat && size.value === Infinity) ? size : toInteger(size);
  return () => fixed;
}

/** Lazy, as `enumerable.lazy` is. */
export function lazily(source: Value, size?: () => Value): RLazy {
  const lazy = new RLazy(source, undefined, undefined, size);
  lazy.origin = [source];
  return lazy;
}

export function stagedEnumerator(source: Value, stage: Stage): REnumerator {
  const enumerator = new REnumerator(new RGenerator(new Pipeline(source, stage)));
  return source instanceof RLazy ? lazily(enumerator) : enumerator;
}
