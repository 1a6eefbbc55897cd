import { Coroutine } from "../../control/coroutine.ts";
import { forwardTo } from "../../control/keywords.ts";
import { Kernel, nil, truthy } from "../../dispatch/classes.ts";
import {
  many,
  method,
  moduleFunction,
  privateMethod,
  singletonMethod,
  withKeywords,
} from "../../dispatch/define.ts";
import { defaultText } from "../../dispatch/describe.ts";
import type { MaybeBlock, Value } from "../../dispatch/model.ts";
import { isLinked } from "../../dispatch/reflection.ts";
import { atVeryEnd } from "../../loading/main.ts";
import { array } from "../../values/array.ts";
import { inspect, toName, toStr } from "../../values/convert.ts";
import { KeyErrorClass, raise, ThreadErrorClass, throwError } from "../../values/exception.ts";
import { checkMutable } from "../../values/frozen.ts";
import { toIndex } from "../../values/integer.ts";
import { string } from "../../values/string.ts";
import { symbol } from "../../values/symbol.ts";
import { FiberClass, inheritStorage } from "../fiber/fiber.ts";
import { requireBlock } from "../proc/running.ts";
import { killOthers } from "./interrupting.ts";
import { giveTurn, pass, sleeping, threadDefaults, threadPause, toSeconds, waiting } from "./scheduler.ts";
import { currentThread, localsOf, pausedThreads, RThread, runningThreads, ThreadClass } from "./thread.ts";
import { shareTurns } from "./turns.ts";

function start(thread: RThread, values: Value[], block: MaybeBlock): RThread {
  if (!block) raise(ThreadErrorClass, "must be called with a block");
  if (thread.advance || thread === runningThreads[0]) raise(ThreadErrorClass, "already initialized thread");
  thread.location = block.signature?.replace(/\|.*/, "");
  thread.priority = currentThread().priority;
  thread.group = currentThread().group;
  if (isLinked(FiberClass)) inheritStorage(thread);
  const coroutine = new Coroutine(
    () => {
      thread.hasStarted = true;
      return block(...forwardTo(block, values));
    },
    threadPause,
    true,
  );
  thread.advance = () => coroutine.resume(nil);
  thread.reportsOnException = threadDefaults.reportsOnException;
  thread.masks = currentThread().masks;
  pausedThreads.add(thread);
  shareTurns();
  atVeryEnd(killOthers);
  return thread;
}

privateMethod(ThreadClass, "initialize", 0, many, withKeywords(start));
singletonMethod(
  ThreadClass,
  "start fork",
  0,
  many,
  withKeywords((self, values, block) => start(new self.Instance!(), values, requireBlock(block))),
);
singletonMethod(ThreadClass, "current", 0, 0, currentThread);
singletonMethod(ThreadClass, "main", 0, 0, () => runningThreads[0]);
singletonMethod(ThreadClass, "list", 0, 0, () => array([...runningThreads, ...pausedThreads]));

function stop(): Value {
  if (pausedThreads.size + runningThreads.length === 1)
    raise(ThreadErrorClass, "stopping only thread\n\tnote: use sleep to stop forever");
  sleeping(nil, "block");
  return nil;
}

singletonMethod(ThreadClass, "pass", 0, 0, pass);
singletonMethod(ThreadClass, "stop", 0, 0, stop);

function wake(thread: RThread): RThread {
  if (!thread.isAlive) raise(ThreadErrorClass, "killed thread");
  return Object.assign(thread, { isWoken: true });
}

method(ThreadClass, "wakeup", 0, 0, wake);
method(ThreadClass, "run", 0, 0, (self) => {
  if (pausedThreads.has(wake(self))) giveTurn(self);
  return self;
});

singletonMethod(ThreadClass, "abort_on_exception", 0, 0, () => threadDefaults.abortsOnException);
singletonMethod(
  ThreadClass,
  "abort_on_exception=",
  1,
  1,
  (_self, flag) => (threadDefaults.abortsOnException = truthy(flag)),
);
singletonMethod(ThreadClass, "report_on_exception", 0, 0, () => threadDefaults.reportsOnException);
singletonMethod(
  ThreadClass,
  "report_on_exception=",
  1,
  1,
  (_self, flag) => (threadDefaults.reportsOnException = truthy(flag)),
);

