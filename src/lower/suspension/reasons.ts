// What plan.ts finds out about a file.
import type { Scope } from "../../analyze/scope.ts";
import type * as Ruby from "../../parse/ast.ts";
import type { Transfer } from "./sites.ts";

/** Why code may suspend. The later the reason, the further it spreads. */
export const Reason = {
  none: 0,
  /** Through a block or yielder that it was given. */
  given: 1,
  /** Through one that its object keeps. This spreads to the method's callers in the same file. */
  kept: 2,
  /** Through some Proc, a computed name or a name from another file, which is only a guess. */
  indirect: 3,
  /** Of its own accord. */
  own: 4,
} as const;
export type Reason = (typeof Reason)[keyof typeof Reason];

export interface Plan {
  reasons: Map<Transfer | Scope, Reason>;
  /**
   * Where suspension ends: the blocks of `Enumerator.new`, `Fiber.new`, `Thread.new` and `define_method`,
   * and whatever an `await` pauses.
   */
  roots: Map<Scope, "Enumerator" | "Fiber" | "Thread" | "method" | "task">;
  /** The blocks between an `await` and its task. */
  awaiting: Set<Scope>;
  topLevelAwait?: Ruby.Call;
  /** The methods that may suspend whatever they are given; see `Neighbours.pausing`. */
  pausing: Map<string, Reason>;
  /** See `Neighbours.given`. */
  given: Set<string>;
}

export function emptyPlan(): Plan {
  return { reasons: new Map(), roots: new Map(), awaiting: new Set(), pausing: new Map(), given: new Set() };
}

/** A closure that may be called later, from anywhere: any but the block of an iterator. */
export function mayBeKept({ kind, showsReceiver }: Scope): boolean {
  return kind === "lambda" || showsReceiver;
}
