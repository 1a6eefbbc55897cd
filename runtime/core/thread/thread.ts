import { Home } from "../../control/jumps.ts";
import { coreClass, nil, ObjectClass } from "../../object/classes.ts";
import { RObject, type Value } from "../../object/model.ts";
import type { RException } from "../exception/exception.ts";

/** Interrupts a wait at `time`, by raising. */
export interface Alarm {
  time: number;
  ring: () => Value;
}

export class RThread extends RObject {
  /** What it has yet to start; see scheduler.ts. */
  work: (() => Value) | undefined = undefined;
  isAlive = true;
  /** Where `exit` lands. */
  readonly end = new Home();
  result: Value = nil;
  error: RException | undefined = undefined;
  name: Value = nil;
  abortsOnException = false;
  reportsOnException = true;
  priority = 0;
  readonly alarms = new Set<Alarm>();
  /** `Thread#[]` */
  readonly locals = new Map<string, Value>();
  /** `Thread#thread_variable_get` */
  readonly variables = new Map<string, Value>();
}

export const ThreadClass = coreClass("Thread", ObjectClass, RThread);

/** The main thread, then each that the one before it is waiting on. */
export const runningThreads = [new RThread()];

export function currentThread(): RThread {
  return runningThreads[runningThreads.length - 1];
}

export class RMutex extends RObject {
  owner: RThread | undefined = undefined;
}

export class RQueue extends RObject {
  readonly items: Value[] = [];
  isClosed = false;
  /** The `max` of a SizedQueue. */
  capacity = Infinity;
}

export class RCondition extends RObject {
  readonly waiters: RThread[] = [];
}

export const MutexClass = coreClass("Mutex", ObjectClass, RMutex, ThreadClass);
export const QueueClass = coreClass("Queue", ObjectClass, RQueue, ThreadClass);
export const SizedQueueClass = coreClass<RQueue>("SizedQueue", QueueClass, undefined, ThreadClass);
export const ConditionVariableClass = coreClass("ConditionVariable", ObjectClass, RCondition, ThreadClass);
