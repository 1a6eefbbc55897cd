// What the model knows of Ruby's own classes. The build writes it, from what the runtime defines as it loads.
import type { Lent } from "../../runtime/control/caller.ts";
import type { Flow } from "../../runtime/flows.ts";

/** What a method does with a name among its arguments. */
export type NameUse = "method" | "definition" | "constant";

export interface CoreMethod {
  /** The place, in the runtime, of the statement that defines it. */
  statement: number;
  /** The least and the most arguments, if they are counted before it is entered. -1 is no limit. */
  counts?: [number, number];
  isPrivate?: boolean;
  /** It only hides an inherited method. */
  isUndefined?: boolean;
  flow?: Flow;
  /** What it needs of its caller's frame. */
  lent?: Lent[];
  /** It may run a block with another `self`. */
  rebinds?: boolean;
  /** It calls its block before it returns, and never keeps it. */
  onlyYields?: boolean;
  takes?: NameUse[];
  /** It is there only once this library has been required. */
  feature?: string;
}

/** Modules refer to each other by their places in `CoreTable.modules`. */
export interface CoreModule {
  name?: string;
  isClass: boolean;
  superclass?: number;
  mixins: number[];
  singleton?: number;
  methods: Record<string, CoreMethod>;
}

export interface CoreConstant {
  owner: number;
  name: string;
  statement: number;
  /** Nothing if its value is no module, or is made only when it is read. */
  module?: number;
  feature?: string;
}

export interface CoreTable {
  modules: CoreModule[];
  constants: CoreConstant[];
  /** The singleton class of the top-level `self`. */
  main: number;
}
