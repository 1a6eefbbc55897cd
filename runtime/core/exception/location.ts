import { captureCallSites, type RubyFrame } from "../../loading/frames.ts";
import { coreClass, ObjectClass, withoutAllocator } from "../../object/classes.ts";
import { RObject } from "../../object/model.ts";
import { ThreadClass } from "../thread/thread.ts";
import { framesAt } from "./trace.ts";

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
