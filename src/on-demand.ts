// Compiles for a program that is already running: the files that it requires and the strings that it evals.
import type { EvalRequest } from "../runtime/loading/compiler.ts";
import type { Compiled } from "../runtime/values/compiled.ts";
import { Source } from "./diagnostics/source.ts";
import { emitFunction } from "./emit/formats.ts";
import type { Facts } from "./model/facts.ts";
import { decodeSource } from "./parse/decode.ts";
import type { LineSwitches } from "./parse/line-loop.ts";
import { formsAlone, withForms, withFormsApart } from "./resumable/ruby.ts";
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
  facts?: Facts,
  lineSwitches?: LineSwitches,
  forms?: FormsRequest,
  signatureFiles?: Source[],
): string {
  const source = decodeSource(bytes, filename);
  return emitFunction(
    source,
    doubled(translate(source, { onDemand: true, facts, lineSwitches, signatureFiles }), forms),
    liveHelpers,
  );
}

export function evalScript(
  { text, filename, line, locals, isRefined }: EvalRequest,
  liveHelpers: string[],
  facts?: Facts,
  forms?: FormsRequest,
): string {
  const source = new Source(text, filename, line);
  return emitFunction(
    source,
    doubled(translate(source, { evalLocals: locals, isRefined, onDemand: true, facts }), forms),
    liveHelpers,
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
