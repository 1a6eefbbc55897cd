// Passing control between fibers. A fiber that transfers pauses, and whoever was running it runs the next.
import { pack } from "../../control/arguments.ts";
import { forwardTo } from "../../control/keywords.ts";
import { finished, type Steps, steps } from "../../control/suspension.ts";
import { nil } from "../../dispatch/classes.ts";
import type { Traits, Value } from "../../dispatch/model.ts";
import { isLinked } from "../../dispatch/reflection.ts";
import { FiberErrorClass, raise, RException, unsupported } from "../../values/exception.ts";
import { Coroutine } from "./coroutine.ts";
import { checkThread, currentFiber, fiberPause, pauseFiber, type RFiber, runFiber } from "./fiber.ts";

const withoutTraits: Traits = {};

export function advance(fiber: RFiber, values: Value[]): Value | undefined {
  fiber.coroutine ??= new Coroutine(
    () => steps(fiber.body!, undefined, ...forwardTo(fiber.body!, values)),
    fiberPause,
  );
  return fiber.coroutine.resume(pack(forwardTo(withoutTraits, values)));
}

/** Runs `fiber` by way of `enter` until it yields or ends. */
export function switchTo(fiber: RFiber, enter: () => Value | undefined): Value {
  const resumer = currentFiber();
  resumer.state = "resuming";
  fiber.isAwaited = true;
  try {
    const value = runFiber(fiber, enter);
    return isLinked(transferring) && fiber.destination ? followTransfers(fiber) : value;
  } finally {
    fiber.isAwaited = false;
    resumer.state = "resumed";
  }
}

/** Goes on until `origin` yields or ends or, if it is the root, has its turn again. It follows any fiber that ends. */
function followTransfers(origin: RFiber): Value {
  let [next, values] = origin.destination!;
  while (next.body) {
    const fiber = next;
    let value: Value = nil;
    try {
      value = runFiber(fiber, () => advance(fiber, values));
    } catch (thrown) {
      if (fiber === origin || !origin.body || !(thrown instanceof RException)) throw thrown;
      origin.interruption = thrown;
    }
    if (fiber === origin && !fiber.destination) return value;
    [next, values] = fiber.destination ?? [origin, [value]];
  }
  return next === origin ? pack(values) : unsupported("Fiber#transfer to the root from beneath a `resume`");
}

export function transferring(target: RFiber, values: Value[]): Steps {
  const fiber = currentFiber();
  checkThread(target);
  if (target === fiber) return finished(pack(values));
  if (target.state === "terminated") raise(FiberErrorClass, "dead fiber called");
  if (target.state === "resuming") raise(FiberErrorClass, "attempt to transfer to a resuming fiber");
  if (target.state === "suspended" && !target.destination)
    raise(FiberErrorClass, "attempt to transfer to a yielding fiber");
  fiber.destination = [target, values];
  if (fiber.body) return pauseFiber([]);
  fiber.state = "suspended";
  try {
    return finished(followTransfers(fiber));
  } finally {
    fiber.state = "resumed";
    fiber.destination = undefined;
  }
}
