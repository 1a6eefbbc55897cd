// Compiles the known strings of an `eval` ahead of time. How one parses depends on which of its words
// are local variables, so there is a version for each set of them that this file can supply; the
// runtime picks the one that fits the Binding exactly.
import { isCallOn, takesBinding } from "../analyze/calls.ts";
import { staticText } from "../analyze/children.ts";
import { type EvalStrings, findEvalStrings } from "../analyze/eval-strings.ts";
import type { Scope } from "../analyze/scope.ts";
import { CompileError } from "../diagnostics/compile-error.ts";
import { Source } from "../diagnostics/source.ts";
import type * as Ruby from "../parse/ast.ts";
import { visibleLocals } from "./bindings.ts";
import * as js from "./builders.ts";
import type { Context } from "./context.ts";
import { isRefined } from "./send.ts";

/** With this few words in doubt, every combination is compiled. */
const mostWordsCombined = 3;

function staticLine(node: Ruby.Argument | undefined): number | undefined {
  if (!node) return 1;
  if (node.type === "integer") return Number(node.value);
  if (node.type !== "call" || node.name !== "+" || !node.receiver) return;
  const [left, right] = [node.receiver, node.arguments[0]].map(staticLine);
  return left === undefined || right === undefined ? undefined : left + right;
}

/** The strings that the call is known to be given. */
function knownStrings({ unit }: Context, code: Ruby.Argument): EvalStrings | undefined {
  const text = code.type === "string" ? staticText(code) : undefined;
  if (text !== undefined) return { texts: new Set([text]), isComplete: true };
  return (unit.evalStrings ??= findEvalStrings(unit.program)).get(code);
}

function placeOf({ unit }: Context, call: Ruby.Call): [filename: string, firstLine: number] | undefined {
  const [file, line] = call.arguments.slice(call.name === "eval" && takesBinding(call) ? 2 : 1);
  const filename = !file
    ? `(eval at ${unit.location(call)})`
    : file.type === "sourceFile"
      ? unit.source.filename
      : staticText(file);
  const firstLine = staticLine(line);
  return filename === undefined || firstLine === undefined ? undefined : [filename, firstLine];
}

function localSets(context: Context, call: Ruby.Call, words: string[]): string[][] {
  const { analysis, source, options } = context.unit;
  const visibleIn = (scope: Scope): string[] => {
    const names = new Set(visibleLocals(scope).map(({ name }) => name));
    return words.filter((word) => names.has(word));
  };
  if (takesBinding(call) && !options.isEval && (call.name !== "eval" || call.arguments.length === 1))
    return [visibleIn(context.scope)];
  // Another `eval`, or `local_variable_set`, may have added a variable that no scope here has.
  const addable = new Set(source.text.match(/(?<=local_variable_set\W+)\w+|\w+(?=\s*=[^=~>])/g));
  const doubtful = words.filter((word) => analysis.localNames.has(word) || addable.has(word));
  if (doubtful.length <= mostWordsCombined)
    return doubtful.reduce<string[][]>((sets, word) => sets.flatMap((set) => [set, [...set, word]]), [[]]);
  return [[], doubtful, ...[...analysis.scopes.values()].filter(({ isExposed }) => isExposed).map(visibleIn)];
}

function precompiledString(context: Context, call: Ruby.Call, source: Source): js.Expression {
  const words = [...new Set(source.text.match(/[a-z_\P{ASCII}][\w\P{ASCII}]*/gu))];
  const sets = new Map(localSets(context, call, words).map((set) => [set.join(" "), set]));
  const versions = [...sets].map(([key, locals]) => {
    try {
      const body = context.unit.options.precompile!(source, locals, isRefined(context, call.start));
      body.backtraceFile = source.filename;
      return js.array([js.literal(key), body]);
    } catch (error) {
      if (!(error instanceof CompileError)) throw error;
      return js.array([
        js.literal(key),
        js.literal(error.message.replace(`:${error.line}:${error.column}:`, `:${error.line}:`)),
      ]);
    }
  });
  const text =
    staticText(call.arguments[0]) === undefined ? [js.property("text", js.literal(source.text))] : [];
  return js.object([
    ...text,
    js.property("words", js.data(words)),
    js.property("versions", js.array(versions)),
  ]);
}

/** What the runtime needs to run this `eval` with no compiler; nothing if none of its strings is known. */
export function precompiledEval(context: Context, call: Ruby.Call): js.Expression | undefined {
  const { unit } = context;
  if (!unit.options.precompile || isCallOn(call, "JS", "eval")) return;
  const place = placeOf(context, call);
  const strings = place && knownStrings(context, call.arguments[0]);
  if (!strings?.isComplete) unit.usage.computedEvals.push(call);
  if (!place || !strings?.texts.size) return;

  return unit.hoist(`eval ${call.start} ${call.end}`, "evaluated", () =>
    js.array([...strings.texts].map((text) => precompiledString(context, call, new Source(text, ...place)))),
  );
}
