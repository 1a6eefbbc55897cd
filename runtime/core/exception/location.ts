import { coreClass, ObjectClass, withoutAllocator } from "../../dispatch/classes.ts";
import { RObject } from "../../dispatch/model.ts";
import { captureCallSites, type RubyFrame } from "../../values/frames.ts";
import { framesAt } from "../../values/trace.ts";
import { ThreadClass } from "../thread/thread.ts";

export class RLocation extends RObject {
  constructor(readonly frame: RubyFrame) {
    super();
  }
}

export const BacktraceClass = coreClass("Backtrace", ObjectClass, undefined, ThreadClass);
export const LocationClass = coreClass("Location", ObjectClass, RLocation, BacktraceClass);
withoutAllocator(LocationClass);

/** The stack, starting at the Ruby code that is running. */
export function currentFrames(): RubyFrame[] {
  return framesAt(captureCallSites(Infinity));
}
