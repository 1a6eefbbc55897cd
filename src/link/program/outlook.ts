// What a file tells of its program before it is compiled, as plain data that can be cached by its content.
import { analyze } from "../../analyze/index.ts";
import { CompileError } from "../../diagnostics/compile-error.ts";
import type { Declarations } from "../../model/facts.ts";
import { declarationsOf } from "../../model/open.ts";
import { isExact } from "../../model/patterns.ts";
import { decodeSource } from "../../parse/decode.ts";
import { parseAhead } from "../../translate.ts";
import { PathReader } from "./paths.ts";

export interface Outlook {
  /** Nothing if it does not compile. Its error is reported if it is ever loaded. */
  declarations?: Declarations;
  /** The names that it is seen to load. */
  requests: string[];
  loadPaths: string[];
}

export function outlookOf(bytes: Uint8Array, path: string): Outlook {
  try {
    const program = parseAhead(decodeSource(bytes, path));
    const reader = new PathReader(path, new Map());
    reader.visit(program);
    return {
      declarations: declarationsOf(program, analyze(program)),
      requests: reader.requests.flatMap(({ names }) => names).filter(isExact),
      loadPaths: reader.loadPaths,
    };
  } catch (error) {
    if (!(error instanceof CompileError)) throw error;
    return { requests: [], loadPaths: [] };
  }
}
