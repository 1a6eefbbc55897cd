// Pausing. Code that calls `suspend` is written as if the call simply took a while; see docs/enumerators.md.
import type { Value } from "../dispatch/model.ts";

/**
 * What a paused call hands to the driver that resumed it, which knows its own by identity. Where no driver takes it,
 * because plain code is in the way, it is called instead, and gives the value to carry on with.
 */
export type Pause = () => Value;

/**
 * In a resumable form, a call of this is `yield pause`. `finish` is given the answer, and must not pause: it lets this
 * be the last act of its caller, whose form then needs no generator.
 */
export function suspend(pause: Pause, finish?: (answer: Value) => Value): Value {
  return finish ? finish(pause()) : pause();
}
