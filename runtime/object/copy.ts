import { classOf } from "../dispatch/classes.ts";
import type { Value } from "../dispatch/model.ts";
import { raise, TypeErrorClass } from "../values/exception.ts";
import { checkMutable } from "../values/frozen.ts";

/** The checks that start an `initialize_copy`. False if there is nothing to copy. */
export function checkInitializeCopy<Copy extends Value>(self: Copy, original: Value): original is Copy {
  if (self === original) return false;
  checkMutable(self);
  if (classOf(self) !== classOf(original))
    raise(TypeErrorClass, "initialize_copy should take same class object");
  return true;
}
