import { NotImplementedErrorClass, raise } from "../../values/exception.ts";

/** For a pause that has not reached its driver. `what` is what was to pause. */
export function refusePause(what: string): never {
  raise(NotImplementedErrorClass, `${what} cannot pause across a function of JavaScript's`);
}
