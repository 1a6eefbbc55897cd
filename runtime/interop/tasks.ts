// `await`. A method, Proc or file that awaits runs in its resumable form, which a task resumes when a promise settles.
import { Coroutine } from "../control/coroutine.ts";
import { currentThreadId, innermostCatch } from "../control/jumps.ts";
import { type Pause, suspend } from "../control/suspension.ts";
import { currentThread } from "../core/thread/thread.ts";
import { allMethods } from "../dispatch/dispatch.ts";
import { version } from "../dispatch/lookup.ts";
import type { Value } from "../dispatch/model.ts";
import { flushOutput } from "../host/output.ts";
import { currentError, saveErrors } from "../values/current-error.ts";
import {
  createError,
  LocalJumpErrorClass,
  NotImplementedErrorClass,
  raise,
  type RException,
  throwError,
} from "../values/exception.ts";
import { rescued } from "../values/rescue.ts";
import { Jump } from "../values/signals.ts";
import { enterRuby } from "./calls.ts";
import { toJavaScript } from "./convert.ts";
import { exceptionFor, thrownFor } from "./errors.ts";
import { foreign, ForeignClass, RForeign } from "./foreign.ts";

/** Until `require "js"`, `await` is just the name of some method, and code that calls it runs as any other. */
export const library = { isLoaded: false };

type Code = (this: unknown, ...values: never[]) => Value;

/** Gives false where no task takes it. */
const pause: Pause = () => false;

/** What the task that has just paused is waiting for. It never rejects. Nothing if it was only looked for. */
let settling: Promise<unknown> | undefined;

/** How many calls of `await` have gone to a method of the program's own. */
let ownAwaits = 0;

/** `JS::Object#await` */
export function awaitPromise(promise: RForeign): Value {
  let outcome: () => Value;
  settling = Promise.resolve(promise.value).then(
    (value) => (outcome = () => promise.result ?? foreign(value)),
    (reason) => (outcome = () => throwError(exceptionFor(reason))),
  );
  if (suspend(pause)) return outcome!();
  raise(
    NotImplementedErrorClass,
    library.isLoaded
      ? "await cannot pause here, since a caller cannot wait (see docs/interop.md)"
      : 'await needs require "js"',
  );
}

/** The receiver of a call of `await`. */
export function awaited(receiver: Value): Value {
  if (!(receiver instanceof RForeign)) ownAwaits++;
  return receiver;
}

class Task {
  readonly coroutine: Coroutine;
  private fiber = currentThread().fiber;

  constructor(work: () => Value) {
    this.coroutine = new Coroutine(work, pause);
    this.coroutine.error = currentError;
  }

  /** Gives its result, or nothing if it waits for `settling`. */
  runOn(): Value | undefined {
    const thread = currentThread();
    const outer = thread.fiber;
    thread.fiber = this.fiber ?? outer;
    try {
      for (;;) {
        const result = this.coroutine.resume(true);
        if (result !== undefined || settling) return result;
      }
    } finally {
      // It may wait inside a fiber that it has resumed.
      this.fiber = thread.fiber?.resumer && thread.fiber;
      if (this.fiber) thread.fiber = outer ?? this.fiber.resumer;
    }
  }

  /** `step` is its next run. No jump can leave a task, since its caller has gone on. */
  follow(
    step: () => Value | undefined,
    finish: (value: Value) => void,
    fail: (error: RException) => void,
  ): void {
    const restoreErrors = saveErrors();
    try {
      const result = step();
      if (result !== undefined) finish(result);
      else void settling!.then(() => this.follow(() => this.runOn(), finish, fail));
    } catch (thrown) {
      fail(
        thrown instanceof Jump
          ? createError(LocalJumpErrorClass, "break from proc-closure")
          : rescued(thrown),
      );
    } finally {
      restoreErrors();
      flushOutput();
    }
  }

  /** `convert` gives what JavaScript sees of the result. */
  promise(step: () => Value | undefined, convert: (value: Value) => unknown = toJavaScript): RForeign {
    let resolve: (value: unknown) => void;
    let reject: (reason: unknown) => void;
    const promise = foreign(new Promise((...settlers) => ([resolve, reject] = settlers)));
    this.follow(
      step,
      (value) => {
        // A promise that is returned is awaited in turn.
        if (!(value instanceof RForeign)) promise.result = value;
        resolve(convert(value));
      },
      (error) => reject(enterRuby(() => thrownFor(error))),
    );
    return promise;
  }
}

/** Runs up to the first pause at once. A task has its own `$!`, and no jump can enter or leave it. */
export function startTask(
  work: () => Value,
  finish: (value: Value) => void,
  fail: (error: RException) => void,
): void {
  const task = new Task(work);
  task.follow(() => task.runOn(), finish, fail);
}

export function promiseOf(work: () => Value, convert?: (value: Value) => unknown): RForeign {
  const task = new Task(work);
  return task.promise(() => task.runOn(), convert);
}

let checkedVersion: number | undefined;
let hasOwnAwait = false;

function programDefinesAwait(): boolean {
  if (checkedVersion !== version && !hasOwnAwait)
    for (const entry of allMethods()) hasOwnAwait ||= entry?.name === "await" && entry.owner !== ForeignClass;
  checkedVersion = version;
  return hasOwnAwait;
}

/**
 * Code that calls `await` gives a promise, unless the `await` is not JavaScript's. That shows only as it runs, so until
 * it waits it is a call like any other. If it reaches no `await` at all, `usesJavaScript` decides.
 */
function runAwaiting(work: () => Value, usesJavaScript: boolean): Value {
  if (!library.isLoaded) return work();
  const task = new Task(work);
  const mayBeOwn = programDefinesAwait() || ownAwaits > 0;
  if (mayBeOwn) Object.assign(task.coroutine, { thread: currentThreadId(), innermostCatch });
  const before = ownAwaits;
  const isOrdinary = (): boolean => ownAwaits > before || (mayBeOwn && !usesJavaScript);
  let result: Value | undefined;
  try {
    result = task.runOn();
  } catch (thrown) {
    if (isOrdinary()) throw thrown;
    return task.promise(() => {
      throw thrown;
    });
  }
  return result !== undefined && isOrdinary() ? result : task.promise(() => result);
}

/** The method or Proc for code that awaits. The code inherits a method's entry, for `super`. */
export function asynchronous(code: Code, usesJavaScript = false): Code {
  const start: Code = function (...values) {
    return runAwaiting(() => code.apply(this, values), usesJavaScript);
  };
  Object.setPrototypeOf(code, start);
  return start;
}

function isBeneathTask(): boolean {
  settling = undefined;
  return suspend(pause) === true;
}

/** A block that awaits. If a task has called it, that waits too. Else it has been kept for later, and is a callback. */
export function awaitingBlock(code: Code, usesJavaScript = false): Code {
  return function (...values) {
    if (isBeneathTask()) return code.apply(this, values);
    return runAwaiting(() => code.apply(this, values), usesJavaScript);
  };
}
