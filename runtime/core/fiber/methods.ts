import { pack } from "../../control/arguments.ts";
import { noBlock } from "../../control/jumps.ts";
import { withVariants } from "../../dispatch/arity.ts";
import { nil, singletonOf } from "../../dispatch/classes.ts";
import { many, method, rawMethod, singletonMethod, withKeywords } from "../../dispatch/define.ts";
import { defaultText } from "../../dispatch/describe.ts";
import type { MethodFunction, Value } from "../../dispatch/model.ts";
import { currentError } from "../../values/current-error.ts";
import { FiberErrorClass, raise, throwError, unsupported } from "../../values/exception.ts";
import { RString } from "../../values/string.ts";
import { toRaise } from "../exception/raising.ts";
import { checkResumable, checkThread, currentFiber, FiberClass, type RFiber, yieldFiber } from "./fiber.ts";
import { switchTo, transfer } from "./switching.ts";

method(
  FiberClass,
  "resume",
  0,
  many,
  withKeywords((self, values) => {
    checkResumable(self);
    return switchTo(self, values);
  }),
);

// Most calls pass one value, and these forms gather no array for it.
const yieldingFew: MethodFunction[] = [() => yieldFiber(nil), (_block, value) => yieldFiber(value)];
rawMethod(
  singletonOf(FiberClass),
  "yield",
  -1,
  withVariants(yieldingFew, (_block, ...values) => yieldFiber(pack(values))),
);

method(FiberClass, "transfer", 0, many, transfer);

/** Has `fiber` call `interruption` where it stands. One that is resuming another hands it on to that. */
function interrupt(fiber: RFiber, interruption: () => Value): Value {
  if (fiber.state !== "suspended") return interruption();
  fiber.interruption = interruption;
  return fiber.destination ? transfer(fiber, []) : switchTo(fiber, []);
}

method(
  FiberClass,
  "raise",
  0,
  many,
  withKeywords((self, values) => {
    const error = toRaise(values);
    checkThread(self);
    if (self.state === "created") raise(FiberErrorClass, "cannot raise exception on unborn fiber");
    if (self.state === "terminated") raise(FiberErrorClass, "dead fiber called");
    error.cause ??= currentError === error ? nil : currentError;
    return interrupt(self, () => throwError(error));
  }),
);

method(FiberClass, "kill", 0, 0, (self) => {
  if (self.state === "created") self.state = "terminated";
  if (self.state === "terminated") return self;
  if (self.thread !== currentFiber().thread)
    raise(FiberErrorClass, "Attempt to kill a fiber belonging to another thread");
  const home = self.body ? self.end : self.thread.end;
  const leave = (): Value => home.leave(nil);
  // It ends as soon as the fiber that it has resumed gives way.
  if (self.state === "resuming") self.interruption = leave;
  else interrupt(self, leave);
  return self;
});

method(FiberClass, "alive?", 0, 0, (self) => self.state !== "terminated");
method(FiberClass, "blocking?", 0, 0, (self) => self.isBlocking);

method(FiberClass, "inspect to_s", 0, 0, (self) => {
  const location = self.body?.signature?.replace(/\|.*/, " ") ?? "";
  const state = self.state === "resuming" ? "suspended by resuming" : self.state;
  return new RString(`${defaultText(self).slice(0, -1)} ${location}(${state})>`);
});

singletonMethod(FiberClass, "current", 0, 0, currentFiber);
singletonMethod(FiberClass, "blocking?", 0, 0, () => currentFiber().isBlocking && 1);

singletonMethod(FiberClass, "blocking", 0, 0, (_, block) => {
  const fiber = currentFiber();
  const { isBlocking } = fiber;
  fiber.isBlocking = true;
  try {
    return (block ?? noBlock)(fiber);
  } finally {
    fiber.isBlocking = isBlocking;
  }
});

singletonMethod(FiberClass, "scheduler current_scheduler", 0, 0, () => nil);
singletonMethod(FiberClass, "set_scheduler", 1, 1, (_, scheduler) =>
  scheduler === nil ? nil : unsupported("Fiber.set_scheduler"),
);
