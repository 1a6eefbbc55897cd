import { coreClass, ObjectClass, withoutAllocator } from "../../dispatch/classes.ts";
import { RObject } from "../../dispatch/model.ts";
import { readsBacktraces } from "../../dispatch/reflection.ts";
import { captureStack } from "../../host/stack.ts";
import type { RubyFrame } from "../../values/frames.ts";
import { framesIn } from "../../values/trace.ts";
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
  readsBacktraces();
  return framesIn(captureStack());
}
