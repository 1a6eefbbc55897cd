// The methods that the model knows of.
import type { CoreMethod } from "./core-table.ts";
import type { Module } from "./modules.ts";
import type { Pattern } from "./patterns.ts";
import type { Routine } from "./routines.ts";
import type { Cell } from "./values.ts";

export type Implementation =
  | { kind: "core"; method: CoreMethod }
  | { kind: "ruby"; routine: Routine }
  /** Of `define_method`. */
  | { kind: "block"; blocks: Cell }
  | { kind: "reader" | "writer"; field: Pattern }
  | { kind: "alias"; original: string }
  /** The `new` of a Struct or a Data. */
  | { kind: "constructor" }
  /** Code that the model cannot see. */
  | { kind: "opaque" };

export interface Definition {
  owner: Module;
  name: Pattern;
  implementation: Implementation;
  /** It is certain to be there before any call can reach it, so the methods that it overrides cannot be reached. */
  shadows: boolean;
  isPrivate: boolean;
}
