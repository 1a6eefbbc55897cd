// The runtime's only way to the compiler. `rubellite run` installs one, and so does `build --with-compiler`.
import { begin, resumableBody } from "../control/forms.ts";
import type { Frame } from "../core/binding/binding.ts";
import type { Value } from "../dispatch/model.ts";
import { isLinked } from "../dispatch/reflection.ts";
import type { Compiled, CompiledFile } from "../values/compiled.ts";
import { NotImplementedErrorClass, raise, SyntaxErrorClass } from "../values/exception.ts";
import { trackFrames } from "../values/frames.ts";
import { RString } from "../values/string.ts";
import { mainFile } from "./main.ts";

export type EvalBody = (frame: Frame) => Value;

export type FormsBody = (...constants: unknown[]) => unknown;

/** The string of an `eval`, with all that bears on how it compiles. */
export interface EvalRequest {
  text: string;
  filename: string;
  line: number;
  locals: string[];
  isRefined: boolean;
}

/** Throws the compiler's `CompileError`. */
export interface Compiler {
  /** The real path of `path`, if that is a file that can be compiled. */
  findFile?(path: string): string | undefined;
  compileFile?(path: string): CompiledFile;
  compileEval(request: EvalRequest): Compiled<EvalBody>;
}

let compiler: Compiler | undefined;
const evalBodies = new Map<string, EvalBody>();

export function installCompiler(installed: Compiler): void {
  compiler = installed;
}

/** Runs the forms of a file or an `eval`, which were compiled apart from it. See src/resumable/ruby.ts. */
export function runForms(forms: Compiled<FormsBody>, isEval: boolean, constants: unknown[]): unknown {
  trackFrames(forms, isEval || forms.file === mainFile?.file ? undefined : "<top (required)>");
  return forms.body(...constants);
}

function withSyntaxErrors<Result>(path: string, compile: () => Result): Result {
  try {
    return compile();
  } catch (error) {
    if (!(error instanceof Error) || error.name !== "CompileError") throw error;
    // Programs match Ruby's "file:line: ", which has no column.
    const message = path + error.message.slice(path.length).replace(/^(:-?\d+):\d+/, "$1");
    raise(SyntaxErrorClass, message, { path: new RString(path) });
  }
}

/** Raises SyntaxError for source that does not compile. */
export const compilerHook = {
  findFile: (path: string): string | undefined => compiler?.findFile?.(path),

  /** `path` is one that `findFile` found. */
  compileFile: (path: string): CompiledFile => withSyntaxErrors(path, () => compiler!.compileFile!(path)),

  compileEval(request: EvalRequest): EvalBody {
    if (!compiler) {
      raise(
        NotImplementedErrorClass,
        "eval of a computed string needs the compiler: build with --with-compiler",
      );
    }
    const { text, filename, line, locals, isRefined } = request;
    const key = `${line} ${isRefined} ${locals} ${filename.length} ${filename}${text}`;
    let body = evalBodies.get(key);
    if (!body) {
      const code = withSyntaxErrors(request.filename, () => compiler!.compileEval(request));
      trackFrames(code);
      if (isLinked(begin)) resumableBody(code.body);
      evalBodies.set(key, (body = code.body));
    }
    return body;
  },
};
