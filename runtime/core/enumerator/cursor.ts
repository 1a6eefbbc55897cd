// How far `next` has come through an enumerator, whose source runs in a fiber as it does in Ruby.
import { nil } from "../../dispatch/classes.ts";
import type { Value } from "../../dispatch/model.ts";
import { raise, StopIterationClass } from "../../values/exception.ts";
import { checkResumable, currentFiber, RFiber, yieldFiber } from "../fiber/fiber.ts";
import { switchTo } from "../fiber/switching.ts";
import { enumerate, type REnumerator } from "./enumerator.ts";

const noValues: Value[] = [];

export class Cursor {
  /** What `feed` gave for the pending `yield` to return. */
  fed: Value | undefined = undefined;
  /** What the pending `yield` gave, until it is taken. */
  private pending: Value[] | undefined = undefined;
  private fiber: RFiber | undefined = undefined;
  private result: Value | undefined = undefined;

  constructor(private readonly enumerator: REnumerator) {}

  peekValues(): Value[] {
    if (!this.pending && this.result === undefined) this.advance();
    return this.pending ?? raise(StopIterationClass, "iteration reached an end", { result: this.result });
  }

  takeValues(): Value[] {
    const values = this.peekValues();
    this.pending = undefined;
    return values;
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
