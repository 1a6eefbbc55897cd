// V8 holds a prototype of over 1,020 properties as a dictionary, and then optimises neither calls through it nor
// stores below it: one large class, or many top-level methods, would slow all of a program several times over.
// So when a prototype is full, further slots go on shelves between it and the one that it inherits from.
import type { MethodFunction, Selector } from "./model.ts";

export type Holder = Record<Selector, MethodFunction>;

const mostSlots = 800;

/** Not enumerable, since `holder` may be a built-in prototype. Unlike an assignment, it searches no prototypes. */
export function setSlot(holder: object, key: Selector, value: MethodFunction): void {
  Object.defineProperty(holder, key, { value, writable: true, configurable: true });
}

/** The linker keeps this in a program with many methods. Others fill no prototype, and carry no shelves. */
export function mayCrowdPrototypes(): void {}

/** A prototype, and the shelves beneath it. */
export class Shelves {
  /** The prototype, then the shelves in the order in which they were begun. */
  private readonly holders: Holder[];
  private count = 0;

  constructor(prototype: Holder) {
    this.holders = [prototype];
  }

  /** Empties the slot if there is no `body`. */
  set(key: Selector, body?: MethodFunction): void {
    const { holders } = this;
    if (body && this.count < mostSlots - 1) {
      if (!Object.hasOwn(holders[0], key)) this.count++;
      holders[0][key] = body;
      return;
    }
    const holder = holders.find((candidate) => Object.hasOwn(candidate, key));
    if (!body) delete holder?.[key];
    else {
      if (!holder && ++this.count % mostSlots === 0) {
        const shelf = Object.create(Object.getPrototypeOf(holders[0]));
        holders.push(shelf);
        Object.setPrototypeOf(holders[0], shelf);
        optimizeChain(shelf);
      }
      setSlot(holder ?? holders.at(-1)!, key, body);
    }
  }
}

/** V8 overlooks a prototype that was slipped into a chain, and leaves it a dictionary, until an heir is enumerated. */
export function optimizeChain(holder: object): void {
  for (const key in Object.create(holder)) void key;
}
