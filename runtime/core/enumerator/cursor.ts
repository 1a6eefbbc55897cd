// How far `next` has come through an enumerator, whose source runs in a fiber as it does in Ruby.
import { nil } from "../../dispatch/classes.ts";
import type { Value } from "../../dispatch/model.ts";
import { ArrayClass, RArray } from "../../values/array.ts";
import { raise, StopIterationClass } from "../../values/exception.ts";
import { isUserDefined } from "../../values/probing.ts";
import { checkResumable, checkThread, currentFiber, RFiber, yieldFiber } from "../fiber/fiber.ts";
import { switchTo } from "../fiber/switching.ts";
import { currentThread } from "../thread/thread.ts";
import { enumerate, type REnumerator } from "./enumerator.ts";

const noValues: Value[] = [];

function arrayBehind({ receiver, selector, callee, values }: REnumerator): RArray | undefined {
  if (!(receiver instanceof RArray) || callee || values.length > 0) return;
  const { entry } = receiver[selector];
  return entry?.owner === ArrayClass && entry.name === "each" && !isUserDefined(receiver[selector])
    ? receiver
    : undefined;
}

export class Cursor {
  /** What `feed` gave for the pending `yield` to return. */
  fed: Value | undefined = undefined;
  /** What the pending `yield` gave, until it is taken. */
  private pending: Value[] | undefined = undefined;
  private fiber: RFiber | undefined = undefined;
  private result: Value | undefined = undefined;

  private readonly array: RArray | undefined;
  private index = 0;
  readonly thread = currentThread();

  constructor(private readonly enumerator: REnumerator) {
    this.array = arrayBehind(enumerator);
  }

  peekValues(): Value[] {
    if (!this.pending && this.result === undefined) {
      if (this.array) this.advanceThrough(this.array);
      else this.advance();
    }
    return this.pending ?? raise(StopIterationClass, "iteration reached an end", { result: this.result });
  }

  takeValues(): Value[] {
    const values = this.peekValues();
    this.pending = undefined;
    return values;
  }

  /** `Array#each` only counts, which takes no fiber. */
  private advanceThrough(array: RArray): void {
    checkThread(this);
    if (this.index > 0) this.fed = undefined;
    if (this.index < array.items.length) this.pending = [array.items[this.index++]];
    else this.result = array;
  }

  private advance(): void {
    // After an exception, the source starts again.
    if (!this.fiber || this.fiber.state === "terminated") this.fiber = this.newFiber();
    checkResumable(this.fiber);
    const yielded = switchTo(this.fiber, noValues);
    // The source may also call `Fiber.yield` itself.
    if (this.result === undefined) this.pending ??= [yielded];
  }

  private newFiber(): RFiber {
    const fiber = new RFiber();
    fiber.isBlocking = true;
    fiber.storage = currentFiber().storage?.copy();
    fiber.body = () => (this.result = enumerate(this.enumerator, (...values) => this.offer(values)));
    return fiber;
  }

  private offer(values: Value[]): Value {
    this.pending = values;
    yieldFiber(nil);
    const { fed = nil } = this;
    this.fed = undefined;
    return fed;
  }
}
