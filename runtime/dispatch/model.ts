// The types that every part of the runtime shares.
import type { Lent } from "../control/caller.ts";
import type { Home } from "../control/jumps.ts";
import type { Definee } from "../object/scope.ts";
import type { RProc } from "../values/proc.ts";
import type { LookupCache, RClass, RModule } from "./modules.ts";

/** A JS number is always an Integer, and a bigint is always one outside the safe range. */
export type Value = number | bigint | boolean | RObject;

/** The property key of a method. */
export type Selector = symbol & { readonly isSelector: true };

/** What a caller may ask of a method or block before it calls it. */
export interface Traits {
  /** "file:line|parameters", on functions compiled from Ruby; see core/proc/signature.ts. */
  signature?: string;
  /** Receives keywords as a trailing `Keywords`. Any other function gets them as a Hash. */
  takesKeywords?: boolean;
  /** Receives an empty `**hash` as `noKeywords`, which keeps some blocks from spreading a lone Array. */
  noticesNoKeywords?: boolean;
  /** Returns `stop` as soon as its block does, or else tells the block to throw; see control/jumps.ts. */
  stops?: boolean;
  /** Starts with `takeCaller()`; see control/caller.ts. */
  readsCaller?: boolean;
  /** What it needs of its caller, if that is more than `$~` and `$_`. */
  borrows?: Lent[];
  /** Was marked by `ruby2_keywords`. */
  marksKeywords?: boolean;
  /** On the runtime's own functions, which have no signature. */
  arity?: number;
  /** The block or method that this one only calls, and whose parameters it has. */
  wraps?: Traits;
}

/** The `this` of a block that is run as something other than a plain `yield`. */
export interface Invocation {
  boundSelf?: Value;
  /** Where `def` defines, under `instance_eval` and `class_eval`. */
  boundDefinee?: Definee;
  /** The argument for the block's own `&block` parameter. */
  passedBlock?: MaybeBlock;
  /** Set when a block runs as a lambda: `return` and `break` land here, and nothing is auto-splatted. */
  lambdaHome?: Home;
  /** What `super` and `__method__` refer to, under `define_method`. */
  definedMethod?: MethodFunction;
}

export interface Block extends Traits {
  (this: Invocation | void, ...values: Value[]): Value;
  /** The Proc that was made of this block, which keeps its identity from then on. */
  proc?: RProc;
  /** The `self` where it was written, if `Proc#binding` may be asked for it. */
  receiver?: Value;
  /** Whoever calls this block will pass `stop` back; see control/jumps.ts. */
  mayStop?: boolean;
  /** The block whose `stop` this one passes back. */
  relayed?: MaybeBlock;
}

export type MaybeBlock = Block | null | undefined;

export interface MethodFunction extends Traits {
  (this: Value, block?: MaybeBlock, ...values: Value[]): Value;
  /** Where the function was first defined, which is where `super` searches on from. */
  entry?: MethodEntry;
  /** On a method that calls `super` or `__callee__`; see object/copied-methods.ts. */
  remake?: () => MethodFunction;
  calledAs?: string;
  /** Stands in for a method that is not there, or not visible. */
  isStub?: boolean;
  /** The same method for callers that pass from `minimum` to `maximum` arguments; see arity.ts. */
  unchecked?: MethodFunction;
  minimum?: number;
  maximum?: number;
  /** The same method for callers that pass exactly so many arguments. */
  variants?: Record<number, MethodFunction>;
  /** On a stub: the method that is not visible. */
  hidden?: FoundMethod;
}

export type Visibility = "public" | "protected" | "private";

export interface MethodEntry {
  name: string;
  owner: RModule;
  visibility: Visibility;
  /** Nothing after `undef`, or when `inherits` is set. */
  body: MethodFunction | undefined;
  /** Only changes the visibility of a method further up the ancestors. */
  inherits?: boolean;
  /** On an alias: the name that the method was defined under. */
  originalName?: string;
  /** On an alias: the module where the method was found. */
  definer?: RModule;
  /** On the `entry` of an alias's function: the module that has the alias. */
  aliasedIn?: RModule;
  /** Its owner is among the ancestors of some class twice; see repeated-ancestors.ts. */
  isRepeated?: boolean;
  /** Reads or writes a member of a Struct or Data. */
  isMember?: boolean;
}

/** A method that can be called. */
export interface FoundMethod extends MethodEntry {
  body: MethodFunction;
}

/**
 * The classes that are made most often have this for their interface, but do not `extend` it: a derived constructor
 * is five times the bytecode, which uses up V8's budget for inlining. `coreClass` puts them in the prototype chain.
 */
export class RObject {
  [selector: Selector]: MethodFunction;
  [instanceVariable: `@${string}`]: Value | undefined;
  /** The singleton class if there is one, else the class. Lives on the prototype. */
  declare readonly rubyClass: RClass;
  /** `rubyClass.cache`, which is quicker to reach from here. */
  declare readonly classCache: LookupCache;
  /** True on the root prototype, until `freeze` shadows it. Absent on primitives, which are frozen. */
  declare mutable: boolean;
}
RObject.prototype.mutable = true;

declare global {
  interface Number {
    [selector: Selector]: MethodFunction;
  }
  interface BigInt {
    [selector: Selector]: MethodFunction;
  }
  interface Boolean {
    [selector: Selector]: MethodFunction;
  }
}
