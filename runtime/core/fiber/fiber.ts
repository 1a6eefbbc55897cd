import { pack } from "../../control/arguments.ts";
import type { Pause, Steps } from "../../control/suspension.ts";
import { coreClass, nil, ObjectClass } from "../../dispatch/classes.ts";
import { type Block, RObject, type Value } from "../../dispatch/model.ts";
import {
  FiberErrorClass,
  LocalJumpErrorClass,
  raise,
  type RException,
  throwError,
  unsupported,
} from "../../values/exception.ts";
import { RHash } from "../../values/hash.ts";
import { Jump } from "../../values/signals.ts";
import { currentThread, type RThread } from "../thread/thread.ts";
import type { Coroutine } from "./coroutine.ts";

export class RFiber extends RObject {
  /** The root fiber has none. */
  body: Block | undefined = undefined;
  /** Nothing until it is first resumed. */
  coroutine: Coroutine | undefined = undefined;
  state: "created" | "resumed" | "resuming" | "suspended" | "terminated" = "created";
  /** What its latest `Fiber.yield` gave. */
  yielded: Value = nil;
  /** What `Fiber#raise` has for that `Fiber.yield` to raise. */
  interruption: RException | undefined = undefined;
  /** While it waits in `transfer`: the fiber that it gave way to, and the values for that. */
  destination: [RFiber, Value[]] | undefined = undefined;
  /** A `resume` is waiting for it, so it can yield. */
  isAwaited = false;
  isBlocking = false;
  storage = new RHash();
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
  const { fiber } = currentThread();
  if (fiber) thread.fiber = Object.assign(rootFiber(thread), { storage: fiber.storage.copy() });
}

export function checkAwaited(): void {
  if (!currentFiber().isAwaited) raise(FiberErrorClass, "attempt to yield on a not resumed fiber");
}

export const fiberPause: Pause = () => {
  const fiber = currentFiber();
  const name = fiber.destination ? "Fiber#transfer" : "Fiber.yield";
  fiber.destination = undefined;
  unsupported(`${name} from code that cannot be suspended (see docs/enumerators.md)`);
};

export function* pauseFiber(values: Value[]): Steps {
  const fiber = currentFiber();
  fiber.yielded = pack(values);
  const answer = yield fiberPause;
  const { interruption } = fiber;
  fiber.interruption = undefined;
  return interruption ? throwError(interruption) : answer;
}

export function checkThread({ thread }: RFiber): void {
  if (thread !== currentThread()) raise(FiberErrorClass, "fiber called across threads");
}

export function checkResumable(fiber: RFiber): void {
  const { state, body, destination, isAwaited } = fiber;
  checkThread(fiber);
  if (state === "terminated") raise(FiberErrorClass, "attempt to resume a terminated fiber");
  if (state === "resumed") raise(FiberErrorClass, "attempt to resume the current fiber");
  if (state === "resuming") raise(FiberErrorClass, "attempt to resume a resuming fiber");
  if (isAwaited) raise(FiberErrorClass, "attempt to resume a resumed fiber (double resume)");
  if (destination) raise(FiberErrorClass, "attempt to resume a transferring fiber");
  if (!body) raise(FiberErrorClass, "uninitialized Fiber");
}

/** Runs `fiber` by way of `enter` until it yields, transfers or ends. */
export function runFiber(fiber: RFiber, enter: () => Value | undefined): Value {
  const outer = currentFiber();
  outer.thread.fiber = fiber;
  fiber.state = "resumed";
  fiber.destination = undefined;
  let isOver = true;
  try {
    const result = enter();
    isOver = result !== undefined;
    return result ?? fiber.yielded;
  } catch (thrown) {
    if (thrown instanceof Jump) raise(LocalJumpErrorClass, "break from proc-closure");
    throw thrown;
  } finally {
    fiber.state = isOver ? "terminated" : "suspended";
    outer.thread.fiber = outer;
  }
}
