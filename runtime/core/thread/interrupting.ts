// `Thread#raise`, `Thread#kill` and `Thread.handle_interrupt`.
import { isKindOf, nil } from "../../dispatch/classes.ts";
import { many, method, singletonMethod, withKeywords } from "../../dispatch/define.ts";
import { ancestorsOf } from "../../dispatch/lookup.ts";
import type { Value } from "../../dispatch/model.ts";
import { RModule } from "../../dispatch/modules.ts";
import { raiseWrongType } from "../../values/convert.ts";
import { toHash } from "../../values/hash.ts";
import { currentError } from "../../values/current-error.ts";
import {
  ArgumentErrorClass,
  createError,
  raise,
  SystemExitClass,
  TypeErrorClass,
} from "../../values/exception.ts";
import { RSymbol } from "../../values/symbol.ts";
import { makeException, toRaise } from "../exception/raising.ts";
import { isInterrupted, takeInterruptions } from "./interruptions.ts";
import { giveTurn, waiting } from "./scheduler.ts";
import {
  currentThread,
  type Interruption,
  pausedThreads,
  RThread,
  runningThreads,
  ThreadClass,
  type Timing,
} from "./thread.ts";

function interrupt(thread: RThread, interruption: Interruption): void {
  if (pausedThreads.has(thread) && !thread.hasStarted) giveTurn(thread);
  if (!thread.isAlive) return;
  thread.interruptions.push(interruption);
  if (thread === currentThread()) takeInterruptions(thread, false);
  else if (pausedThreads.has(thread) && isInterrupted(thread)) giveTurn(thread);
}

function kill(thread: RThread): Value {
  if (thread === runningThreads[0]) interrupt(thread, createError(SystemExitClass, "exit", { status: 0 }));
  else if (!thread.hasStarted) thread.isAlive &&= !pausedThreads.delete(thread);
  else if (!thread.isKilled && !thread.interruptions.includes("kill")) interrupt(thread, "kill");
  return thread;
}

/** When the program ends, the other threads run their `ensure` clauses. */
export function killOthers(): void {
  const others = [...pausedThreads];
  for (const thread of others) kill(thread);
  waiting(() => others.every(({ isAlive }) => !isAlive));
}

method(ThreadClass, "kill terminate exit", 0, 0, kill);
singletonMethod(ThreadClass, "kill", 1, 1, (_self, thread) =>
  thread instanceof RThread ? kill(thread) : raiseWrongType(thread, "VM/thread"),
);
singletonMethod(ThreadClass, "exit", 0, 0, () => kill(currentThread()));

method(
  ThreadClass,
  "raise",
  0,
  many,
  withKeywords((self, values) => {
    if (!self.isAlive) return nil;
    const error = values.length > 0 ? toRaise(values) : makeException([]);
    error.cause ??= currentError === error ? nil : currentError;
    interrupt(self, error);
    return nil;
  }),
);

function toTiming(value: Value): Timing {
  const isKnown = value instanceof RSymbol && /^(immediate|on_blocking|never)$/.test(value.name);
  return isKnown ? (value.name as Timing) : raise(ArgumentErrorClass, "unknown mask signature");
}

singletonMethod(ThreadClass, "handle_interrupt", 1, 1, (_self, given, block) => {
  if (!block) raise(ArgumentErrorClass, "block is needed.");
  const hash = toHash(given);
  const timings = hash.values().map(toTiming);
  const added = hash
    .keys()
    .flatMap((key, index): RThread["masks"] => (key instanceof RModule ? [[key, timings[index]]] : []))
    // The nearest class comes last, where it is found first.
    .sort(([one], [other]) => ancestorsOf(one).length - ancestorsOf(other).length);
  const thread = currentThread();
  const outer = thread.masks;
  thread.masks = [...outer, ...added];
  try {
    takeInterruptions(thread, false);
    return block(nil);
  } finally {
    thread.masks = outer;
    takeInterruptions(thread, false);
  }
});

function hasPending({ interruptions }: RThread, kind?: Value): boolean {
  if (kind === undefined || interruptions.length === 0) return interruptions.length > 0;
  if (!(kind instanceof RModule)) raise(TypeErrorClass, "class or module required for rescue clause");
  return interruptions.some((each) => each !== "kill" && isKindOf(each, kind));
}

method(ThreadClass, "pending_interrupt?", 0, 1, hasPending);
singletonMethod(ThreadClass, "pending_interrupt?", 0, 1, (_self, kind) => hasPending(currentThread(), kind));
