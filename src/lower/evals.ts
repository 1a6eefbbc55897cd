// Compiles the literal string of an `eval` ahead of time. How it parses depends on which of its words
// are local variables, so there is a version for each set of them that this file can supply; the
// runtime picks the one that fits the Binding exactly.
import { takesBinding } from "../analyze/calls.ts";
import { staticText } from "../analyze/children.ts";
import type { Scope } from "../analyze/scope.ts";
import { CompileError } from "../diagnostics/compile-error.ts";
import { Source } from "../diagnostics/source.ts";
import type * as Ruby from "../parse/ast.ts";
import { visibleLocals } from "./bindings.ts";
import * as js from "./builders.ts";
import type { Context } from "./context.ts";

/** With this few words in doubt, every combination is compiled. */
const mostWordsCombined = 3;

function staticLine(node: Ruby.Argument | undefined): number | undefined {
  if (!node) return 1;
  if (node.type === "integer") return Number(node.value);
  if (node.type !== "call" || node.name !== "+" || !node.receiver) return;
  const [left, right] = [node.receiver, node.arguments[0]].map(staticLine);
  return left === undefined || right === undefined ? undefined : left + right;
}

function literalSource({ unit }: Context, call: Ruby.Call): Source | undefined {
  const [code, ...others] = call.arguments;
  const [file, line] = call.name === "eval" && takesBinding(call) ? others.slice(1) : others;
  const text = code.type === "string" ? staticText(code) : undefined;
  const filename = !file
    ? `(eval at ${unit.location(call)})`
    : file.type === "sourceFile"
      ? unit.source.filename
      : staticText(file);
  const firstLine = staticLine(line);
  return text === undefined || filename === undefined || firstLine === undefined
    ? undefined
    : new Source(text, filename, firstLine);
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

/** What the runtime needs to run this `eval` with no compiler; nothing if its string is computed. */
export function precompiledEval(context: Context, call: Ruby.Call): js.Expression | undefined {
  const { unit } = context;
  const { precompile } = unit.options;
  if (!precompile) return;
  const source = literalSource(context, call);
  if (!source) return void unit.usage.computedEvals.push(call);

  const words = [...new Set(source.text.match(/[a-z_\P{ASCII}][\w\P{ASCII}]*/gu))];
  const sets = new Map(localSets(context, call, words).map((set) => [set.join(" "), set]));
  const versions = [...sets].map(([key, locals]) => {
    try {
      return js.array([js.literal(key), precompile(source, locals)]);
    } catch (error) {
      if (!(error instanceof CompileError)) throw error;
      return js.array([js.literal(key), js.literal(error.message)]);
    }
  });
  return unit.hoist(`eval ${call.start} ${call.end}`, "evaluated", () =>
    js.object([js.property("words", js.data(words)), js.property("versions", js.array(versions))]),
  );
}
