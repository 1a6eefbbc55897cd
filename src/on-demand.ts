// Compiles for a program that is already running: the files that it requires and the strings that it evals.
import type { EvalRequest } from "../runtime/loading/compiler.ts";
import type { Compiled } from "../runtime/values/compiled.ts";
import type { Neighbours } from "./analyze/neighbours.ts";
import { Source } from "./diagnostics/source.ts";
import { emitFunction } from "./emit/formats.ts";
import { decodeSource } from "./parse/decode.ts";
import { parse } from "./parse/index.ts";
import type { LineSwitches } from "./parse/line-loop.ts";
import { type Recall, survey } from "./survey.ts";
import { translate } from "./translate.ts";

export { loadParser } from "./parse/index.ts";

export function fileScript(
  bytes: Uint8Array,
  filename: string,
  liveHelpers: string[],
  neighbours?: Neighbours,
  lineSwitches?: LineSwitches,
): string {
  const source = decodeSource(bytes, filename);
  return emitFunction(source, translate(source, { onDemand: true, neighbours, lineSwitches }), liveHelpers);
}

export function evalScript(
  { text, filename, line, locals, isRefined }: EvalRequest,
  liveHelpers: string[],
  neighbours?: Neighbours,
): string {
  const source = new Source(text, filename, line);
  return emitFunction(
    source,
    translate(source, { evalLocals: locals, isRefined, onDemand: true, neighbours }),
    liveHelpers,
  );
}

export function surveyTexts(texts: string[], known: Neighbours, recalls: Recall[] = []): Neighbours {
  const sources = texts.map((text) => new Source(text, "-"));
  return survey(
    sources.map((source, index) => ({ source, parse: () => parse(source), recall: recalls[index] })),
    known,
  );
}

/** Gives a function that turns a script from here into its compiled object, where there is no `node:vm`. */
export function scriptEvaluator(
  runtime: object,
  load?: (specifier: string) => unknown,
): <Result extends Compiled<object>>(script: string) => Result {
  let count = 0;
  // Frames are found by the script's name.
  return (script) => (0, eval)(`${script}\n//# sourceURL=rubellite-script-${count++}`)(runtime, load);
}
