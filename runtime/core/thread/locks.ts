// Mutex and ConditionVariable.
import { nil, ObjectClass } from "../../object/classes.ts";
import { constant, method } from "../../object/define.ts";
import { selector } from "../../object/dispatch.ts";
import type { Value } from "../../object/model.ts";
import { raise, ThreadErrorClass } from "../exception/exception.ts";
import { toSeconds, waitUntil } from "./scheduler.ts";
import { ConditionVariableClass, currentThread, MutexClass, type RMutex } from "./thread.ts";

const $lock = selector("lock");
const $unlock = selector("unlock");

constant(ObjectClass, "Mutex", () => MutexClass);
constant(ObjectClass, "ConditionVariable", () => ConditionVariableClass);

function isLocked({ owner }: RMutex): boolean {
  return owner?.isAlive ?? false;
}

function lock(mutex: RMutex): RMutex {
  if (mutex.owner === currentThread()) raise(ThreadErrorClass, "deadlock; recursive locking");
  if (isLocked(mutex)) waitUntil(() => !isLocked(mutex));
  mutex.owner = currentThread();
  return mutex;
}

function unlock(mutex: RMutex): RMutex {
  if (mutex.owner !== currentThread()) {
    const state = isLocked(mutex) ? "locked by another thread/fiber" : "not locked";
    raise(ThreadErrorClass, `Attempt to unlock a mutex which is ${state}`);
  }
  mutex.owner = undefined;
  return mutex;
}

method(MutexClass, "lock", 0, 0, lock);
method(MutexClass, "unlock", 0, 0, unlock);
method(MutexClass, "try_lock", 0, 0, (self) => !isLocked(self) && !!lock(self));
method(MutexClass, "locked?", 0, 0, isLocked);
method(MutexClass, "owned?", 0, 0, (self) => self.owner === currentThread());

method(MutexClass, "synchronize", 0, 0, (self, block) => {
  if (!block) raise(ThreadErrorClass, "must be called with a block");
  lock(self);
  try {
    return block();
  } finally {
    unlock(self);
  }
});

function waitUnlocked(mutex: Value, isOver: () => boolean, limit: Value | undefined): boolean {
  const seconds = toSeconds(limit);
  mutex[$unlock](null);
  try {
    return waitUntil(isOver, seconds);
  } finally {
    mutex[$lock](null);
  }
}

method(MutexClass, "sleep", 0, 1, (self, limit) => waitUnlocked(self, () => false, limit) || nil);

method(ConditionVariableClass, "wait", 1, 2, (self, mutex, limit) => {
  const thread = currentThread();
  self.waiters.push(thread);
  try {
    return waitUnlocked(mutex, () => !self.waiters.includes(thread), limit) ? self : nil;
  } finally {
    if (self.waiters.includes(thread)) self.waiters.splice(self.waiters.indexOf(thread), 1);
  }
});

method(ConditionVariableClass, "signal", 0, 0, (self) => {
  self.waiters.shift();
  return self;
});

method(ConditionVariableClass, "broadcast", 0, 0, (self) => {
  self.waiters.length = 0;
  return self;
});
