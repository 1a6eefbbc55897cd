import { takeCaller } from "../../control/caller.ts";
import { stop } from "../../control/jumps.ts";
import { forwardTo } from "../../control/keywords.ts";
import { Kernel } from "../../object/classes.ts";
import { toMethodName } from "../../object/convert.ts";
import { many, method, moduleFunction, stoppable, readingCaller, withKeywords } from "../../object/define.ts";
import { selector } from "../../object/dispatch.ts";
import { findMethod } from "../../object/lookup.ts";
import type { Block, MaybeBlock, Value } from "../../object/model.ts";
import { $each } from "../../object/selectors.ts";
import { RFloat } from "../numeric/float.ts";
import {
  EnumeratorClass,
  enumeratorFor,
  LazyClass,
  lendingCaller,
  type REnumerator,
  untilStopIteration,
} from "./enumerator.ts";

const $loop = selector("loop");

function toEnumerator(receiver: Value, [name, ...values]: Value[], size: MaybeBlock): REnumerator {
  const key = name === undefined ? $each : selector(toMethodName(name, "first"));
  return enumeratorFor(receiver, key, values, size ? () => size(...forwardTo(size, values)) : undefined);
}

method(
  Kernel,
  "to_enum enum_for",
  0,
  many,
  withKeywords(
    readingCaller((self, values, size) => {
      const caller = takeCaller();
      return lendingCaller(toEnumerator(self, values, size), caller);
    }),
  ),
);

method(
  LazyClass,
  "to_enum enum_for",
  0,
  many,
  withKeywords((self, values, size) => {
    const enumerator = toEnumerator(self, values, size);
    const name = enumerator.selector.description!;
    // Lazy's own `map` and the like would never call the block.
    if (LazyClass.methods.has(name)) enumerator.callee = findMethod(EnumeratorClass, name)?.body;
    return enumerator;
  }),
);

function repeat(block: Block): Value {
  while (block() !== stop);
  return stop;
}

moduleFunction(
  Kernel,
  "loop",
  0,
  0,
  stoppable((self, block) =>
    block
      ? untilStopIteration(() => repeat(block))
      : enumeratorFor(self, $loop, [], () => new RFloat(Infinity)),
  ),
);
