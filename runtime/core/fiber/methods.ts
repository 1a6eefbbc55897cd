import { pack } from "../../control/arguments.ts";
import { noBlock } from "../../control/jumps.ts";
import { steps, withTwin } from "../../control/suspension.ts";
import { nil } from "../../object/classes.ts";
import { many, method, singletonMethod, withKeywords } from "../../object/define.ts";
import { defaultText } from "../../object/describe.ts";
import type { MaybeBlock, Value } from "../../object/model.ts";
import { FiberErrorClass, raise, throwError, unsupported } from "../exception/exception.ts";
import { toRaise } from "../exception/raising.ts";
import { RString } from "../string/string.ts";
import { currentThread } from "../thread/thread.ts";
import { Coroutine } from "./coroutine.ts";
import { checkResumable, currentFiber, FiberClass, fiberPause, pauseFiber, switchTo } from "./fiber.ts";

method(FiberClass, "resume", 0, many, (self, values) => {
  checkResumable(self);
  const coroutine = (self.coroutine ??= new Coroutine(
    () => steps(self.body!, undefined, ...values),
    fiberPause,
  ));
  return switchTo(self, () => coroutine.resume(pack(values)));
});

singletonMethod(
  FiberClass,
  "yield",
  0,
  many,
  withTwin(
    (): Value => fiberPause(),
    (_block: MaybeBlock, ...values: Value[]) => pauseFiber(values),
  ),
);

method(
  FiberClass,
  "raise",
  0,
  many,
  withKeywords((self, values) => {
    const error = toRaise(values);
    if (self.thread !== currentThread()) raise(FiberErrorClass, "fiber called across threads");
    if (self.state === "resumed") throwError(error);
    if (self.state === "created") raise(FiberErrorClass, "cannot raise exception on unborn fiber");
    if (self.state === "terminated") raise(FiberErrorClass, "dead fiber called");
    if (self.state === "resuming") unsupported("Fiber#raise on a fiber that is resuming another");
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

method(FiberClass, "transfer", 0, many, () => unsupported("Fiber#transfer"));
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
