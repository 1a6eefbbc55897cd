// A pause that has not reached its driver, because a frame that cannot pause is in the way.
import { NotImplementedErrorClass, raise } from "../../values/exception.ts";

/** The innermost function of JavaScript's that Ruby has called. */
let obstacle: { name: string } | undefined;

export function callObstacle<Result>(callee: { name: string }, call: () => Result): Result {
  const outer = obstacle;
  obstacle = callee;
  try {
    return call();
  } finally {
    obstacle = outer;
  }
}

/** `what` is what was to pause. */
export function refusePause(what: string): never {
  const frame = obstacle
    ? `the JavaScript function ${obstacle.name || "(anonymous)"}`
    : "a frame of this backtrace that has no resumable form";
  raise(NotImplementedErrorClass, `${what} cannot pause across ${frame}`);
}
