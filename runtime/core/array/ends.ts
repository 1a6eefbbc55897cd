// Adding and removing at either end.
import { checked, withVariants } from "../../dispatch/arity.ts";
import { nil } from "../../dispatch/classes.ts";
import { directMethod, many, method, rawMethod } from "../../dispatch/define.ts";
import { bundled, unbundled } from "../../dispatch/long-arguments.ts";
import type { MaybeBlock, Value } from "../../dispatch/model.ts";
import { isLinked } from "../../dispatch/reflection.ts";
import { ArrayClass, RArray } from "../../values/array.ts";
import { toAry } from "../../values/convert.ts";
import { appendable, pushAll, toCount, writable } from "./elements.ts";
import { Queue, queueThreshold } from "./queue.ts";
import { splice } from "./slicing.ts";

function appendOne(this: Value, _block: MaybeBlock, value: Value): Value {
  const self = this as RArray;
  (self.mutable && self.queue === undefined ? self.items : appendable(self)).push(value);
  return self;
}

directMethod(ArrayClass, "<<", 1, appendOne);

rawMethod(
  ArrayClass,
  "push append",
  -1,
  withVariants(
    {
      1(block, value) {
        return appendOne.call(this, block, value);
      },
    },
    checked(
      function (_block, ...values) {
        pushAll(appendable(this as RArray), isLinked(bundled) ? unbundled(values) : values);
        return this;
      },
      0,
      many,
    ),
  ),
);

method(ArrayClass, "concat", 0, many, (self, others) => {
  appendable(self);
  const lists = others.map(toAry);
  const added = lists.length === 1 ? lists[0].items.slice() : lists.flatMap(({ items }) => items);
  pushAll(appendable(self), added);
  return self;
});

method(ArrayClass, "pop", 0, 1, (self, count) =>
  count === undefined && self.mutable && self.queue === undefined
    ? (self.items.pop() ?? nil)
    : pop(self, count),
);

function pop(self: RArray, count: Value | undefined): Value {
  writable(self);
  if (count === undefined) return self.queue?.current()?.pop() ?? self.items.pop() ?? nil;
  const length = toCount(count);
  return new RArray(length ? self.items.splice(-length) : []);
}

/** The Queue of an Array that is long enough to need one. */
function queueOf(self: RArray): Queue | undefined {
  return self.queue?.current() ?? (self.items.length > queueThreshold ? new Queue(self) : undefined);
}

function shiftOne(self: RArray): Value | undefined {
  return queueOf(self)?.shift() ?? self.items.shift();
}

method(ArrayClass, "shift", 0, 1, (self, count) => {
  writable(self);
  if (count === undefined) return shiftOne(self) ?? nil;
  const removed: Value[] = [];
  for (let left = toCount(count); left > 0; left--) {
    const value = shiftOne(self);
    if (value === undefined) break;
    removed.push(value);
  }
  return new RArray(removed);
});

method(ArrayClass, "unshift prepend", 0, many, (self, values) => {
  writable(self);
  // Making room costs a copy, so wait for a second `unshift` with nothing else in between.
  const isQueued = self.queue?.current();
  const queue = queueOf(self);
  if (queue && isQueued)
    for (let index = values.length - 1; index >= 0; index--) queue.unshift(values[index]);
  else if (values.length === 1) (queue?.storage ?? self.items).unshift(values[0]);
  else splice(self, 0, 0, values);
  return self;
});
