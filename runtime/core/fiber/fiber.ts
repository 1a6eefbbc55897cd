import type { Coroutine } from "../../control/coroutine.ts";
import { Home } from "../../control/jumps.ts";
import { type Pause, suspend } from "../../control/suspension.ts";
import { coreClass, nil, ObjectClass } from "../../dispatch/classes.ts";
import { type Block, RObject, type Value } from "../../dispatch/model.ts";
import { FiberErrorClass, raise } from "../../values/exception.ts";
import type { RHash } from "../../values/hash.ts";
import { currentThread, type RThread } from "../thread/thread.ts";
import { refusePause } from "./refusal.ts";

export class RFiber extends RObject {
  /** The root fiber has none. */
  body: Block | undefined = undefined;
  /** Nothing until it is first resumed. */
  coroutine: Coroutine | undefined = undefined;
  state: "created" | "resumed" | "resuming" | "suspended" | "terminated" = "created";
  /** What its latest `Fiber.yield` gave. */
  yielded: Value = nil;
  /** Raises or jumps out of that `Fiber.yield`, for `Fiber#raise` and `Fiber#kill`. */
  interruption: (() => Value) | undefined = undefined;
  /** While it waits in `transfer`: the fiber that it gave way to, and the values for that. */
  destination: [RFiber, Value[]] | undefined = undefined;
  /** The fiber whose `resume` is waiting for it, so that it can yield. */
  resumer: RFiber | undefined = undefined;
  isBlocking = false;
  /** Where `kill` lands. */
  readonly end = new Home();
  /** Nothing while it is empty. */
  storage: RHash | undefined = undefined;
  /** `Thread#[]` */
  locals = new Map<string, Value>();
  readonly thread = currentThread();
}

export const FiberClass = coreClass("Fiber", ObjectClass, RFiber);

function rootFiber(thread: RThread): RFiber {
  return Object.assign(new RFiber(), { state: "resumed", isBlocking: true, locals: thread.locals, thread });
}

export function currentFiber(): RFiber {
  const thread = currentThread();
  return (thread.fiber ??= rootFiber(thread));
}

/** A new thread starts with a copy of the storage of the fiber that made it. */
export function inheritStorage(thread: RThread): void {
  const storage = currentThread().fiber?.storage?.copy();
  if (storage) thread.fiber = Object.assign(rootFiber(thread), { storage });
}

export const fiberPause: Pause = () => {
  currentFiber().destination = undefined;
  return refusePause("a fiber");
};

/** Gives `value`, unless something has interrupted the current fiber while it was away. */
export function backIn(value: Value): Value {
  const fiber = currentFiber();
  const { interruption } = fiber;
  if (!interruption) return value;
  fiber.interruption = undefined;
  return interruption();
}

export function pauseFiber(): Value {
  return suspend(fiberPause, backIn);
}

/** `Fiber.yield` */
export function yieldFiber(value: Value): Value {
  const fiber = currentFiber();
  if (!fiber.resumer) raise(FiberErrorClass, "attempt to yield on a not resumed fiber");
  fiber.yielded = value;
  return pauseFiber();
}

export function checkThread({ thread }: { thread: RThread }): void {
  if (thread !== currentThread()) raise(FiberErrorClass, "fiber called across threads");
}

export function checkResumable(fiber: RFiber): void {
  const { state, body, destination, resumer } = fiber;
  if (state === "terminated") raise(FiberErrorClass, "attempt to resume a terminated fiber");
  checkThread(fiber);
  if (state === "resumed") raise(FiberErrorClass, "attempt to resume the current fiber");
  if (resumer) raise(FiberErrorClass, "attempt to resume a resumed fiber (double resume)");
  if (state === "resuming") raise(FiberErrorClass, "attempt to resume a resuming fiber");
  if (destination) raise(FiberErrorClass, "attempt to resume a transferring fiber");
  if (!body) raise(FiberErrorClass, "uninitialized Fiber");
}
