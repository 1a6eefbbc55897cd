// Threads take turns where they wait. The main thread is never paused, but
// stays on the stack while the rest have their turns; where that is not enough, we refuse.
import { type Pause, suspend } from "../../control/suspension.ts";
import { createClass, isKindOf, nil } from "../../dispatch/classes.ts";
import { className } from "../../dispatch/describe.ts";
import type { Value } from "../../dispatch/model.ts";
import { sleepFor } from "../../host/process.ts";
import { reportUncaught } from "../../loading/report.ts";
import { writeToStandardError } from "../../object/streams.ts";
import { inspect } from "../../values/convert.ts";
import {
  ArgumentErrorClass,
  ExceptionClass,
  NotImplementedErrorClass,
  raise,
  RangeErrorClass,
  type RException,
  SystemExitClass,
  throwError,
  TypeErrorClass,
  unsupported,
} from "../../values/exception.ts";
import { rescued } from "../../values/rescue.ts";
import { Jump } from "../../values/signals.ts";
import { string } from "../../values/string.ts";
import { isNumeric, toDouble } from "../numeric/convert.ts";
import { currentThread, pausedThreads, type RThread, runningThreads } from "./thread.ts";

function fail(thread: RThread, error: RException): void {
  if (isKindOf(error, NotImplementedErrorClass)) throw error;
  const isExit = isKindOf(error, SystemExitClass);
  if (isExit || thread.abortsOnException) runningThreads[0].interruption = () => throwError(error);
  if (isExit) return;
  thread.error = error;
  if (thread.reportsOnException) {
    writeToStandardError(
      string(`${inspect(thread)} terminated with exception (report_on_exception is true):\n`),
    );
    reportUncaught(error);
  }
}

/** Runs a paused thread until it waits or ends. */
export function giveTurn(thread: RThread): void {
  pausedThreads.delete(thread);
  runningThreads.push(thread);
  let result: Value | undefined = nil;
  try {
    result = thread.advance!();
  } catch (thrown) {
    if (!(thrown instanceof Jump && thrown.home === thread.end)) fail(thread, rescued(thrown));
  } finally {
    runningThreads.pop();
    if (result === undefined) pausedThreads.add(thread);
    else Object.assign(thread, { result, isAlive: false });
  }
}

function isReady({ wait, interruption }: RThread): boolean {
  return !wait || !!interruption || wait.isOver();
}

function deadlineOf({ wait }: RThread): number {
  return wait?.deadline ?? 0;
}

function soonest(threads: RThread[]): RThread {
  return threads.reduce((best, thread) => (deadlineOf(thread) < deadlineOf(best) ? thread : best));
}

function raiseDeadlock(): never {
  const fatal = createClass<RException>(ExceptionClass);
  raise(Object.assign(fatal, { name: "fatal", hasPermanentName: true }), "No live threads left. Deadlock?");
}

/** The thread whose time comes first, once it has come. */
function awaitSoonest(waiter: RThread): RThread {
  const next = soonest([waiter, ...pausedThreads]);
  const deadline = deadlineOf(next);
  const isOwed = (outer: RThread): boolean =>
    outer !== waiter && (isReady(outer) || deadlineOf(outer) < deadline);
  if (runningThreads.some(isOwed))
    unsupported("Waiting in a thread that cannot be paused (see docs/objects.md)");
  if (deadline === Infinity && ![...runningThreads, ...pausedThreads].some(({ wait }) => wait?.isSleep))
    raiseDeadlock();
  sleepFor(Math.max(deadline - performance.now(), 0));
  return next;
}

/** Called where the current thread cannot be paused. */
export const threadPause: Pause = () => {
  const waiter = currentThread();
  // Threads that keep each other busy get one turn each beyond the deadline.
  for (let turns = pausedThreads.size; !isReady(waiter); turns--) {
    const mayGoOn = turns > 0 || performance.now() < deadlineOf(waiter);
    const next = (mayGoOn && [...pausedThreads].find(isReady)) || awaitSoonest(waiter);
    if (next === waiter) break;
    giveTurn(next);
  }
  return nil;
};

/** Lets other threads run until `isOver`. Gives false if `seconds` pass first. */
export function waiting(isOver: () => boolean, seconds = Infinity, isSleep = false): boolean {
  if (isOver()) return true;
  const thread = currentThread();
  const end = performance.now() + seconds * 1000;
  const [alarm] = [...thread.alarms]
    .filter(({ time }) => time <= end)
    .sort((one, other) => one.time - other.time);
  thread.wait = { isOver, deadline: alarm?.time ?? end, isSleep };
  try {
    suspend(threadPause);
  } finally {
    thread.wait = undefined;
  }
  const { interruption } = thread;
  thread.interruption = undefined;
  interruption?.();
  if (isOver()) return true;
  if (thread.alarms.delete(alarm)) alarm.ring();
  return false;
}

/** `Kernel#sleep`, which `Thread#wakeup` cuts short. */
export function sleeping(duration?: Value, isEndless = true): Value {
  const [thread, start] = [currentThread(), performance.now()];
  thread.isWoken = false;
  waiting(() => thread.isWoken, toSeconds(duration), isEndless);
  return Math.round((performance.now() - start) / 1000);
}

/** A time limit; nil is none. */
export function toSeconds(value: Value = nil): number {
  if (value === nil) return Infinity;
  if (!isNumeric(value)) raise(TypeErrorClass, `can't convert ${className(value)} into time interval`);
  const seconds = toDouble(value);
  if (Number.isNaN(seconds)) raise(RangeErrorClass, "NaN out of Time range");
  return seconds < 0 ? raise(ArgumentErrorClass, "time interval must not be negative") : seconds;
}
