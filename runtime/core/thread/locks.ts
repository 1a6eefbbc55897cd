// Mutex and ConditionVariable.
import { runToEnd, type Steps, steps, withTwin } from "../../control/suspension.ts";
import { nil, ObjectClass } from "../../dispatch/classes.ts";
import { constant, many, method } from "../../dispatch/define.ts";
import { selector } from "../../dispatch/dispatch.ts";
import type { Block, MaybeBlock, Value } from "../../dispatch/model.ts";
import { raise, ThreadErrorClass } from "../../values/exception.ts";
import { mayWait, sleeping, toSeconds, waiting } from "./scheduler.ts";
import {
  ConditionVariableClass,
  currentThread,
  localsOf,
  MutexClass,
  type RCondition,
  type RMutex,
} from "./thread.ts";

const $lock = selector("lock");
const $unlock = selector("unlock");

constant(ObjectClass, "Mutex", () => MutexClass);
constant(ObjectClass, "ConditionVariable", () => ConditionVariableClass);

function isLocked({ owner }: RMutex): boolean {
  return owner?.isAlive ?? false;
}

function isOwned({ ownerLocals }: RMutex): boolean {
  return ownerLocals === localsOf(currentThread());
}

function take(mutex: RMutex): RMutex {
  mutex.owner = currentThread();
  mutex.ownerLocals = localsOf(mutex.owner);
  return mutex;
}

function* locking(mutex: RMutex): Steps {
  if (isOwned(mutex)) raise(ThreadErrorClass, "deadlock; recursive locking");
  if (mutex.owner === currentThread())
    raise(ThreadErrorClass, "deadlock; lock already owned by another fiber belonging to the same thread");
  yield* waiting(() => !isLocked(mutex));
  return take(mutex);
}

function lock(mutex: RMutex): Value {
  return mutex.owner ? runToEnd(locking(mutex)) : take(mutex);
}

function unlock(mutex: RMutex): RMutex {
  if (!isOwned(mutex)) {
    const state = isLocked(mutex) ? "locked by another thread/fiber" : "not locked";
    raise(ThreadErrorClass, `Attempt to unlock a mutex which is ${state}`);
  }
  mutex.owner = mutex.ownerLocals = undefined;
  return mutex;
}

method(MutexClass, "lock", 0, many, mayWait(0, 0, locking));
method(MutexClass, "unlock", 0, 0, unlock);
method(MutexClass, "try_lock", 0, 0, (self) => !isLocked(self) && !!lock(self));
method(MutexClass, "locked?", 0, 0, isLocked);
method(MutexClass, "owned?", 0, 0, isOwned);

function required(block: MaybeBlock): Block {
  return block ?? raise(ThreadErrorClass, "must be called with a block");
}

function synchronize(mutex: RMutex, block: MaybeBlock): Value {
  const work = required(block);
  lock(mutex);
  try {
    return work();
  } finally {
    unlock(mutex);
  }
}

function* synchronizing(this: RMutex, block: MaybeBlock): Steps {
  const work = required(block);
  yield* locking(this);
  try {
    return yield* steps(work, undefined);
  } finally {
    unlock(this);
  }
}

method(MutexClass, "synchronize", 0, 0, withTwin(synchronize, synchronizing));

function* unlocked(mutex: Value, wait: Steps): Steps {
  mutex[$unlock](null);
  try {
    return yield* wait;
  } finally {
    yield* steps(mutex[$lock], mutex, null);
  }
}

function* sleepUnlocked(mutex: RMutex, [limit]: Value[]): Steps {
  toSeconds(limit);
  const slept = yield* unlocked(mutex, sleeping(limit));
  return currentThread().isWoken ? slept : nil;
}

function* awaitSignal(condition: RCondition, [mutex, limit]: Value[]): Steps {
  const { waiters } = condition;
  const [thread, seconds] = [currentThread(), toSeconds(limit)];
  waiters.push(thread);
  thread.isWoken = false;
  try {
    return (yield* unlocked(
      mutex,
      waiting(() => thread.isWoken || !waiters.includes(thread), seconds),
    ))
      ? condition
      : nil;
  } finally {
    if (waiters.includes(thread)) waiters.splice(waiters.indexOf(thread), 1);
  }
}

method(MutexClass, "sleep", 0, many, mayWait(0, 1, sleepUnlocked));
method(ConditionVariableClass, "wait", 0, many, mayWait(1, 2, awaitSignal));

method(ConditionVariableClass, "signal", 0, 0, (self) => {
  self.waiters.shift();
  return self;
});

method(ConditionVariableClass, "broadcast", 0, 0, (self) => {
  self.waiters.length = 0;
  return self;
});
