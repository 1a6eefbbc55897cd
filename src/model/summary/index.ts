import type { Analysis } from "../../analyze/analysis.ts";
import type { Program } from "../../parse/ast.ts";
import { Summarizer } from "./summarizer.ts";
import type { Summary } from "./types.ts";

export function summarize(program: Program, analysis: Analysis, isEval = false): Summary {
  const file = new Summarizer(program, analysis, isEval);
  return { routine: file.routine(program), calls: [...file.calls] };
}
