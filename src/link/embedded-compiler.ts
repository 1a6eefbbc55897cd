// The compiler as `build --with-compiler` puts it into a program, where it serves `eval`.
import type { Compiler } from "../../runtime/loading/compiler.ts";
import { evalScript, loadParser, scriptEvaluator } from "../on-demand.ts";

function fromBase64(text: string): Uint8Array {
  const characters = atob(text);
  const bytes = new Uint8Array(characters.length);
  for (let index = 0; index < bytes.length; index++) bytes[index] = characters.charCodeAt(index);
  return bytes;
}

/** `engine` and `grammar` are tree-sitter's two WebAssembly files, in base 64. */
export async function create(
  runtime: object,
  liveHelpers: string[],
  engine: string,
  grammar: string,
): Promise<Compiler> {
  await loadParser({ runtime: fromBase64(engine), grammar: fromBase64(grammar) });
  const evaluate = scriptEvaluator(runtime);
  return {
    compileEval: (request) => evaluate(evalScript(request, liveHelpers)),
  };
}