singletonMethod(ThreadClass, "ignore_deadlock", 0, 0, () => threadDefaults.ignoresDeadlock);
singletonMethod(ThreadClass, "ignore_deadlock=", 1, 1, (_self, flag) => {
  threadDefaults.ignoresDeadlock = truthy(flag);
  return flag;
});

function join(thread: RThread, limit?: Value): Value {
  if (thread === currentThread()) raise(ThreadErrorClass, "Target thread must not be current thread");
  if (thread === runningThreads[0]) raise(ThreadErrorClass, "Target thread must not be main thread");
  if (!waiting(() => !thread.isAlive, toSeconds(limit))) return nil;
  return thread.error ? throwError(thread.error) : thread;
}

function valueOf(thread: RThread): Value {
  join(thread);
  return thread.result;
}

method(ThreadClass, "join", 0, 1, join);
method(ThreadClass, "value", 0, 0, valueOf);

function statusOf({ isAlive, isKilled, wait }: RThread): string {
  return !isAlive
    ? "dead"
    : wait && wait.kind !== "pass" && !wait.isOver()
      ? "sleep"
      : isKilled
        ? "aborting"
        : "run";
}

method(ThreadClass, "alive?", 0, 0, (self) => self.isAlive);
method(ThreadClass, "status", 0, 0, (self) =>
  self.isAlive ? string(statusOf(self)) : self.error ? nil : false,
);
method(ThreadClass, "to_s inspect", 0, 0, (self) => {
  const { name, location, wait } = self;
  const state = statusOf(self) === "sleep" && wait!.deadline === Infinity ? "sleep_forever" : statusOf(self);
  const title = defaultText(self).slice(0, -1) + (name === nil ? "" : `@${toStr(name).text}`);
  return string(`${title} ${location ? `${location} ` : ""}${state}>`);
});
method(ThreadClass, "stop?", 0, 0, (self) => /dead|sleep/.test(statusOf(self)));
method(ThreadClass, "priority", 0, 0, (self) => self.priority);
method(
  ThreadClass,
  "priority=",
  1,
  1,
  (self, value) => (self.priority = Math.max(-3, Math.min(toIndex(value), 3))),
);
method(ThreadClass, "name", 0, 0, (self) => self.name);
method(ThreadClass, "name=", 1, 1, (self, name) => (self.name = name === nil ? nil : toStr(name)));
method(ThreadClass, "abort_on_exception", 0, 0, (self) => self.abortsOnException);
method(ThreadClass, "abort_on_exception=", 1, 1, (self, flag) => (self.abortsOnException = truthy(flag)));
method(ThreadClass, "report_on_exception", 0, 0, (self) => self.reportsOnException);
method(ThreadClass, "report_on_exception=", 1, 1, (self, flag) => (self.reportsOnException = truthy(flag)));

function store(thread: RThread, table: Map<string, Value>, key: Value, value: Value): Value {
  checkMutable(thread);
  if (value === nil) table.delete(toName(key));
  else table.set(toName(key), value);
  return value;
}

method(ThreadClass, "[]", 1, 1, (self, key) => localsOf(self).get(toName(key)) ?? nil);
method(ThreadClass, "[]=", 2, 2, (self, key, value) => store(self, localsOf(self), key, value));
method(ThreadClass, "key?", 1, 1, (self, key) => localsOf(self).has(toName(key)));
method(ThreadClass, "keys", 0, 0, (self) => array([...localsOf(self).keys()].map(symbol)));
method(
  ThreadClass,
  "fetch",
  1,
  2,
  (self, key, fallback, block) =>
    localsOf(self).get(toName(key)) ??
    block?.(key) ??
    fallback ??
    raise(KeyErrorClass, `key not found: ${inspect(key)}`, { receiver: self, key }),
);

method(ThreadClass, "thread_variable_get", 1, 1, (self, key) => self.variables.get(toName(key)) ?? nil);
method(ThreadClass, "thread_variable_set", 2, 2, (self, key, value) =>
  store(self, self.variables, key, value),
);
method(ThreadClass, "thread_variable?", 1, 1, (self, key) => self.variables.has(toName(key)));
method(ThreadClass, "thread_variables", 0, 0, (self) => array([...self.variables.keys()].map(symbol)));

moduleFunction(Kernel, "sleep", 0, 1, (_self, duration) => sleeping(duration));
