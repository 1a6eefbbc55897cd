import type { FunctionExpression } from "estree";
import type { Source } from "./diagnostics/source.ts";
import type { Program } from "./parse/ast.ts";

/** The names that a file can reach at run time, which decide what the linker keeps. */
export interface Usage {
  /** Exports of the runtime that the code refers to, under their own names. */
  helpers: Set<string>;
  methods: Set<string>;
  symbols: Set<string>;
  constants: Set<string>;
  globals: Set<string>;
}

export interface Translation {
  program: Program;
  /**
   * `function (self, scope)`, which runs the file; for `eval`, `function (frame)`. It refers to nothing
   * outside itself but `usage.helpers`. Nodes carry the Ruby position in `loc`; a function node also
   * has `label`, its name in a backtrace.
   */
  body: FunctionExpression;
  usage: Usage;
}

export interface TranslateOptions {
  /** Compiles the source as the string of an `eval` whose binding has these locals. */
  evalLocals?: string[];
}

export declare function translate(source: Source, options?: TranslateOptions): Translation;
