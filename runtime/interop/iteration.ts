// `each` as a JavaScript iterator.
import { pack } from "../control/arguments.ts";
import { Coroutine } from "../control/coroutine.ts";
import { Home } from "../control/jumps.ts";
import { type Pause, suspend } from "../control/suspension.ts";
import { REnumerator } from "../core/enumerator/enumerator.ts";
import { refusePause } from "../core/fiber/refusal.ts";
import { RRange } from "../core/range/range.ts";
import { nil } from "../dispatch/classes.ts";
import { followedSelector, selector } from "../dispatch/dispatch.ts";
import type { RObject, Value } from "../dispatch/model.ts";
import { isUserDefined } from "../values/probing.ts";
import { enterRuby } from "./calls.ts";
import { toJavaScript } from "./convert.ts";

// The model follows what JavaScript can call.
const $each = followedSelector("each");
const $succ = selector("succ", 0);

export function isIterable(source: RObject): boolean {
  return !source[$each].isStub;
}

/** Pauses `each` after every element. */
function* iteratePausing(source: RObject): Generator<unknown> {
  const pause: Pause = () => refusePause("`each`");
  const end = new Home();
  let element: unknown;
  function offer(...values: Value[]): Value {
    element = toJavaScript(pack(values));
    return suspend(pause) ? nil : end.leave(nil);
  }
  function work(): Value {
    try {
      return source[$each](offer);
    } catch (signal) {
      return end.land(signal);
    }
  }
  const coroutine = new Coroutine(work, pause, true);
  const hasPaused = (goesOn: boolean): boolean => enterRuby(() => coroutine.resume(goesOn)) === undefined;
  while (hasPaused(true)) {
    let isLeft = true;
    try {
      yield element;
      isLeft = false;
    } finally {
      // A loop that is left early runs the `ensure` clauses that are open.
      while (isLeft && hasPaused(false));
    }
  }
}

/** A Range that may be very long is walked from outside, which spares a bundle all that pausing takes. */
function* iterateRange({ begin, end, excludesEnd }: RRange): Generator<unknown> {
  const beyond = typeof end === "number" ? end + Number(!excludesEnd) : Infinity;
  for (
    let value = begin;
    typeof value !== "number" || value < beyond;
    value = enterRuby(() => value[$succ](null))
  )
    yield toJavaScript(value);
}

function mayBeLong({ begin, end }: RRange): boolean {
  if (typeof begin !== "number") return end === nil && !begin[$succ].isStub;
  return end === nil || typeof end === "number" || toJavaScript(end) === Infinity;
}

export function iterate(source: RObject): Iterator<unknown> {
  if (source instanceof REnumerator || isUserDefined(source[$each])) return iteratePausing(source);
  if (source instanceof RRange && mayBeLong(source)) return iterateRange(source);
  // Any other `each` is of a finite collection.
  const elements: unknown[] = [];
  enterRuby(() =>
    source[$each]((...values) => {
      elements.push(toJavaScript(pack(values)));
      return nil;
    }),
  );
  return elements.values();
}
