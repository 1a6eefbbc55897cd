// Mutex and ConditionVariable.
import { nil, ObjectClass } from "../../dispatch/classes.ts";
import { constant, method } from "../../dispatch/define.ts";
import { selector } from "../../dispatch/dispatch.ts";
import type { Block, MaybeBlock, Value } from "../../dispatch/model.ts";
import { raise, ThreadErrorClass } from "../../values/exception.ts";
import { takeInterruptions } from "./interruptions.ts";
import { sleeping, toSeconds, waiting } from "./scheduler.ts";
import {
  ConditionVariableClass,
  currentThread,
  localsOf,
  MutexClass,
  type RCondition,
  type RMutex,
} from "./thread.ts";

const $sleep = selector("sleep", 1);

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

function lockWhenFree(mutex: RMutex): Value {
  if (isOwned(mutex)) raise(ThreadErrorClass, "deadlock; recursive locking");
  if (mutex.owner === currentThread())
    raise(ThreadErrorClass, "deadlock; lock already owned by another fiber belonging to the same thread");
  waiting(() => !isLocked(mutex));
  return take(mutex);
}

function lock(mutex: RMutex): Value {
  return mutex.owner ? lockWhenFree(mutex) : take(mutex);
}

function unlock(mutex: RMutex): RMutex {
  if (!isOwned(mutex)) {
    const state = isLocked(mutex) ? "locked by another thread/fiber" : "not locked";
    raise(ThreadErrorClass, `Attempt to unlock a mutex which is ${state}`);
  }
  mutex.owner = mutex.ownerLocals = undefined;
  return mutex;
}

method(MutexClass, "lock", 0, 0, lock);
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

method(MutexClass, "synchronize", 0, 0, synchronize);

function sleepUnlocked(mutex: RMutex, limit?: Value): Value {
  toSeconds(limit);
  const thread = currentThread();
  unlock(mutex);
  try {
    const slept = sleeping(limit, "block");
    return thread.isWoken ? slept : nil;
  } finally {
    // Whoever unlocks it next must own it, so nothing interrupts this wait.
    const { masks } = thread;
    thread.masks = [[ObjectClass, "never"]];
    try {
      lock(mutex);
    } finally {
      thread.masks = masks;
    }
    takeInterruptions(thread, false);
  }
}

function awaitSignal({ waiters }: RCondition, mutex: Value, limit: Value = nil): Value {
  const thread = currentThread();
  waiters.push(thread);
  try {
    return mutex[$sleep](null, limit);
  } finally {
    if (waiters.includes(thread)) waiters.splice(waiters.indexOf(thread), 1);
  }
}

method(MutexClass, "sleep", 0, 1, sleepUnlocked);
method(ConditionVariableClass, "wait", 1, 2, awaitSignal);

method(ConditionVariableClass, "signal", 0, 0, (self) => {
  for (const thread of self.waiters.splice(0, 1)) thread.isWoken = true;
  return self;
});

method(ConditionVariableClass, "broadcast", 0, 0, (self) => {
  for (const thread of self.waiters.splice(0)) thread.isWoken = true;
  return self;
});
