import { preparationTime } from "../../control/forms.ts";
import { Home } from "../../control/jumps.ts";
import { coreClass, nil, ObjectClass } from "../../dispatch/classes.ts";
import { RObject, type Value } from "../../dispatch/model.ts";
import type { RModule } from "../../dispatch/modules.ts";
import type { RException } from "../../values/exception.ts";
import type { RFiber } from "../fiber/fiber.ts";

/** Raises `error` in its thread at `time`. */
export interface Alarm {
  time: number;
  error: RException;
}

export type Interruption = RException | "kill";

export type Timing = "immediate" | "on_blocking" | "never";

/** An endless "sleep" is not a deadlock, and a thread that lets others "pass" is still running. */
export type WaitKind = "block" | "sleep" | "pass";

interface Wait {
  isOver: () => boolean;
  deadline: number;
  kind: WaitKind;
}

/** An object, since V8 takes a field for a constant until it first changes. */
export const turns = { areShared: false };

/** The clock that threads go by, in milliseconds. It stands still for the compiler, which would upset their order. */
export function now(): number {
  return performance.now() - preparationTime;
}

export class RThread extends RObject {
  /** Runs it until it waits, or gives its result; see scheduler.ts. */
  advance: (() => Value | undefined) | undefined = undefined;
  hasStarted = false;
  wait: Wait | undefined = undefined;
  readonly interruptions: Interruption[] = [];
  /** What `handle_interrupt` has said, from the outside in. */
  masks: [RModule, Timing][] = [];
  /** When it must let others run. Nothing until it has been busy for a moment. */
  turnEnd: number | undefined = undefined;
  /** How many files were being required when its turn began. */
  loadingAtTurn = 0;
  isWoken = false;
  isAlive = true;
  /** Where `exit` lands. */
  readonly end = new Home();
  result: Value = nil;
  error: RException | undefined = undefined;
  name: Value = nil;
  /** Its block's file and line. */
  location: string | undefined = undefined;
  isKilled = false;
  /** Nothing for the default group. */
  group: Value | undefined = undefined;
  abortsOnException = false;
  reportsOnException = true;
  priority = 0;
  readonly alarms = new Set<Alarm>();
  /** The fiber that it is in, once the program has used or asked for one. */
  fiber: RFiber | undefined = undefined;
  /** `Thread#[]`, for its first fiber. */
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

/** What `Thread#[]` reads: each fiber has its own. */
export function localsOf(thread: RThread): Map<string, Value> {
  return (thread.fiber ?? thread).locals;
}

export class RMutex extends RObject {
  owner: RThread | undefined = undefined;
  /** Tells the owner's fibers apart. */
  ownerLocals: unknown = undefined;
}

export class RQueue extends RObject {
  private items: Value[] = [];
  /** How many of `items` have been taken. `shift` would move all the others each time. */
  private taken = 0;
  isClosed = false;
  waiterCount = 0;
  /** The `max` of a SizedQueue. */
  capacity = Infinity;

  get itemCount(): number {
    return this.items.length - this.taken;
  }

  addItem(item: Value): void {
    this.items.push(item);
  }

  takeItem(): Value {
    if (this.itemCount === 0) return nil;
    const item = this.items[this.taken];
    this.items[this.taken++] = nil;
    if (this.taken > 64 + this.itemCount) this.keepLast(this.itemCount);
    return item;
  }

  keepLast(count: number): void {
    this.items = this.items.slice(this.items.length - count);
    this.taken = 0;
  }
}

export class RCondition extends RObject {
  readonly waiters: RThread[] = [];
}

export const MutexClass = coreClass("Mutex", ObjectClass, RMutex, ThreadClass);
export const QueueClass = coreClass("Queue", ObjectClass, RQueue, ThreadClass);
export const SizedQueueClass = coreClass<RQueue>("SizedQueue", QueueClass, undefined, ThreadClass);
export const ConditionVariableClass = coreClass("ConditionVariable", ObjectClass, RCondition, ThreadClass);
