// Compiles for a program that is already running: the files that it requires and the strings that it evals.
import { Source } from "./diagnostics/source.ts";
import { emitFunction } from "./emit/formats.ts";
import { decodeSource } from "./parse/decode.ts";
import { translate } from "./translate.ts";

export { loadParser } from "./parse/index.ts";

export function fileScript(bytes: Uint8Array, filename: string, liveHelpers: string[]): string {
  const source = decodeSource(bytes, filename);
  return emitFunction(source, translate(source, { onDemand: true }), liveHelpers);
}

export function evalScript(
  text: string,
  filename: string,
  line: number,
  locals: string[],
  liveHelpers: string[],
): string {
  const source = new Source(text, filename, line);
  return emitFunction(source, translate(source, { evalLocals: locals, onDemand: true }), liveHelpers);
}
