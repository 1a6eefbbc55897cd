// What `-c` and the REPL ask of the compiler.
import { checkStaticErrors } from "../analyze/static-errors.ts";
import { CompileError } from "../diagnostics/compile-error.ts";
import { Source } from "../diagnostics/source.ts";
import { print } from "../emit/print.ts";
import { decodeSource } from "../parse/decode.ts";
import { parse } from "../parse/index.ts";
import { applyLineSwitches, type LineSwitches } from "../parse/line-loop.ts";
import { translate } from "../translate.ts";

export function checkSyntax(bytes: Uint8Array, filename: string, lineSwitches?: LineSwitches): void {
  const source = decodeSource(bytes, filename);
  const program = parse(source);
  if (lineSwitches) applyLineSwitches(program, lineSwitches);
  checkStaticErrors(program, source, {});
}

/** Whether more lines could make a program of it. */
export function isUnfinished(text: string, outerLocals: string[]): boolean {
  try {
    parse(new Source(text, "-"), { outerLocals, eval: true });
    return text.endsWith("\\\n");
  } catch (error) {
    if (!(error instanceof CompileError)) throw error;
    return /unexpected end-of-input|meets end of file|before EOF/.test(error.title);
  }
}

export function javaScriptOf(text: string, evalLocals: string[]): string {
  return print(translate(new Source(text, "(repl)"), { evalLocals, onDemand: true }).body).code;
}
