// What lowering is told about a file.
import type * as Ruby from "../parse/ast.ts";
import type { Facts } from "../model/facts.ts";
import { matches } from "../model/patterns.ts";
import { Awaits } from "./awaits.ts";
import { isKernelCall, specialName } from "./calls.ts";
import { Groups } from "./groups.ts";
import type { Scope, ScopeNode } from "./scope.ts";

/** A loop or `begin` in the same JS function, or the scope that the jump leaves. */
export type JumpTarget = Ruby.While | Ruby.Begin | Scope;

export class Analysis {
  readonly scopes = new Map<ScopeNode, Scope>();
  /** A jump with no entry has nowhere to go. */
  readonly targets = new Map<Ruby.Jump | Ruby.Restart, JumpTarget>();
  /** Targets of a `redo` or `retry`. */
  readonly restarted = new Set<JumpTarget>();
  /** Every local variable's name, which generated names keep clear of. */
  readonly localNames = new Set<string>();
  /** Methods that this file gives a block that may `break` or `return`; and `each`, for Enumerable. */
  readonly leftEarly = new Set(["each"]);
  /** Globals that this file makes aliases of `$~` and its like. */
  readonly specialAliases = new Map<string, string>();
  /** Where the first `using` or `refine` stands. */
  refinedFrom = Infinity;
  /** The names of the methods that it calls, and of its Symbols. `anything` stands for computed ones. */
  readonly calledNames = new Set<string>();
  readonly symbolNames = new Set<string>();
  /** For the name of a method, the names of those that it hands its block to. */
  readonly handOvers = new Groups<string, string>();
  mayAlias = false;
  /** It asks some Proc for its Binding, if only for the `self` in that; and for more than that. */
  asksForReceivers = false;
  asksForBindings = false;
  usesTopLevel = false;
  /** `TOPLEVEL_BINDING` must see its variables, if it is the main file. */
  exposesTopLevel = false;
  /** The program defines a method named `lambda`, so a call of it is an ordinary call. */
  definesLambda: boolean;
  /** Calls with an argument that may replace their method, which JavaScript would have looked up too soon. */
  readonly lateLookups = new Set<Ruby.Call>();
  readonly awaits = new Awaits();

  constructor(readonly facts: Facts) {
    this.definesLambda = facts.definesLambda;
  }

  mayBeProtected(name: string): boolean {
    return this.facts.protectedNames.some((pattern) => matches(pattern, name));
  }

  special(name: string): string | undefined {
    return this.specialAliases.get(name) ?? specialName(name);
  }

  /** `block_given?`, which is compiled in place. */
  asksForBlock(call: Ruby.Call): boolean {
    return call.name === "block_given?" && isKernelCall(call) && call.arguments.length === 0 && !call.block;
  }

  /** `lambda { }`, which is compiled like `-> { }`. */
  isLambdaCall({ name, receiver, arguments: values, block }: Ruby.Call): boolean {
    return (
      name === "lambda" && !receiver && values.length === 0 && block?.type === "block" && !this.definesLambda
    );
  }
}
