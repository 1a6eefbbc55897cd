import { CompileError } from "../diagnostics/compile-error.ts";
import type { Source } from "../diagnostics/source.ts";
import { syntaxErrors } from "../diagnostics/syntax-errors.ts";
import type { Program } from "./ast.ts";
import { Context } from "./convert/context.ts";
import { program } from "./convert/program.ts";
import { sharedBinding } from "./grammar/bindings.ts";
import type { WasmLocations } from "./grammar/wasm-locations.ts";
import { limits } from "./limits.ts";
import { checkBytes, literalEncoding } from "./literal-encoding.ts";
import { declaredEncoding } from "./magic-comments.ts";
import { repairedTree } from "./repair/index.ts";
import { Scanner } from "./repair/scanner.ts";
import { Scope } from "./scope.ts";

export interface ParseOptions {
  /** The local variables of the binding in which an `eval` runs. */
  outerLocals?: string[];
  /** The text came from a Ruby string, whose bytes need not be valid UTF-8. */
  eval?: boolean;
}

/** Must finish before `parse` where there is no Node to load the parser from, as in browsers. */
export function loadParser(locations?: WasmLocations): Promise<void> {
  return sharedBinding.load(locations);
}

/** How many of the guesses before a syntax error are tried the other way. */
const mostRetries = 3;
const mostReadings = 20;

/**
 * Reading `name /2` needs to know whether `name` is a local, and knowing that needs the tree. The
 * scanner guesses, the conversion checks each guess, and on the rare miss the source is read again.
 */
export function parse(source: Source, options: ParseOptions = {}): Program {
  if (source.text.length > limits.characters) {
    throw new CompileError(
      source,
      { start: 0, end: 0 },
      syntaxErrors.overLimit("characters", limits.characters),
    );
  }
  const declared = declaredEncoding(source);
  const outer = new Scope("program");
  for (const name of options.outerLocals ?? []) outer.declare(name);
  const corrections = new Map<number, boolean>();
  let firstError: CompileError | undefined;
  for (let retries = 0, readings = 1; ; readings++) {
    const scanner = new Scanner(source, outer, corrections);
    const found = new Map<number, boolean>();
    try {
      const root = repairedTree(scanner);
      const encoding = literalEncoding(source, declared);
      if (!options.eval) checkBytes(scanner, encoding);
      const result = program(root, new Context(scanner, new Scope("program", outer), encoding, found));
      if (found.size === 0) return result;
    } catch (error) {
      if (!(error instanceof CompileError)) throw error;
      if (found.size === 0) {
        firstError ??= error;
        const suspect = [...scanner.guesses].findLast(
          ([start]) => !corrections.has(start) && source.line(start) <= error.line,
        );
        if (!suspect || retries++ === mostRetries) throw firstError;
        found.set(suspect[0], !suspect[1]);
      }
    }
    for (const [start, isLocal] of found) {
      if (readings === mostReadings) scanner.fail({ start, end: start + 1 }, syntaxErrors.ambiguousName());
      corrections.set(start, isLocal);
    }
  }
}
