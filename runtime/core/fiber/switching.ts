// Passing control between fibers. A fiber that transfers pauses, and whoever was running it runs the next.
import { pack } from "../../control/arguments.ts";
import { Coroutine } from "../../control/coroutine.ts";
import { forwardTo } from "../../control/keywords.ts";
import { nil } from "../../dispatch/classes.ts";
import type { Traits, Value } from "../../dispatch/model.ts";
import { isLinked } from "../../dispatch/reflection.ts";
import {
  FiberErrorClass,
  LocalJumpErrorClass,
  raise,
  RException,
  throwError,
  unsupported,
} from "../../values/exception.ts";
import { Jump } from "../../values/signals.ts";
import { backIn, checkThread, currentFiber, fiberPause, pauseFiber, type RFiber } from "./fiber.ts";

const withoutTraits: Traits = {};

function start(fiber: RFiber, values: Value[]): Coroutine {
  const body = fiber.body!;
  return (fiber.coroutine = new Coroutine(() => body(...forwardTo(body, values)), fiberPause));
}

/** Runs `fiber` until it yields, transfers or ends. */
function runFiber(fiber: RFiber, values: Value[]): Value {
  const { thread } = fiber;
  const outer = thread.fiber;
  const coroutine = fiber.coroutine ?? start(fiber, values);
  thread.fiber = fiber;
  fiber.state = "resumed";
  fiber.destination = undefined;
  let result: Value | undefined = nil;
  try {
    result = coroutine.resume(pack(forwardTo(withoutTraits, values)));
  } catch (thrown) {
    if (!(thrown instanceof Jump) || thrown.home === thread.end) throw thrown;
    if (thrown.home !== fiber.end) raise(LocalJumpErrorClass, "break from proc-closure");
  } finally {
    fiber.state = result === undefined ? "suspended" : "terminated";
    thread.fiber = outer;
  }
  return result ?? fiber.yielded;
}

/** `Fiber#resume`, once it is known to be allowed. */
export function switchTo(fiber: RFiber, values: Value[]): Value {
  const resumer = currentFiber();
  resumer.state = "resuming";
  fiber.resumer = resumer;
  let value: Value;
  try {
    value = runFiber(fiber, values);
    if (isLinked(transfer) && fiber.destination) value = followTransfers(fiber);
  } finally {
    fiber.resumer = undefined;
    resumer.state = "resumed";
  }
  return resumer.interruption ? backIn(value) : value;
}

/** Goes on until `origin` yields or ends or, if it is the root, has its turn again. It follows any fiber that ends. */
function followTransfers(origin: RFiber): Value {
  let [next, values] = origin.destination!;
  while (next.body) {
    const fiber = next;
    let value: Value = nil;
    try {
      value = runFiber(fiber, values);
    } catch (thrown) {
      if (fiber === origin || !origin.body || !(thrown instanceof RException)) throw thrown;
      origin.interruption = () => throwError(thrown);
    }
    if (fiber === origin && !fiber.destination) return value;
    [next, values] = fiber.destination ?? [origin, [value]];
  }
  return next === origin ? pack(values) : unsupported("Fiber#transfer to the root from beneath a `resume`");
}

export function transfer(target: RFiber, values: Value[]): Value {
  const fiber = currentFiber();
  checkThread(target);
  if (target === fiber) return pack(values);
  if (target.state === "terminated") raise(FiberErrorClass, "dead fiber called");
  if (target.state === "resuming") raise(FiberErrorClass, "attempt to transfer to a resuming fiber");
  if (target.state === "suspended" && !target.destination)
    raise(FiberErrorClass, "attempt to transfer to a yielding fiber");
  fiber.destination = [target, values];
  if (fiber.body) return pauseFiber();
  fiber.state = "suspended";
  try {
    return backIn(followTransfers(fiber));
  } finally {
    fiber.state = "resumed";
    fiber.destination = undefined;
  }
}
