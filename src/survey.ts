// Looks over the files of a program for what each has to know of the others, before any is lowered.
import type { Analysis } from "./analyze/analysis.ts";
import { analyze } from "./analyze/index.ts";
import { declaresForOthers, type Neighbours, noNeighbours } from "./analyze/neighbours.ts";
import { CompileError } from "./diagnostics/compile-error.ts";
import type { Source } from "./diagnostics/source.ts";
import type { Program } from "./parse/ast.ts";

export interface SurveyedFile {
  source: Source;
  /** Called at most once, and only if the file may matter. */
  parse(): Program;
  recall?: Recall;
}

/** Two lists of names. */
export type Answer = [string[], string[]];

/** May give an earlier result of `work`, if the same text has been asked the same question. */
export type Recall = (question: string, work: () => Answer) => Answer;

function ask({ recall }: SurveyedFile, question: string, work: () => Answer): Answer {
  return recall ? recall(question, work) : work();
}

/** A file that does not compile tells nothing. Its error is reported if it is ever loaded. */
function unlessInvalid<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof CompileError)) throw error;
    return undefined;
  }
}

/** Roughly, the methods of a file that protects none. */
function unprotectedNames(text: string): string[] {
  if (text.includes("protected")) return [];
  return (text.match(/\bdef [\w?!]+|\battr_\w+.*/g) ?? []).flatMap((line) => line.split(/[^\w?!]+/));
}

class Survey {
  private readonly parsed = new Map<SurveyedFile, [Program, Analysis] | undefined>();

  constructor(public found: Neighbours) {}

  noteDeclarations(files: SurveyedFile[]): void {
    const guarded: string[] = [];
    for (const file of files) {
      if (!declaresForOthers.test(file.source.text)) continue;
      const [protectedNames, takingBindings] = ask(file, "declarations", () => this.declarationsOf(file));
      guarded.push(...protectedNames);
      this.add("takingBindings", takingBindings);
    }
    if (guarded.length === 0) return;
    // Saying who calls would slow down the calls of an operator, or of a public method with the same name.
    const open = new Set(files.flatMap(({ source }) => unprotectedNames(source.text)));
    this.add(
      "guarded",
      guarded.filter((name) => /^[a-z_]/i.test(name) && !open.has(name.replace(/=$/, ""))),
    );
  }

  private declarationsOf(file: SurveyedFile): Answer {
    const [, analysis] = this.read(file) ?? [];
    return [[...(analysis?.protectedNames.listed ?? [])], [...(analysis?.takingBindings ?? [])]];
  }

  private read(file: SurveyedFile): [Program, Analysis] | undefined {
    if (!this.parsed.has(file)) {
      const program = unlessInvalid(() => file.parse());
      this.parsed.set(file, program && [program, analyze(program)]);
    }
    return this.parsed.get(file);
  }

  private add(list: keyof Neighbours, names: Iterable<string>): void {
    const all = new Set([...this.found[list], ...names]);
    if (all.size > this.found[list].length) this.found = { ...this.found, [list]: [...all].sort() };
  }
}

/** Adds what `files` tell to what is `known` of the program already. */
export function survey(files: SurveyedFile[], known = noNeighbours): Neighbours {
  const state = new Survey(known);
  state.noteDeclarations(files);
  return state.found;
}
