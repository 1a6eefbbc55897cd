import type { Caller } from "../../control/caller.ts";
import type { Home } from "../../control/jumps.ts";
import { coreClass, ObjectClass, withoutAllocator } from "../../object/classes.ts";
import { type MaybeBlock, type MethodFunction, RObject, type Value } from "../../object/model.ts";
import type { Definee, Scope } from "../../object/scope.ts";

/** A local variable. Compiled code makes `value` an accessor for its own JS variable. */
export interface Local {
  value: Value;
}

/** Everything that code at one place in a program can see. */
export interface Frame {
  self: Value;
  scope: Scope;
  definee: Definee;
  /** Innermost first. */
  locals: Map<string, Local>;
  /** "file:line" */
  location: string;
  block?: MaybeBlock;
  method?: MethodFunction;
  home?: Home;
  /** Holds `$~` and `$_`. */
  specials: Caller;
}

export class RBinding extends RObject {
  constructor(public frame: Frame) {
    super();
  }
}

export const BindingClass = coreClass("Binding", ObjectClass, RBinding);
withoutAllocator(BindingClass);
