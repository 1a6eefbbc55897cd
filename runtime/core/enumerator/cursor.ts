// How far `next` has come through an enumerator.
import { pack } from "../../control/arguments.ts";
import { Home } from "../../control/jumps.ts";
import { forwardTo } from "../../control/keywords.ts";
import { type Pause, type Steps, steps, withTwin } from "../../control/suspension.ts";
import { nil } from "../../dispatch/classes.ts";
import type { Block, Value } from "../../dispatch/model.ts";
import { reachesAnyName } from "../../dispatch/reflection.ts";
import { warnVerbose } from "../../object/warnings.ts";
import { isEqual } from "../../values/equality.ts";
import { raise, StopIterationClass, unsupported } from "../../values/exception.ts";
import { Jump } from "../../values/signals.ts";
import { Coroutine } from "../fiber/coroutine.ts";
import { calleeOf, type REnumerator } from "./enumerator.ts";

/** How many elements a source that cannot pause may run ahead by, before it is cut off. */
const readAhead = 1024;

export class Cursor {
  /** What `feed` gave for the pending `yield` to return. */
  fed: Value | undefined = undefined;
  /** Whether the source has gone on from a `yield` before its element was taken. */
  hasRunAhead = false;
  /** What each `yield` gave, from `position` on. */
  private queue: Value[][] = [];
  private position = 0;
  /** The elements so far, and how many of them the present run of the source has given. */
  private total = 0;
  private count = 0;
  /** The first elements, to check that a source which was cut off repeats itself. */
  private readonly opening: Value[] = [];
  private coroutine: Coroutine | undefined = undefined;
  private result: Value | undefined = undefined;
  /** What the source threw after the elements in the queue. */
  private failure: unknown = undefined;
  private readonly cutOff = new Home();
  private readonly pause: Pause = () => this.runAhead();

  constructor(private readonly enumerator: REnumerator) {}

  peek(): Value[] {
    while (this.position === this.queue.length) this.refill();
    return this.queue[this.position];
  }

  next(): Value[] {
    const values = this.peek();
    this.position++;
    return values;
  }

  private refill(): void {
    const { failure, result } = this;
    if (result !== undefined) raise(StopIterationClass, "iteration reached an end", { result });
    if (failure) {
      // The call after this one starts again.
      this.enumerator.cursor = undefined;
      throw failure;
    }
    this.queue = [];
    this.position = 0;
    try {
      this.result = (this.coroutine ??= new Coroutine(() => this.start(), this.pause)).resume(nil);
    } catch (thrown) {
      this.coroutine = undefined;
      this.count = 0;
      if (!(thrown instanceof Jump && thrown.home === this.cutOff)) this.failure = thrown;
    }
  }

  private start(): Steps {
    const { enumerator } = this;
    const plain: Block = (...values) => (this.accept(values) ? this.runAhead() : nil);
    const block = withTwin(plain, (...values: Value[]) => this.acceptAndPause(values));
    reachesAnyName("twin");
    const callee = calleeOf(enumerator);
    const name = enumerator.selector.description!;
    // Running ahead would change the whole collection at once.
    if (!callee.twin && /(!|_if)$/.test(name)) unsupported(`\`next\` on an enumerator of ${name}`);
    return steps(callee, enumerator.receiver, block, ...forwardTo(callee, enumerator.values));
  }

  private *acceptAndPause(values: Value[]): Steps {
    if (!this.accept(values)) return nil;
    yield this.pause;
    const { fed = nil } = this;
    this.fed = undefined;
    return fed;
  }

  /** False for an element that an earlier run gave. */
  private accept(values: Value[]): boolean {
    const index = this.count++;
    if (index < this.total) {
      if (index < this.opening.length && !isEqual(this.opening[index], pack(values)))
        unsupported("`next` this far into an iterator that can neither pause nor repeat itself");
      return false;
    }
    if (this.total++ < readAhead) this.opening.push(pack(values));
    this.queue.push(values);
    return true;
  }

  private runAhead(): Value {
    if (this.fed !== undefined) unsupported("`feed` for an iterator that cannot pause");
    if (!this.hasRunAhead) warnVerbose("`next` cannot pause this iterator, so it runs ahead");
    this.hasRunAhead = true;
    // Each run goes twice as far as the last, so that all of them take linear time.
    const { length } = this.queue;
    return length >= readAhead && length * 2 >= this.total ? this.cutOff.leave(nil) : nil;
  }
}
