// A few core methods act on their caller's frame: `gsub` sets its `$~`, `private` changes its default
// visibility, `eval` sees its locals. Each says so with `readingCaller`, and the compiler lends
// just what each needs, so other calls pay nothing.
import type { RBinding } from "../core/binding/binding.ts";
import type { Precompiled } from "../core/binding/eval.ts";
import type { FoundMethod, MaybeBlock, MethodFunction, Value } from "../dispatch/model.ts";
import type { RModule } from "../dispatch/modules.ts";
import type { Definee, Scope } from "../object/scope.ts";
import type { RubyFrame } from "../values/frames.ts";

export interface Caller {
  /** `$~`. A frame that never reads it lends nothing. */
  match?: Value;
  /** `$_`, likewise. */
  line?: Value;
  definee?: Definee;
  scope?: Scope;
  binding?: RBinding;
  precompiled?: Precompiled[];
  file?: string;
  /** "file:line" of the call. */
  location?: string;
  /** The call as a backtrace shows it. */
  frame?: RubyFrame;
  /** The method that the call stands in. */
  method?: MethodFunction;
  /** The method that the caller's refinements put in place of an ordinary one. */
  findRefined?: (module: RModule, name: string) => FoundMethod | undefined;
}

/** The parts of a frame that a method can ask for. "match" is `$~` and `$_`, and "code" a string to compile ahead. */
export type Lent =
  | "match"
  | "definee"
  | "scope"
  | "file"
  | "location"
  | "method"
  | "frame"
  | "binding"
  | "code"
  | "findRefined"
  | "refinements"
  | "newRefinements";

let lent: Caller | undefined;

/** A frame's `$~` and `$_` are set through the object that holds them, so more is lent by adding to it. */
export function alsoLending(specials: Caller, more: Caller): Caller {
  return Object.assign(specials, more);
}

/** Offers `caller` to `callee`, which must be called next. */
export function lend(caller: Caller | undefined, callee: MethodFunction): void {
  if (callee.readsCaller) lent = caller;
}

/** The first thing that a method marked `readingCaller` does. */
export function takeCaller(): Caller | undefined {
  const caller = lent;
  lent = undefined;
  return caller;
}

export function callFrom(
  caller: Caller | undefined,
  callee: MethodFunction,
  receiver: Value,
  block?: MaybeBlock,
  ...values: Value[]
): Value {
  lend(caller, callee);
  try {
    return callee.call(receiver, block, ...values);
  } finally {
    // The callee may have refused its arguments before it took anything.
    lent = undefined;
  }
}
