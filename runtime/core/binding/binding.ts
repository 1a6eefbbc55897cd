import type { Caller } from "../../control/caller.ts";
import type { Home } from "../../control/jumps.ts";
import { coreClass, nil, ObjectClass, withoutAllocator } from "../../dispatch/classes.ts";
import {
  type Block,
  type MaybeBlock,
  type MethodFunction,
  RObject,
  type Value,
} from "../../dispatch/model.ts";
import type { Definee, Scope } from "../../object/scope.ts";
import { raise, SyntaxErrorClass, unsupported } from "../../values/exception.ts";

/** A local variable. Compiled code makes `value` an accessor for its own JS variable. */
export interface Local {
  value: Value;
  /** `it`, or a numbered parameter. */
  isImplicit?: boolean;
}

/** Everything that code at one place in a program can see. */
export interface Frame {
  self: Value;
  scope: Scope;
  definee: Definee;
  /** Holds the active refinements, in a file that may have any. */
  refinements?: Scope;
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

export function refuseFrame(): never {
  unsupported(
    "The whole Binding of a Method, or of a block that was compiled before the code that asks for it,",
  );
}

/** The frame of a block that shows nothing but its `self`. */
export class ReceiverFrame implements Frame {
  constructor(
    readonly self: Value,
    readonly location: string,
  ) {}

  get scope(): Scope {
    return refuseFrame();
  }

  get definee(): Definee {
    return refuseFrame();
  }

  get locals(): Map<string, Local> {
    return refuseFrame();
  }

  get specials(): Caller {
    return refuseFrame();
  }
}

export class RBinding extends RObject {
  constructor(public frame: Frame) {
    super();
  }
}

export const BindingClass = coreClass("Binding", ObjectClass, RBinding);
withoutAllocator(BindingClass);

type Accessor = [name: string, get: () => Value, set: (value: Value) => void, isImplicit?: boolean];

/** `outer` is the frame of the `eval` string that the code stands in, if it does. */
export function newBinding(place: Omit<Frame, "locals">, accessors: Accessor[], outer?: Frame): RBinding {
  const locals = new Map<string, Local>();
  for (const [name, get, set, isImplicit] of accessors)
    locals.set(name, Object.defineProperty({ isImplicit } as Local, "value", { get, set }));
  for (const [name, local] of outer?.locals ?? []) if (!locals.has(name)) locals.set(name, local);
  return new RBinding({ ...place, locals });
}

/** The variable `name`, which is added to the frame if it is new. */
export function frameLocal(frame: Frame, name: string): Local {
  const existing = frame.locals.get(name);
  if (!existing || existing.isImplicit) {
    const local = { value: nil };
    frame.locals = new Map([[name, local], ...frame.locals]).set(name, local);
  }
  return frame.locals.get(name)!;
}

/** A block that can answer `Proc#binding`. */
export interface BoundBlock extends Block {
  binding?: () => RBinding;
}

export function withBinding(block: BoundBlock, binding: () => RBinding): Block {
  block.binding = binding;
  return block;
}

/** Starts an `eval` string that has a `yield` of its own. */
export function checkYieldable(frame: Frame, location: string): void {
  if (!("block" in frame)) raise(SyntaxErrorClass, `${location}: Invalid yield`);
}

/** The top-level Bindings of files that may use `TOPLEVEL_BINDING`. Only the main file's is that constant. */
export const topLevels = new Map<string, () => RBinding>();

export function offerTopLevel(file: string, binding: () => RBinding): void {
  topLevels.set(file, binding);
}
