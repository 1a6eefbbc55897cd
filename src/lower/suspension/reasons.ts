// What plan.ts finds out about a file.
import type { Scope } from "../../analyze/scope.ts";
import type * as Ruby from "../../parse/ast.ts";
import type { Transfer } from "./sites.ts";

/**
 * Why code may suspend: not at all; through a block or yielder that it was given; through a kept Proc or
 * yielder, or a name from another file, which is only a guess; or of its own accord.
 * The last two spread to the callers of a method.
 */
export const Reason = { none: 0, given: 1, indirect: 2, own: 3 } as const;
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
  /** See `Neighbours.pausing`. */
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
