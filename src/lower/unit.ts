import type * as Helpers from "../../runtime/helpers.ts";
import type { Analysis } from "../analyze/analysis.ts";
import type { findEvalStrings } from "../analyze/eval-strings.ts";
import { CompileError, type Diagnostic } from "../diagnostics/compile-error.ts";
import type { Source, Span } from "../diagnostics/source.ts";
import type { Program } from "../parse/ast.ts";
import { Guesses } from "./fast/guesses.ts";
import { Names, spell } from "./names.ts";
import * as js from "./builders.ts";

export type Helper = keyof typeof Helpers;

/** The names that a file can reach at run time, which decide what the linker keeps. */
export interface Usage {
  /** Exports of the runtime that the code refers to, under their own names. */
  helpers: Set<string>;
  globals: Set<string>;
  /** The variable for each module that `JS.import` names. */
  imports: Map<string, string>;
  /** The name under which the file gives the runtime a default export, if it has one. */
  defaultExport?: string;
  /** Calls of `eval` and its like whose string is only known at run time. */
  computedEvals: Span[];
  /** The source itself, and each string of an `eval` that was compiled with it. */
  programs: Map<Program, Analysis>;
}

export interface UnitOptions {
  isEval: boolean;
  /** Every operator is a call, with no form in line beside it. */
  isPlain?: boolean;
  /** The string of an `eval`, at a place where refinements may be active. */
  isRefined: boolean;
  usage: Usage;
  /** Compiles the literal string of an `eval` ahead of time. Left out where a compiler will be at hand. */
  precompile?: (source: Source, locals: string[], isRefined: boolean) => js.Expression;
}

/** What the whole of one file's lowering shares: names, hoisted constants and the runtime's helpers. */
export class Unit {
  readonly names: Names;
  readonly usage: Usage;
  /** Declarations that run once, before the file's own code. */
  readonly preamble: js.Statement[] = [];
  /** Identifiers whose value can change between two reads. */
  readonly changing = new Set<js.Expression>();
  /** Worked out when the first interpolated `eval` is met. */
  evalStrings: ReturnType<typeof findEvalStrings> | undefined;
  private guessed: Guesses | undefined;
  private readonly hoisted = new Map<string, js.Identifier>();
  private readonly symbols = new Map<string, js.Identifier>();
  /** For each method name, a selector for each count of arguments and kind of receiver. */
  private readonly selectors = new Map<string, js.Identifier[]>();
  private readonly helpers = new Map<Helper, js.Identifier>();

  constructor(
    readonly source: Source,
    readonly program: Program,
    readonly analysis: Analysis,
    readonly options: UnitOptions,
  ) {
    this.names = new Names(analysis.localNames);
    this.usage = options.usage;
  }

  get guesses(): Guesses {
    return (this.guessed ??= new Guesses(this.program, this.analysis));
  }

  helper(name: Helper): js.Identifier {
    let helper = this.helpers.get(name);
    if (!helper) {
      this.usage.helpers.add(name);
      this.helpers.set(name, (helper = js.identifier(name)));
    }
    return helper;
  }

  /** A constant of the file, made once for each `key`. */
  hoist(key: string, base: string, make: () => js.Expression): js.Identifier {
    let name = this.hoisted.get(key);
    if (!name) this.hoisted.set(key, (name = this.declare(base, make())));
    return name;
  }

  private declare(base: string, value: js.Expression): js.Identifier {
    const name = this.names.unique(base);
    this.preamble.push({ ...js.declare("const", name, value), isDroppable: true });
    return name;
  }

  /** `$name` for a call with a receiver, `$$name` for a call on self. */
  selector(name: string, isOwn: boolean, count: number | undefined): js.Identifier {
    let forms = this.selectors.get(name);
    if (!forms) this.selectors.set(name, (forms = []));
    const form = 2 * (count === undefined ? 0 : count + 1) + Number(isOwn);
    return (forms[form] ??= this.declareSelector(name, isOwn, count));
  }

  private declareSelector(name: string, isOwn: boolean, count: number | undefined): js.Identifier {
    const values = count === undefined ? [js.literal(name)] : [js.literal(name), js.literal(count)];
    const value = js.callWith(this.helper(isOwn ? "selector" : "publicSelector"), values);
    return this.declare((isOwn ? "$$" : "$") + spell(name), value);
  }

  symbol(name: string): js.Identifier {
    let symbol = this.symbols.get(name);
    if (!symbol) {
      const value =
        this.source.asSaved(name) === name
          ? js.call(this.helper("symbolNamed"), js.literal(name))
          : js.call(
              this.helper("spelledSymbol"),
              js.literal(name),
              this.encodedText(name, this.program.encoding),
            );
      symbol = this.declare(`${spell(name)}Symbol`, value);
      this.symbols.set(name, symbol);
    }
    return symbol;
  }

  /** A new String that is not in UTF-8, with the bytes that the file has for `text`. */
  encodedText(text: string, encoding: string): js.Expression {
    return js.call(this.helper("encodedString"), js.literal(this.source.asSaved(text)), js.literal(encoding));
  }

  /** "file:line" */
  location({ start }: Span): string {
    return `${this.source.filename}:${this.source.line(start)}`;
  }

  locate<Node extends js.Expression | js.Statement>(node: Node, offset: number): Node {
    node.origin = this.source.position(offset);
    return node;
  }

  fail(span: Span, diagnostic: Diagnostic): never {
    throw new CompileError(this.source, span, diagnostic);
  }
}
