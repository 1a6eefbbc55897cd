// Queue and SizedQueue.
import { checkArity } from "../../control/arguments.ts";
import { popOptions, readOptions } from "../../control/keyword-parameters.ts";
import { nil, ObjectClass, truthy } from "../../dispatch/classes.ts";
import { constant, many, method, privateMethod } from "../../dispatch/define.ts";
import type { Value } from "../../dispatch/model.ts";
import { $to_a } from "../../dispatch/selectors.ts";
import { inspect, isArray, tryConvert } from "../../values/convert.ts";
import {
  ArgumentErrorClass,
  ClosedQueueErrorClass,
  raise,
  ThreadErrorClass,
  TypeErrorClass,
} from "../../values/exception.ts";
import { toIndex } from "../../values/integer.ts";
import { cannotConvert } from "../numeric/convert.ts";
import { toSeconds, waiting } from "./scheduler.ts";
import { QueueClass, type RQueue, SizedQueueClass } from "./thread.ts";

constant(ObjectClass, "Queue", () => QueueClass);
constant(ObjectClass, "SizedQueue", () => SizedQueueClass);

privateMethod(QueueClass, "initialize", 0, 1, (self, items) => {
  if (items === undefined) return self;
  for (const item of (tryConvert(items, $to_a, "Array", isArray) ?? cannotConvert(items, "Array")).items)
    self.addItem(item);
  return self;
});

/** `settings` are the optional `non_block` and `timeout:`. Answers false on a timeout. */
function waitFor(queue: RQueue, isReady: () => boolean, settings: Value[], obstacle: string): boolean {
  const [timeout = nil] = readOptions(popOptions(settings), "timeout");
  checkArity(settings.length, 0, 1);
  if (truthy(settings[0] ?? false)) {
    if (timeout !== nil) raise(ArgumentErrorClass, "can't set a timeout if non_block is enabled");
    return isReady() || raise(ThreadErrorClass, `queue ${obstacle}`);
  }
  queue.waiterCount++;
  try {
    return waiting(() => isReady() || queue.isClosed, toSeconds(timeout));
  } finally {
    queue.waiterCount--;
  }
}

function push(queue: RQueue, item: Value): Value {
  if (queue.isClosed) raise(ClosedQueueErrorClass, "queue closed");
  queue.addItem(item);
  return queue;
}

method(QueueClass, "push << enq", 1, 1, push);

function pop(queue: RQueue, settings: Value[]): Value {
  if (settings.length > 0 || queue.itemCount === 0)
    waitFor(queue, () => queue.itemCount > 0, settings, "empty");
  return queue.takeItem();
}

method(QueueClass, "pop shift deq", 0, many, pop);
method(QueueClass, "num_waiting", 0, 0, (self) => self.waiterCount);
method(QueueClass, "length size", 0, 0, (self) => self.itemCount);
method(QueueClass, "empty?", 0, 0, (self) => self.itemCount === 0);
method(QueueClass, "closed?", 0, 0, (self) => self.isClosed);
method(QueueClass, "freeze", 0, 0, (self) => raise(TypeErrorClass, `cannot freeze ${inspect(self)}`));

method(QueueClass, "close", 0, 0, (self) => {
  self.isClosed = true;
  return self;
});

method(QueueClass, "clear", 0, 0, (self) => {
  self.keepLast(0);
  return self;
});

function setCapacity(queue: RQueue, given: Value): Value {
  const capacity = toIndex(given);
  return capacity > 0
    ? (queue.capacity = capacity)
    : raise(ArgumentErrorClass, "queue size must be positive");
}

privateMethod(SizedQueueClass, "initialize", 1, 1, setCapacity);
method(SizedQueueClass, "max=", 1, 1, setCapacity);
method(SizedQueueClass, "max", 0, 0, (self) => self.capacity);

function pushWhenRoom(queue: RQueue, [item, ...settings]: Value[]): Value {
  const hasRoom = (): boolean => queue.itemCount < queue.capacity;
  return queue.isClosed || waitFor(queue, hasRoom, settings, "full") ? push(queue, item) : nil;
}

method(SizedQueueClass, "push << enq", 1, many, pushWhenRoom);
