import { noBlock } from "../../control/jumps.ts";
import { runToEnd, type Steps, withTwin } from "../../control/suspension.ts";
import { nil } from "../../dispatch/classes.ts";
import { many, method, singletonMethod, withKeywords } from "../../dispatch/define.ts";
import { defaultText } from "../../dispatch/describe.ts";
import type { MaybeBlock, Value } from "../../dispatch/model.ts";
import { currentError } from "../../values/current-error.ts";
import { FiberErrorClass, raise, throwError, unsupported } from "../../values/exception.ts";
import { RString } from "../../values/string.ts";
import { toRaise } from "../exception/raising.ts";
import {
  checkAwaited,
  checkResumable,
  checkThread,
  currentFiber,
  FiberClass,
  pauseFiber,
  type RFiber,
} from "./fiber.ts";
import { advance, switchTo, transferring } from "./switching.ts";

method(
  FiberClass,
  "resume",
  0,
  many,
  withKeywords((self, values) => {
    checkResumable(self);
    return switchTo(self, () => advance(self, values));
  }),
);

function yielding(_block: MaybeBlock, ...values: Value[]): Steps {
  checkAwaited();
  return pauseFiber(values);
}

singletonMethod(
  FiberClass,
  "yield",
  0,
  many,
  withTwin((): Value => runToEnd(yielding(null)), yielding),
);

method(
  FiberClass,
  "transfer",
  0,
  many,
  withTwin(
    (self: RFiber, values: Value[]): Value => runToEnd(transferring(self, values)),
    function (this: RFiber, _block: MaybeBlock, ...values: Value[]) {
      return transferring(this, values);
    },
  ),
);

method(
  FiberClass,
  "raise",
  0,
  many,
  withKeywords((self, values) => {
    const error = toRaise(values);
    checkThread(self);
    if (self.state === "resumed") throwError(error);
    if (self.state === "created") raise(FiberErrorClass, "cannot raise exception on unborn fiber");
    if (self.state === "terminated") raise(FiberErrorClass, "dead fiber called");
    if (self.state === "resuming") unsupported("Fiber#raise on a fiber that is resuming another");
    error.cause ??= currentError === error ? nil : currentError;
    self.interruption = error;
    return switchTo(self, () => self.coroutine!.resume(nil));
  }),
);

method(FiberClass, "kill", 0, 0, (self) => {
  if (self.state === "suspended") switchTo(self, () => self.coroutine!.abandon());
  else if (self.state === "created") self.state = "terminated";
  else if (self.state !== "terminated") unsupported("Fiber#kill on a running fiber");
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
