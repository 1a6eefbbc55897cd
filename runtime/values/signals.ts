// What travels in place of a result when code jumps; control/jumps.ts has the protocol.
import type { Catch, Home } from "../control/jumps.ts";
import { RObject, type Value } from "../dispatch/model.ts";

/**
 * What a block returns in place of throwing, when it jumps out of a method marked `stoppable`.
 * The method returns it in turn, and the code that made the call completes the jump.
 */
export const stop = new RObject();

/** Not an Error, so that throwing it captures no stack. */
export class Jump {
  constructor(
    readonly home: Home | Catch,
    readonly value: Value,
  ) {}
}
