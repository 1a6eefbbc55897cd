import { Home } from "../../control/jumps.ts";
import { coreClass, nil, ObjectClass } from "../../object/classes.ts";
import { RObject, type Value } from "../../object/model.ts";
import type { RException } from "../exception/exception.ts";

/** Interrupts a wait at `time`, by raising. */
export interface Alarm {
  time: number;
  ring: () => Value;
}

interface Wait {
  isOver: () => boolean;
  deadline: number;
  /** An endless `sleep` is not a deadlock. */
  isSleep: boolean;
}

export class RThread extends RObject {
  /** Runs it until it waits, or gives its result; see scheduler.ts. */
  advance: (() => Value | undefined) | undefined = undefined;
  hasStarted = false;
  wait: Wait | undefined = undefined;
  /** Raises or jumps out of its wait, at its next turn. */
  interruption: (() => Value) | undefined = undefined;
  isWoken = false;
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

/** The other live threads, in the order of their turns. */
export const pausedThreads = new Set<RThread>();

export function currentThread(): RThread {
  return runningThreads[runningThreads.length - 1];
}

export class RMutex extends RObject {
  owner: RThread | undefined = undefined;
}

export class RQueue extends RObject {
  readonly items: Value[] = [];
  isClosed = false;
  waiterCount = 0;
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
