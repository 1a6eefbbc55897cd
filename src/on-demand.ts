// Compiles for a program that is already running: the files that it requires and the strings that it evals.
import type { EvalRequest } from "../runtime/loading/compiler.ts";
import type { Compiled } from "../runtime/values/compiled.ts";
import type { Neighbours } from "./analyze/neighbours.ts";
import { Source } from "./diagnostics/source.ts";
import { emitFunction } from "./emit/formats.ts";
import { decodeSource } from "./parse/decode.ts";
import { parse } from "./parse/index.ts";
import type { LineSwitches } from "./parse/line-loop.ts";
import { formsAlone, withForms, withFormsApart } from "./resumable/ruby.ts";
import { type Recall, survey } from "./survey.ts";
import { translate, type Translation } from "./translate.ts";

export { loadParser } from "./parse/index.ts";

/** For a host that compiles resumable forms only once they are needed: which of the two scripts it wants. */
export interface FormsRequest {
  part: "plain" | "forms";
  pausingHelpers: string[];
}

function doubled(translation: Translation, request: FormsRequest | undefined): Translation {
  if (!request) return withForms(translation);
  const options = { pausingHelpers: new Set(request.pausingHelpers) };
  return (request.part === "plain" ? withFormsApart : formsAlone)(translation, options);
}

export function fileScript(
  bytes: Uint8Array,
  filename: string,
  liveHelpers: string[],
  neighbours?: Neighbours,
  lineSwitches?: LineSwitches,
  forms?: FormsRequest,
  signatureFiles?: Source[],
): string {
  const source = decodeSource(bytes, filename);
  return emitFunction(
    source,
    doubled(translate(source, { onDemand: true, neighbours, lineSwitches, signatureFiles }), forms),
    liveHelpers,
  );
}

export function evalScript(
  { text, filename, line, locals, isRefined }: EvalRequest,
  liveHelpers: string[],
  neighbours?: Neighbours,
  forms?: FormsRequest,
): string {
  const source = new Source(text, filename, line);
  return emitFunction(
    source,
    doubled(translate(source, { evalLocals: locals, isRefined, onDemand: true, neighbours }), forms),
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
