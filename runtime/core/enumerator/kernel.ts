import { takeCaller } from "../../control/caller.ts";
import { forwardTo } from "../../control/keywords.ts";
import { isKindOf, Kernel, nil } from "../../dispatch/classes.ts";
import {
  many,
  method,
  moduleFunction,
  readingCaller,
  stoppable,
  withKeywords,
} from "../../dispatch/define.ts";
import { selector } from "../../dispatch/dispatch.ts";
import { findMethod } from "../../dispatch/lookup.ts";
import type { Block, MaybeBlock, Value } from "../../dispatch/model.ts";
import { $each } from "../../dispatch/selectors.ts";
import { toMethodName } from "../../values/convert.ts";
import { currentError, leaveRescue, rethrow } from "../../values/current-error.ts";
import { StopIterationClass } from "../../values/exception.ts";
import { RFloat } from "../../values/float.ts";
import { rescued } from "../../values/rescue.ts";
import { stop } from "../../values/signals.ts";
import { EnumeratorClass, enumeratorFor, LazyClass, lendingCaller, type REnumerator } from "./enumerator.ts";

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

/** Not by `untilStopIteration`: a fiber most often pauses in here, and each frame adds to the cost of that. */
function repeat(block: Block): Value {
  const previous = currentError;
  try {
    while (block() !== stop);
    return stop;
  } catch (thrown) {
    const error = rescued(thrown);
    return isKindOf(error, StopIterationClass) ? (error.details.result ?? nil) : rethrow(error);
  } finally {
    leaveRescue(previous);
  }
}

moduleFunction(
  Kernel,
  "loop",
  0,
  0,
  stoppable((self, block) =>
    block ? repeat(block) : enumeratorFor(self, $loop, [], () => new RFloat(Infinity)),
  ),
);
