// How core methods tell the linker that they deal in names which the program does not spell out.
import { selector } from "./dispatch.ts";
import type { RModule } from "./modules.ts";

/**
 * Which argument of the Ruby method holds a name, where not all of them may.
 * "operator" is the last one, unless that is the only one and there is a block, as in `inject`.
 */
export type NamePlace = "first" | "last" | "operator";

/**
 * Marks code that lists what is defined, or looks up names from data. The linker then keeps all of that kind.
 * "module" is for code that hands out a class or module which the program may not have named, "field" for code that
 * sets instance variables by name, "proc" for code that goes on to call a Proc which it is given, and "argument" for
 * code that makes more of a JavaScript value than the plain conversions do.
 */
export function reachesAnyName(
  _kind: "method" | "constant" | "global" | "module" | "field" | "proc" | "argument",
): void {}

/** Marks a class or module, or several, as being handed to the program. */
export function revealed<Modules>(modules: Modules): Modules {
  reachesAnyName("module");
  return modules;
}

/** Keeps the core methods of this name in any program that can have an instance of `_owner`. */
export function needsMethod(_owner: RModule, name: string): void {
  selector(name);
}

/** Marks code that hands the program a backtrace. The compiled code then gets places that survive a minifier. */
export function readsBacktraces(): void {}

/** The linker makes this false in a program that has no other use for `_variable`, a top-level name. */
export function isLinked(_variable: object): boolean {
  return true;
}
