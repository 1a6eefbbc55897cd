// JavaScript can only suspend a generator, so a method or block that may have to pause has a twin: the
// same code as a generator function, called in the same way. See docs/enumerators.md.
import type { Block, MethodFunction, Traits, Value } from "../dispatch/model.ts";
import { type Caller, lend, takeCaller } from "./caller.ts";

/**
 * What a twin yields in order to pause. A driver knows its own by identity. Where nothing can pause,
 * because a plain function is in the way, it is called instead, and gives the value to carry on with.
 */
export type Pause = () => Value;

export type Steps = Generator<Pause, Value, Value>;

export type Twin = (this: never, ...values: never[]) => Steps;

type Callable = Traits & ((this: never, ...values: never[]) => Value);

// eslint-disable-next-line require-yield -- These steps are over before they begin.
export function* finished(value: Value): Steps {
  return value;
}

/** `callee.call(receiver, ...values)` from a twin. */
export function steps(callee: Callable, receiver: unknown, ...values: unknown[]): Steps {
  const { twin } = callee;
  return twin ? Reflect.apply(twin, receiver, values) : finished(Reflect.apply(callee, receiver, values));
}

/** `steps`, for a callee that may act on its caller's frame. It does so at once, or not at all. */
export function stepsFrom(
  caller: Caller,
  callee: MethodFunction,
  receiver: Value,
  ...values: unknown[]
): Steps {
  lend(caller, callee);
  try {
    return steps(callee, receiver, ...values);
  } finally {
    takeCaller();
  }
}

export function withTwin<Plain extends object>(plain: Plain, twin: Twin): Plain {
  (plain as Traits).twin = twin;
  return plain;
}

/** The twin inherits the method's entry, which `super` and `__method__` read from the running function. */
export function methodWithTwin(plain: MethodFunction, twin: Twin): MethodFunction {
  return withTwin(plain, Object.setPrototypeOf(twin, plain));
}

/** Runs on until the end, or until `awaited` comes. Any other pause is settled where it stands. */
export function runUntil(
  running: Steps,
  awaited: Pause | undefined,
  state: IteratorResult<Pause, Value>,
): IteratorResult<Pause, Value> {
  while (!state.done && state.value !== awaited) {
    let answer: Value;
    try {
      answer = state.value();
    } catch (thrown) {
      state = running.throw(thrown);
      continue;
    }
    state = running.next(answer);
  }
  return state;
}

/** Runs a twin where nothing can pause. */
export function runToEnd(running: Steps): Value {
  return runUntil(running, undefined, running.next()).value as Value;
}

/** A block that exists only as a twin. Plain code that calls it runs it to its end. */
export function suspending(twin: (this: never, ...values: Value[]) => Steps): Block {
  // V8 would make a prototype for each new generator function, which takes as long as the rest of its first call.
  twin.prototype = finished.prototype;
  const block: Block = function (...values) {
    return runToEnd(Reflect.apply(twin, this, values));
  };
  return withTwin(block, twin);
}
