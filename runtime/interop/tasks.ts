// `await`. A method, Proc or file that awaits is a generator, which a task resumes when a promise settles.
import { inThread, newThread } from "../control/jumps.ts";
import { type Pause, runToEnd, runUntil, type Steps, suspending, type Twin } from "../control/suspension.ts";
import { installTwins } from "../core/twins/registry.ts";
import { nil } from "../dispatch/classes.ts";
import type { Block, Value } from "../dispatch/model.ts";
import { flushOutput } from "../host/output.ts";
import { saveErrors } from "../values/current-error.ts";
import { NotImplementedErrorClass, raise, type RException, throwError } from "../values/exception.ts";
import { rescued } from "../values/rescue.ts";
import { enterRuby } from "./calls.ts";
import { toJavaScript } from "./convert.ts";
import { exceptionFor, thrownFor } from "./errors.ts";
import { foreign, RForeign } from "./foreign.ts";

/** Until `require "js"`, `await` is just the name of some method, and code that calls it runs as any other. */
export const library = { isLoaded: false };

export function refuseAwait(): never {
  raise(
    NotImplementedErrorClass,
    library.isLoaded
      ? "await cannot pause here, since a caller cannot wait (see docs/interop.md)"
      : 'await needs require "js"',
  );
}

/** Where no task takes the pause, the `await` goes on with no outcome, and raises from its own line. */
const pause: Pause = () => nil;

/** What the task that has just paused is waiting for. It never rejects. */
let settling: Promise<unknown>;

export function* awaiting(promise: RForeign): Steps {
  let outcome: () => Value = refuseAwait;
  settling = Promise.resolve(promise.value).then(
    (value) => (outcome = () => promise.result ?? foreign(value)),
    (reason) => (outcome = () => throwError(exceptionFor(reason))),
  );
  yield pause;
  return outcome();
}

/** Runs up to the first pause at once. A task has its own `$!`, and no jump can enter or leave it. */
export function startTask(
  running: Steps,
  finish: (value: Value) => void,
  fail: (error: RException) => void,
): void {
  installTwins();
  const thread = newThread();
  let restoreOwn = saveErrors();

  function advance(): void {
    const restoreOuter = saveErrors();
    restoreOwn();
    try {
      const state = inThread(thread, () => runUntil(running, pause, running.next(nil)));
      if (state.done) finish(state.value);
      else void settling.then(advance);
    } catch (thrown) {
      fail(rescued(thrown));
    } finally {
      restoreOwn = saveErrors();
      restoreOuter();
      flushOutput();
    }
  }

  advance();
}

/** `convert` gives what JavaScript sees of the result. */
export function promiseOf(running: Steps, convert: (value: Value) => unknown = toJavaScript): RForeign {
  let resolve: (value: unknown) => void;
  let reject: (reason: unknown) => void;
  const promise = foreign(new Promise((...settlers) => ([resolve, reject] = settlers)));
  startTask(
    running,
    (value) => {
      // A promise that is returned is awaited in turn.
      if (!(value instanceof RForeign)) promise.result = value;
      resolve(convert(value));
    },
    (error) => reject(enterRuby(() => thrownFor(error))),
  );
  return promise;
}

/** A block that awaits, for an iterator to call by way of its twin. */
export function awaitingBlock(twin: Parameters<typeof suspending>[0]): Block {
  return Object.assign(suspending(twin), { awaits: true });
}

/** The method or block for code that awaits. The generator inherits a method's entry, for `super`. */
export function asynchronous(twin: Twin): (...values: never[]) => Value {
  function start(this: never, ...values: never[]): Value {
    const running = twin.apply(this, values);
    return library.isLoaded ? promiseOf(running) : runToEnd(running);
  }
  Object.setPrototypeOf(twin, start);
  return start;
}
