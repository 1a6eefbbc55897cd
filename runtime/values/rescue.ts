// What `rescue` needs: Ruby's view of whatever JS has thrown.
import { isKindOf, truthy } from "../dispatch/classes.ts";
import type { Value } from "../dispatch/model.ts";
import { RModule } from "../dispatch/modules.ts";
import { $caseEqual } from "../dispatch/selectors.ts";
import { isStackOverflow } from "../host/overflow.ts";
import { currentError, leaveRescue, noteRescued, rethrow } from "./current-error.ts";
import {
  createError,
  NoMemoryErrorClass,
  raise,
  RException,
  StandardErrorClass,
  SystemStackErrorClass,
  TypeErrorClass,
} from "./exception.ts";
import { Jump } from "./signals.ts";

/** Turns an error thrown by JavaScript into an exception. `require "js"` replaces it. */
export const foreignErrors = {
  convert: (thrown: unknown): RException =>
    createError(StandardErrorClass, `${(thrown as Error)?.stack ?? thrown}`),
};

function overflow(thrown: Error): RException {
  const error = createError(SystemStackErrorClass, "stack level too deep");
  error.trace = { holder: thrown, isOverflow: true };
  return error;
}

function isTooLong(thrown: unknown): boolean {
  return thrown instanceof RangeError && /length/.test(thrown.message);
}

/** The exception that a JS `catch` has caught, which becomes `$!`. A jump is sent on its way. */
export function rescued(thrown: unknown): RException {
  if (thrown instanceof Jump) throw thrown;
  return noteRescued(
    thrown instanceof RException
      ? thrown
      : isStackOverflow(thrown)
        ? overflow(thrown)
        : isTooLong(thrown)
          ? createError(NoMemoryErrorClass, "failed to allocate memory")
          : foreignErrors.convert(thrown),
  );
}

/** Whether `rescue candidate` takes `error`. */
export function handles(error: RException, candidate: Value = StandardErrorClass): boolean {
  if (!(candidate instanceof RModule)) raise(TypeErrorClass, "class or module required for rescue clause");
  return truthy(candidate[$caseEqual](null, error));
}

export function handlesAny(error: RException, candidates: Value[]): boolean {
  return candidates.some((candidate) => handles(error, candidate));
}

/** The runtime's own `begin`/`rescue`: runs `recover` if `body` raises a kind of `errorClass`. */
export function attempt<Result>(
  body: () => Result,
  errorClass: RModule,
  recover: (error: RException) => Result,
): Result {
  const previous = currentError;
  try {
    return body();
  } catch (thrown) {
    const error = rescued(thrown);
    return isKindOf(error, errorClass) ? recover(error) : rethrow(error);
  } finally {
    leaveRescue(previous);
  }
}
