// V8 moves every element of a long array to `shift` or `unshift` one. A Queue leaves room at the front
// instead. Meanwhile the Array's `items` is a stand-in that closes the gap when it is first touched, so only
// the methods that a queue is used through need to know.
import { nil } from "../../dispatch/classes.ts";
import type { Value } from "../../dispatch/model.ts";
import type { RArray } from "../../values/array.ts";

/** Below this length, moving the elements is cheap. */
export const queueThreshold = 4096;

export class Queue {
  /** The elements are `storage` from here on. */
  start = 0;
  storage: Value[];
  readonly standIn: Value[];

  constructor(readonly owner: RArray) {
    this.storage = owner.items;
    owner.queue = this;
    owner.isPlainArray = false;
    owner.items = this.standIn = new Proxy<Value[]>([], {
      get: (_, key) => {
        const items = this.settle();
        const found = Reflect.get(items, key);
        return typeof found === "function" ? found.bind(items) : found;
      },
      set: (_, key, value) => Reflect.set(this.settle(), key, value),
      has: (_, key) => key in this.settle(),
    });
  }

  get size(): number {
    return this.storage.length - this.start;
  }

  /** Nothing if the Array has been given other `items` since. */
  current(): Queue | undefined {
    return this.owner.items === this.standIn ? this : (this.owner.queue = undefined);
  }

  at(index: number): Value {
    const position = index + (index < 0 ? this.storage.length : this.start);
    return position < this.start ? nil : (this.storage[position] ?? nil);
  }

  shift(): Value {
    const first = this.storage[this.start];
    this.storage[this.start++] = nil;
    if (this.start > 2 * this.size) this.settle();
    return first;
  }

  pop(): Value {
    const last = this.storage.pop()!;
    if (this.size === 0) this.settle();
    return last;
  }

  unshift(value: Value): void {
    if (this.start === 0) {
      const room = this.storage.slice(0, this.storage.length >> 1).fill(nil);
      this.storage = room.concat(this.storage);
      this.start = room.length;
    }
    this.storage[--this.start] = value;
  }

  private settle(): Value[] {
    const { owner } = this;
    if (owner.items === this.standIn) {
      this.storage.splice(0, this.start);
      owner.items = this.storage;
      owner.queue = undefined;
    }
    return owner.items;
  }
}
