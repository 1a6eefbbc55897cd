// JavaScript cannot suspend a running function, so a thread starts only when another has to wait, and
// then runs to its end. That is one of the orders that Ruby allows. Where it is not enough, we refuse.
import { inThread, Jump, newThread } from "../../control/jumps.ts";
import { currentError, rescued, setCurrentError } from "../../control/rescue.ts";
import { sleepFor } from "../../host/process.ts";
import { createClass, isKindOf, nil } from "../../object/classes.ts";
import { inspect } from "../../object/convert.ts";
import { className } from "../../object/describe.ts";
import type { Value } from "../../object/model.ts";
import {
  ArgumentErrorClass,
  ExceptionClass,
  NotImplementedErrorClass,
  raise,
  type RException,
  SystemExitClass,
  TypeErrorClass,
  unsupported,
} from "../exception/exception.ts";
import { reportUncaught } from "../exception/report.ts";
import { writeToStandardError } from "../io/printing.ts";
import { isNumeric, toDouble } from "../numeric/convert.ts";
import { string } from "../string/string.ts";
import { currentThread, type RThread, runningThreads } from "./thread.ts";

export const unstartedThreads: RThread[] = [];

/** What each running thread but the innermost is waiting for. */
const waits: { isOver: () => boolean; deadline: number }[] = [];

function fail(thread: RThread, error: RException): void {
  if (isKindOf(error, NotImplementedErrorClass) || isKindOf(error, SystemExitClass)) throw error;
  thread.error = error;
  if (thread.reportsOnException) {
    writeToStandardError(
      string(`${inspect(thread)} terminated with exception (report_on_exception is true):\n`),
    );
    reportUncaught(error);
  }
  if (thread.abortsOnException) throw error;
}

function run(thread: RThread): void {
  const { work } = thread;
  const previous = currentError;
  thread.work = undefined;
  runningThreads.push(thread);
  setCurrentError(nil);
  try {
    if (work) thread.result = inThread(newThread(), work);
  } catch (thrown) {
    if (!(thrown instanceof Jump && thrown.home === thread.end)) fail(thread, rescued(thrown));
  } finally {
    thread.isAlive = false;
    runningThreads.pop();
  }
  setCurrentError(previous);
}

/** Lets other threads run until `isOver`. Answers false if `seconds` pass first. */
export function waitUntil(isOver: () => boolean, seconds = Infinity): boolean {
  const { alarms } = currentThread();
  const [alarm] = [...alarms].sort((first, second) => first.time - second.time);
  const left = alarm && Math.max(alarm.time - performance.now(), 0) / 1000;
  if (!alarm || left > seconds) return waitAtMost(isOver, seconds);
  if (waitAtMost(isOver, left)) return true;
  alarms.delete(alarm);
  alarm.ring();
  return false;
}

function waitAtMost(isOver: () => boolean, seconds: number): boolean {
  const deadline = performance.now() + seconds * 1000;
  waits.push({ isOver, deadline });
  try {
    while (!isOver() && unstartedThreads.length > 0) run(unstartedThreads.shift()!);
  } finally {
    waits.pop();
  }
  if (isOver()) return true;
  if (seconds === 0) return false;
  if (waits.some((outer) => outer.deadline <= deadline || outer.isOver()))
    unsupported("Switching between running threads");
  if (seconds === Infinity) {
    const fatal = Object.assign(createClass<RException>(ExceptionClass), {
      name: "fatal",
      hasPermanentName: true,
    });
    raise(fatal, "No live threads left. Deadlock?");
  }
  sleepFor(Math.max(deadline - performance.now(), 0));
  return false;
}

/** A time limit; nil is none. */
export function toSeconds(value: Value = nil): number {
  if (value === nil) return Infinity;
  if (!isNumeric(value)) raise(TypeErrorClass, `can't convert ${className(value)} into time interval`);
  const seconds = toDouble(value);
  return seconds < 0 ? raise(ArgumentErrorClass, "time interval must not be negative") : seconds;
}
