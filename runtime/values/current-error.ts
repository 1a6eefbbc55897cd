// `$!`, and whether it is still looking for a `rescue`.
import { nil } from "../dispatch/classes.ts";
import type { Value } from "../dispatch/model.ts";
import type { RException } from "./exception.ts";

/** `$!` */
export let currentError: Value = nil;

/** Whether `$!` is still on its way to a `rescue`. */
let isPassing = false;

export function noteRaised(error: RException): void {
  currentError = error;
  isPassing = true;
}

export function noteRescued(error: RException): RException {
  isPassing = false;
  return (currentError = error);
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
