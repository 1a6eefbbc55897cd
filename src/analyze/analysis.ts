// What lowering is told about a file.
import type * as Ruby from "../parse/ast.ts";
import { Awaits } from "./awaits.ts";
import { specialName } from "./calls.ts";
import type { ProtectedNames } from "./protected-names.ts";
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
  /** See `Neighbours.takingBindings`. */
  readonly takingBindings = new Set<string>();
  /** The file may use `TOPLEVEL_BINDING`, which must see its variables if it is the main one. */
  exposesTopLevel = false;
  /** The file defines a method named `lambda`, so a call of it is an ordinary call. */
  definesLambda = false;
  /** Calls with an argument that may replace their method, which JavaScript would have looked up too soon. */
  readonly lateLookups = new Set<Ruby.Call>();
  readonly awaits = new Awaits();
  protectedNames: ProtectedNames = { listed: new Set(), mentioned: new Set(), isUnknown: false };

  mayBeProtected(name: string): boolean {
    const { listed, mentioned, isUnknown } = this.protectedNames;
    return isUnknown || listed.has(name) || mentioned.has(name);
  }

  special(name: string): string | undefined {
    return this.specialAliases.get(name) ?? specialName(name);
  }

  /** `lambda { }`, which is compiled like `-> { }`. */
  isLambdaCall({ name, receiver, arguments: values, block }: Ruby.Call): boolean {
    return (
      name === "lambda" && !receiver && values.length === 0 && block?.type === "block" && !this.definesLambda
    );
  }
}
