// Drives resumable code from one pause to the next, for a Fiber, a thread or an `await`.
import { nil } from "../dispatch/classes.ts";
import type { Value } from "../dispatch/model.ts";
import { currentError, holdError, releaseError, rethrow, setCurrentError } from "../values/current-error.ts";
import { RException } from "../values/exception.ts";
import { enterVisitor, type Visitor } from "../values/recursion.ts";
import { begin, type Running } from "./forms.ts";
import { type Catch, enterCatch, enterThread, newThread } from "./jumps.ts";
import { type Pause, suspend } from "./suspension.ts";

type State = IteratorResult<Pause, Value>;

/** While it runs, its fields hold what it has displaced. */
export class Coroutine {
  /** `$!` */
  error: Value = nil;
  private isErrorPassing = false;
  /** No `return` or `break` can leave it for a home of another. */
  thread = newThread();
  innermostCatch: Catch | undefined = undefined;
  private visitor: Visitor | undefined = { visits: undefined };
  private running: Running | undefined = undefined;

  /** Any pause but its `own` is for a driver further out, unless it `standsAlone`. */
  constructor(
    private readonly work: () => Value,
    private readonly own: Pause,
    private readonly standsAlone = false,
  ) {}

  /** Gives its result, or nothing if it has paused. The pause that it is in gives `value`. */
  resume(value: Value): Value | undefined {
    this.swapState();
    let state: State;
    try {
      state = this.enterCoroutine(value, false);
      while (!state.done && state.value !== this.own) state = this.relay(state.value);
    } catch (thrown) {
      this.swapState();
      throw thrown instanceof RException ? rethrow(thrown) : thrown;
    }
    this.swapState();
    return state.done ? state.value : undefined;
  }

  private relay(pause: Pause): State {
    let answer: Value;
    try {
      answer = this.standsAlone ? pause() : suspend(pause);
    } catch (thrown) {
      return this.enterCoroutine(thrown, true);
    }
    return this.enterCoroutine(answer, false);
  }

  /** A backtrace ends at a frame of this name, which the `??` keeps on JavaScriptCore. */
  private enterCoroutine(value: unknown, isThrown: boolean): State {
    const running = (this.running ??= begin(this.work));
    return (isThrown ? running.throw(value) : running.next(value as Value)) ?? undefined;
  }

  private swapState(): void {
    const { error, isErrorPassing } = this;
    this.error = currentError;
    this.isErrorPassing = holdError();
    setCurrentError(error);
    releaseError(isErrorPassing);
    this.visitor = enterVisitor(this.visitor);
    this.thread = enterThread(this.thread);
    this.innermostCatch = enterCatch(this.innermostCatch);
  }
}
