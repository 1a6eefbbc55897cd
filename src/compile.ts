import { isStackOverflow } from "../runtime/host/overflow.ts";
import { catalogue } from "./diagnostics/catalogue.ts";
import { CompileError } from "./diagnostics/compile-error.ts";
import { Source } from "./diagnostics/source.ts";
import { emitModule } from "./emit/readable/module.ts";
import type { SourceMap } from "./emit/source-map-type.ts";
import { sourceMapOf } from "./emit/source-map.ts";
import { decodeSource } from "./parse/decode.ts";
import { mentionsDriver } from "./resumable/drivers.ts";
import { withForms } from "./resumable/ruby.ts";
import { translate } from "./translate.ts";

export interface CompileOptions {
  /** The name that `__FILE__`, messages and the source map give the source. "-" by default. */
  filename?: string;
}

export interface CompileResult {
  /** An ES module that runs the program. It imports "rubellite/runtime". */
  code: string;
  /** Worked out when it is first read. */
  map: SourceMap;
}

/** The limits on depth suit the command's stack, and the caller's may be much shallower. */
function emitWithinStack(source: Source): ReturnType<typeof emitModule> {
  try {
    const translation = translate(source, { isPlain: true });
    const hasForms = mentionsDriver(translation);
    return emitModule(source, hasForms ? withForms(translation) : translation, hasForms);
  } catch (error) {
    if (!isStackOverflow(error)) throw error;
    throw new CompileError(source, { start: 0, end: 0 }, catalogue.stackTooShallow());
  }
}

/**
 * Compiles one Ruby source, given as text or as the bytes of a file. Runs none of it.
 * @throws CompileError if the source is not valid Ruby, or uses something that is not supported.
 */
export function compile(ruby: string | Uint8Array, { filename = "-" }: CompileOptions = {}): CompileResult {
  if (typeof ruby !== "string" && !ArrayBuffer.isView(ruby))
    throw new TypeError("compile takes Ruby source, as a string or a Uint8Array");
  if (typeof filename !== "string") throw new TypeError("compile takes its filename as a string");
  const source =
    typeof ruby === "string"
      ? new Source(ruby.replace(/^\ufeff/, ""), filename)
      : decodeSource(ruby, filename);
  const emitted = emitWithinStack(source);
  let map: SourceMap | undefined;
  return {
    code: emitted.code,
    get map() {
      return (map ??= sourceMapOf(emitted));
    },
    set map(replacement) {
      map = replacement;
    },
  };
}
