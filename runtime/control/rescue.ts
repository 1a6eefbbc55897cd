// What `rescue` needs: the current exception, and Ruby's view of whatever JS has thrown.
import {
  createError,
  NoMemoryErrorClass,
  RException,
  raise,
  SystemStackErrorClass,
  TypeErrorClass,
  StandardErrorClass,
} from "../core/exception/exception.ts";
import { callSitesIn } from "../loading/frames.ts";
import { isKindOf, nil, truthy } from "../object/classes.ts";
import type { Value } from "../object/model.ts";
import { RModule } from "../object/modules.ts";
import { $caseEqual } from "../object/selectors.ts";
import { Jump } from "./jumps.ts";

/** `$!` */
export let currentError: Value = nil;

/** Whether `$!` is still on its way to a `rescue`. */
let isPassing = false;

export function noteRaised(error: RException): void {
  currentError = error;
  isPassing = true;
}

export function savedError(): Value {
  return currentError;
}

/** Ends a `rescue` or `ensure` clause: `$!` is what it was before, unless an exception is on its way. */
export function leaveRescue(previous: Value): void {
  if (!isPassing) currentError = previous;
}

/** For an exception that no clause handles. */
export function rethrow(error: RException): never {
  noteRaised(error);
  throw error;
}

/** Begins an `ensure` clause, and says whether an exception waits for it. A jump out of the clause cancels that. */
export function holdError(): boolean {
  const wasPassing = isPassing;
  isPassing = false;
  return wasPassing;
}

export function releaseError(wasPassing: boolean): void {
  isPassing = wasPassing;
}

export function setCurrentError(error: Value): void {
  currentError = error;
}

/** Gives a function that puts `$!` back as it is now. */
export function saveErrors(): () => void {
  const saved = [currentError, isPassing] as const;
  return () => void ([currentError, isPassing] = saved);
}

/** Turns an error thrown by JavaScript into an exception. `require "js"` replaces it. */
export const foreignErrors = {
  convert: (thrown: unknown): RException =>
    createError(StandardErrorClass, `${(thrown as Error)?.stack ?? thrown}`),
};

function overflow(thrown: Error): RException {
  const error = createError(SystemStackErrorClass, "stack level too deep");
  error.trace = { sites: callSitesIn(thrown) };
  return error;
}

export function isStackOverflow(thrown: unknown): thrown is Error {
  return thrown instanceof Error && /call stack|too much recursion/i.test(thrown.message);
}

function isTooLong(thrown: unknown): boolean {
  return thrown instanceof RangeError && /length/.test(thrown.message);
}

/** The exception that a JS `catch` has caught, which becomes `$!`. A jump is sent on its way. */
export function rescued(thrown: unknown): RException {
  if (thrown instanceof Jump) throw thrown;
  isPassing = false;
  return (currentError =
    thrown instanceof RException
      ? thrown
      : isStackOverflow(thrown)
        ? overflow(thrown)
        : isTooLong(thrown)
          ? createError(NoMemoryErrorClass, "failed to allocate memory")
          : foreignErrors.convert(thrown));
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
