import { enterThread, newThread } from "../../control/jumps.ts";
import { type Pause, runUntil, type Steps } from "../../control/suspension.ts";
import { nil } from "../../dispatch/classes.ts";
import type { Value } from "../../dispatch/model.ts";
import { currentError, setCurrentError } from "../../values/current-error.ts";
import { FiberErrorClass, raise } from "../../values/exception.ts";
import { installTwins } from "../twins/registry.ts";

/** Drives a twin from one `pause` to the next. Each way in gives its result, or nothing if it paused. */
export class Coroutine {
  private running: Steps | undefined = undefined;
  private isRunning = false;
  /** Its own `$!`. */
  private error: Value = nil;
  /** No `return` or `break` can leave it. */
  private readonly thread = newThread();

  constructor(
    private readonly start: () => Steps,
    private readonly pause: Pause,
  ) {
    installTwins();
  }

  resume(value: Value): Value | undefined {
    return this.enter("next", value);
  }

  /** Runs only its `ensure` clauses. */
  abandon(): Value | undefined {
    return this.enter("return", nil);
  }

  private enter(way: "next" | "return", value: Value): Value | undefined {
    if (this.isRunning) raise(FiberErrorClass, "attempt to resume the current fiber");
    const outerError = currentError;
    setCurrentError(this.error);
    const outerThread = enterThread(this.thread);
    this.isRunning = true;
    try {
      const running = (this.running ??= this.start());
      const state = runUntil(
        running,
        this.pause,
        way === "next" ? running.next(value) : running.return(value),
      );
      return state.done ? state.value : undefined;
    } finally {
      this.isRunning = false;
      this.error = currentError;
      setCurrentError(outerError);
      enterThread(outerThread);
    }
  }
}
