// Ways of iterating that several twins share.
import { pack } from "../../control/arguments.ts";
import { Home } from "../../control/jumps.ts";
import { type Steps, steps, suspending } from "../../control/suspension.ts";
import { isKindOf, nil } from "../../dispatch/classes.ts";
import type { Block, MethodFunction, Value } from "../../dispatch/model.ts";
import { $eachWithBlock } from "../../dispatch/selectors.ts";
import { RArray } from "../../values/array.ts";
import { currentError, rethrow, setCurrentError } from "../../values/current-error.ts";
import { StopIterationClass } from "../../values/exception.ts";
import { rescued } from "../../values/rescue.ts";
import { stop } from "../../values/signals.ts";
import { RString } from "../../values/string.ts";
import type { Stage } from "../enumerable/stages.ts";

export function yielding(block: Block, ...values: Value[]): Steps {
  return steps(block, undefined, ...values);
}

/** Calls `each`. Gives `stop` as soon as `visit` does, else what `each` returns. */
export function* eachYield(source: Value, visit: (values: Value[]) => Steps, extra: Value[] = []): Steps {
  const home = new Home();
  const block = suspending(function* (...values) {
    const result = yield* visit(values);
    return result === stop ? home.break(stop) : result;
  });
  try {
    return yield* steps(source[$eachWithBlock], source, block, ...extra);
  } catch (signal) {
    return home.land(signal);
  } finally {
    home.close();
  }
}

export function eachElement(source: Value, visit: (value: Value) => Steps, extra?: Value[]): Steps {
  return eachYield(source, (values) => visit(pack(values)), extra);
}

/** Reads the Array anew at each step, as its own iterators do. */
export function* eachItem(source: RArray, visit: (value: Value, index: number) => Steps): Steps {
  for (let index = 0; index < source.items.length; index++) {
    if ((yield* visit(source.items[index], index)) === stop) return stop;
  }
  return source;
}

function* yieldAll(block: Block, batch: Value[][]): Steps {
  for (const values of batch) if ((yield* yielding(block, ...values)) === stop) return stop;
  return nil;
}

/** A stage cannot pause, so what it emits for one element waits until it is done with that element. */
export function* staging(source: Value, stage: Stage, block: Block): Steps {
  const waiting: Value[][] = [];
  const [accept, finish] = stage((...values) => {
    // One element may lead to endlessly many, which then have to go on without pausing.
    if (waiting.push(values) > 1024) for (const early of waiting.splice(0)) block(...early);
    return nil;
  });
  const result = yield* eachYield(source, function* (values) {
    const isOver = accept(...values) === stop;
    return (yield* yieldAll(block, waiting.splice(0))) === stop || isOver ? stop : nil;
  });
  if (result !== stop) finish?.();
  return (yield* yieldAll(block, waiting)) === stop ? stop : result;
}

/**
 * The twin of any iterator whose elements follow from its receiver and arguments alone: runs it for a
 * batch of them, and then again for a batch as large as all before.
 */
export function* inBatches(self: Value, values: Value[], block: Block, plain: MethodFunction): Steps {
  const source =
    self instanceof RString
      ? new RString(self.text, self.encoding)
      : self instanceof RArray
        ? new RArray(self.items.slice())
        : self;
  for (let done = 0; ;) {
    const batch: Value[][] = [];
    const home = new Home();
    let seen = 0;
    let result: Value | undefined;
    const collect: Block = (...yielded) =>
      seen++ >= done && batch.push(yielded) >= Math.max(done, 64) ? home.leave(nil) : nil;
    try {
      result = plain.call(source, collect, ...values);
    } catch (signal) {
      home.land(signal);
    }
    if ((yield* yieldAll(block, batch)) === stop) return stop;
    if (result !== undefined) return result === source ? self : result;
    done += batch.length;
  }
}

/** Yields to `block` again and again, until it gives `stop` or a StopIteration gives its `result`. */
export function* repeatedly(block: Block, nextValue?: () => Value): Steps {
  const previous = currentError;
  try {
    while ((yield* nextValue ? steps(block, undefined, nextValue()) : steps(block, undefined)) !== stop);
    return stop;
  } catch (thrown) {
    const error = rescued(thrown);
    if (!isKindOf(error, StopIterationClass)) rethrow(error);
    setCurrentError(previous);
    return error.details.result ?? nil;
  }
}
