// Threads take turns where they wait. The main thread is never paused: it stays on the stack, and runs the others.
import { type Pause, suspend } from "../../control/suspension.ts";
import { createClass, isKindOf, nil } from "../../dispatch/classes.ts";
import { className, defaultText } from "../../dispatch/describe.ts";
import type { Value } from "../../dispatch/model.ts";
import type { RClass } from "../../dispatch/modules.ts";
import { sleepFor } from "../../host/process.ts";
import { reportUncaught } from "../../loading/report.ts";
import { featuresLoading } from "../../loading/require.ts";
import { writeToStandardError } from "../../object/streams.ts";
import { inspect } from "../../values/convert.ts";
import {
  ArgumentErrorClass,
  ExceptionClass,
  raise,
  RangeErrorClass,
  type RException,
  SystemExitClass,
  TypeErrorClass,
} from "../../values/exception.ts";
import { rescued } from "../../values/rescue.ts";
import { Jump } from "../../values/signals.ts";
import { string } from "../../values/string.ts";
import { isNumeric, toDouble } from "../numeric/convert.ts";
import { refusePause } from "../fiber/refusal.ts";
import { isInterrupted, takeInterruptions } from "./interruptions.ts";
import { currentThread, now, pausedThreads, type RThread, runningThreads, type WaitKind } from "./thread.ts";

/** What the class methods of Thread have set. */
export const threadDefaults = { abortsOnException: false, reportsOnException: true, ignoresDeadlock: false };

function fail(thread: RThread, error: RException): void {
  const isExit = isKindOf(error, SystemExitClass);
  if (isExit || thread.abortsOnException || threadDefaults.abortsOnException)
    runningThreads[0].interruptions.push(error);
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
  thread.loadingAtTurn = featuresLoading();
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

function isReady(thread: RThread): boolean {
  return !thread.wait || isInterrupted(thread) || thread.wait.isOver();
}

function firstReady(): RThread | undefined {
  for (const thread of pausedThreads) if (isReady(thread)) return thread;
}

function deadlineOf({ wait }: RThread): number {
  return wait?.deadline ?? 0;
}

function soonest(waiter: RThread): RThread {
  let best = waiter;
  for (const thread of pausedThreads) if (deadlineOf(thread) < deadlineOf(best)) best = thread;
  return best;
}

let FatalClass: RClass<RException> | undefined;

function raiseDeadlock(threads: RThread[]): never {
  FatalClass ??= Object.assign(createClass<RException>(ExceptionClass), {
    name: "fatal",
    hasPermanentName: true,
  });
  const lines = threads.map(({ location }, index) => {
    const title = defaultText(threads[index]).slice(0, -1);
    return `* ${title} ${location ? `${location} ` : ""}sleep_forever>\n`;
  });
  const count = `${threads.length} threads, ${threads.length} sleeps`;
  raise(FatalClass, `No live threads left. Deadlock?\n${count}\n${lines.join("")}`);
}

/** The thread whose time comes first, once it has come. */
function awaitSoonest(waiter: RThread): RThread {
  const next = soonest(waiter);
  const deadline = deadlineOf(next);
  if (deadline <= now()) return next;
  const isOwed = (outer: RThread): boolean =>
    outer !== waiter && (isReady(outer) || deadlineOf(outer) < deadline);
  if (runningThreads.some(isOwed)) refusePause("a thread");
  const threads = [...runningThreads, ...pausedThreads];
  if (
    deadline === Infinity &&
    !threadDefaults.ignoresDeadlock &&
    !threads.some(({ wait }) => wait?.kind === "sleep")
  )
    raiseDeadlock(threads);
  while (now() < deadline) sleepFor(deadline - now());
  return next;
}

/** Threads that keep each other busy go first, but not for ever. */
const turnsPerLook = 64;
let turnCount = 0;

function nextThread(waiter: RThread): RThread {
  const overdue = ++turnCount % turnsPerLook === 0 && soonest(waiter);
  return overdue && deadlineOf(overdue) <= now() ? overdue : (firstReady() ?? awaitSoonest(waiter));
}

/** Called where the current thread cannot be paused. */
export const threadPause: Pause = () => {
  const waiter = currentThread();
  for (let next; !isReady(waiter) && (next = nextThread(waiter)) !== waiter;) giveTurn(next);
  return nil;
};

/** Lets other threads run until `isOver`. Gives false if `seconds` pass first. */
export function waiting(isOver: () => boolean, seconds = Infinity, kind: WaitKind = "block"): boolean {
  if (isOver()) return true;
  const thread = currentThread();
  const end = seconds === Infinity ? seconds : now() + seconds * 1000;
  do {
    let deadline = end;
    for (const { time } of thread.alarms) deadline = Math.min(deadline, time);
    thread.wait = { isOver, deadline, kind };
    try {
      suspend(threadPause);
    } finally {
      thread.wait = thread.turnEnd = undefined;
    }
    // It may have had its turn late, but the wait was over before the alarm.
    if (thread.interruptions.length > 0 || (deadline < end && !isOver()))
      takeInterruptions(thread, kind !== "pass");
    if (isOver()) return true;
  } while (now() < end);
  return false;
}

/** `Thread.pass` */
export function pass(): Value {
  waiting(() => false, 0, "pass");
  return nil;
}

/** `Kernel#sleep`, which `Thread#wakeup` cuts short. */
export function sleeping(duration?: Value, kind: WaitKind = "sleep"): Value {
  const [thread, start] = [currentThread(), now()];
  thread.isWoken = false;
  waiting(() => thread.isWoken, toSeconds(duration), kind);
  return Math.round((now() - start) / 1000);
}

/** A time limit; nil is none. */
export function toSeconds(value: Value = nil): number {
  if (value === nil) return Infinity;
  if (!isNumeric(value)) raise(TypeErrorClass, `can't convert ${className(value)} into time interval`);
  const seconds = toDouble(value);
  if (Number.isNaN(seconds)) raise(RangeErrorClass, "NaN out of Time range");
  return seconds < 0 ? raise(ArgumentErrorClass, "time interval must not be negative") : seconds;
}
