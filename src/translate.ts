// Parse, analyze, lower: from Ruby's text to one ESTree function.
import type { FunctionExpression } from "estree";
import { conditionWarnings } from "./analyze/foreign-conditions.ts";
import { analyze } from "./analyze/index.ts";
import { checkStaticErrors } from "./analyze/static-errors.ts";
import type { CompileError } from "./diagnostics/compile-error.ts";
import type { Source, Span } from "./diagnostics/source.ts";
import { lowerProgram, Unit, type Usage } from "./lower/index.ts";
import { lowerSignatures } from "./lower/signatures.ts";
import { areSame, type Declarations, type Facts, factsFor, merged, noFacts } from "./model/facts.ts";
import { declarationsOf } from "./model/open.ts";
import type { Program } from "./parse/ast.ts";
import { parse } from "./parse/index.ts";
import { applyLineSwitches, type LineSwitches } from "./parse/line-loop.ts";
import { type FileSignatures, readSignatures } from "./rbs/index.ts";

export interface Translation {
  program: Program;
  /**
   * `function (self, scope)`, which runs the file; for `eval`, `function (frame)`. It refers to nothing
   * outside itself but `usage.helpers`. Nodes carry the Ruby position in `origin`; a function node
   * also has a `backtraceLabel`.
   */
  body: FunctionExpression;
  usage: Usage;
  /** What it tells the rest of its program, and all that it was lowered with. */
  declarations: Declarations;
  facts: Facts;
  /** The first `await` that pauses the top level. */
  awaits: Span | undefined;
  signatures: FileSignatures | undefined;
  warnings: CompileError[];
}

export interface TranslateOptions {
  /** Compiles the source as the string of an `eval` whose binding has these locals. */
  evalLocals?: string[];
  /** With `evalLocals`: refinements may be active there. */
  isRefined?: boolean;
  /** The compiler will be there when the code runs, so no `eval` needs compiling ahead of time. */
  onDemand?: boolean;
  /** For people to read: leaves out the fast paths of src/lower/fast. */
  isPlain?: boolean;
  /** What the rest of the program tells. */
  facts?: Facts;
  lineSwitches?: LineSwitches;
  /** The .rbs files of its project. */
  signatureFiles?: Source[];
}

/** Trees that were made before their turn to be compiled, by file name. */
const parsedAhead = new Map<string, [text: string, Program]>();

export function parseAhead(source: Source): Program {
  const program = parse(source);
  checkStaticErrors(program, source);
  parsedAhead.set(source.filename, [source.text, program]);
  return program;
}

function takeParsed({ filename, text }: Source): Program | undefined {
  const [parsedText, program] = parsedAhead.get(filename) ?? [];
  parsedAhead.delete(filename);
  return parsedText === text ? program : undefined;
}

function translateInto(
  usage: Usage,
  source: Source,
  {
    evalLocals,
    isRefined = false,
    onDemand,
    isPlain,
    lineSwitches,
    signatureFiles,
    facts: others = noFacts,
  }: TranslateOptions,
): Translation {
  const isEval = evalLocals !== undefined;
  const program = (!isEval && takeParsed(source)) || parse(source, { outerLocals: evalLocals, eval: isEval });
  if (lineSwitches) applyLineSwitches(program, lineSwitches);
  checkStaticErrors(program, source, { outerLocals: evalLocals, eval: isEval });
  const alone = analyze(program, evalLocals);
  const declarations = declarationsOf(program, alone, isEval);
  const facts = factsFor(declarations, others);
  const analysis = areSame(facts, noFacts) ? alone : analyze(program, evalLocals, facts);
  usage.programs.set(program, analysis);
  const precompile = (text: Source, locals: string[], refines: boolean): FunctionExpression =>
    translateInto(usage, text, {
      evalLocals: locals,
      isRefined: refines,
      isPlain,
      facts: merged([others, facts]),
    }).body;
  const unit = new Unit(source, program, analysis, {
    isEval,
    isPlain,
    isRefined,
    usage,
    precompile: onDemand ? undefined : precompile,
  });
  const signatures = isEval ? undefined : readSignatures(source, program, signatureFiles);
  if (signatures) lowerSignatures(unit, signatures);
  const warnings = signatures?.flatMap((each) => each.warnings) ?? [];
  if (!onDemand && unit.analysis.awaits.usesLibrary) warnings.push(...conditionWarnings(program, source));
  return {
    program,
    body: lowerProgram(unit),
    usage,
    declarations,
    facts,
    signatures,
    warnings,
    awaits: unit.analysis.awaits.atTopLevel,
  };
}

export function translate(source: Source, options: TranslateOptions = {}): Translation {
  const usage: Usage = {
    helpers: new Set(),
    globals: new Set(),
    imports: new Map(),
    computedEvals: [],
    programs: new Map(),
  };
  return translateInto(usage, source, options);
}
