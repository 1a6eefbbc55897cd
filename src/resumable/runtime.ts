// Gives the runtime, whole or pruned, its resumable forms. See docs/enumerators.md.
import { parse } from "acorn";
import { generate } from "astring";
import type * as ES from "estree";
import * as js from "../lower/builders.ts";
import { CallGraph } from "./call-graph.ts";
import { forEachChild, type Node } from "./children.ts";
import { entryOf, knownForm } from "./form.ts";
import { outline, type Routine } from "./outline.ts";
import { isAnyFunction, PlainWriter, table } from "./plain.ts";
import type { Plan, Support } from "./plan.ts";
import { findTailCalls } from "./tail-calls.ts";
import { runtimeWithTurns, turnHelpers, turnSharer } from "./turns.ts";

export interface ResumableRuntime {
  code: string;
  /** For `ResumableOptions`. */
  pausingHelpers: string[];
}

/** The exports that translated code may use. A program that can pause must keep them all. */
export function isSupport(exportName: string): boolean {
  return exportName.endsWith("$") || turnHelpers.includes(exportName);
}

/** The export that stays in a pruned runtime just if something in it can resume code, or interrupt a loop. */
export const driver = "needsTranslation$";

/** The names that are used other than by calling them. */
function namesAsValues(program: Node): Set<string> {
  const names = new Set<string>();
  function visit(node: Node): void {
    if (node.type === "Identifier") names.add(node.name);
    else if (node.type === "CallExpression" && node.callee.type === "Identifier")
      node.arguments.forEach(visit);
    else forEachChild(node, visit);
  }
  visit(program);
  return names;
}

function isTopLevelDeclaration(routine: Routine): routine is Routine & { node: ES.FunctionDeclaration } {
  return !routine.parent && routine.node.type === "FunctionDeclaration";
}

function startOf(node: object): number {
  return (node as { start: number }).start;
}

function tableOf(plan: Plan): ES.Statement {
  const declared = [...plan.resumable].filter(isTopLevelDeclaration);
  const forms = declared.map((routine) =>
    js.declare("const", knownForm(routine.node.id), entryOf(plan, routine)),
  );
  const entries = [...plan.places.keys()].map((routine) =>
    isTopLevelDeclaration(routine) ? knownForm(routine.node.id) : entryOf(plan, routine),
  );
  const build = js.functionOf([], [...forms, js.returns(js.array(entries))]);
  return js.declare("const", table, js.call(plan.support("formTable"), build));
}

/** `statements` is the text of a flat runtime, and `exports` has its variable for each export. */
export function resumableRuntime(statements: string, exports: Map<string, string>): ResumableRuntime {
  const parsed = parse(statements, { ecmaVersion: "latest", sourceType: "module" }) as unknown as ES.Program;
  const sharer = exports.get(turnSharer);
  const sharesTurns = parsed.body.some(
    (node) => node.type === "FunctionDeclaration" && node.id.name === sharer,
  );
  const program = sharesTurns ? runtimeWithTurns(parsed, exports) : parsed;
  const found = outline(program.body);
  const support = (name: Support): ES.Identifier => js.identifier(exports.get(`${name}$`)!);
  // control/forms.ts comes first, after any library that the bundler has put before it. None of that can pause.
  const start = program.body.indexOf(found.shared.get(support("formTable").name)!.value as ES.Statement) + 1;
  const [head, rest] = [program.body.slice(0, start), program.body.slice(start)];
  const supports = [...exports]
    .filter(([name]) => name.endsWith("$"))
    .map(([, name]) => found.shared.get(name)?.value);
  const isOpaque = ({ node }: Routine): boolean =>
    startOf(node) < startOf(rest[0]) || supports.includes(node as Node);
  const graph = new CallGraph(rest, found, exports.get("suspend$")!, isOpaque);
  const { ways, resumable, contained } = graph;
  const tailCalls = findTailCalls(found);

  const values = new Set([...namesAsValues(program), ...exports.values()]);
  const placed = [...resumable].filter(
    (routine) => !isTopLevelDeclaration(routine) || values.has(routine.node.id.name),
  );
  const places = new Map(placed.map((routine, place) => [routine, place]));
  const isAsking = (value: ES.Expression): ES.Expression =>
    js.logical(isAnyFunction(value), "&&", js.binary(value, "===", support("asking")));
  // The runtime also handles values of JavaScript's, which could have any property.
  const areSteps = (result: ES.Expression): ES.Expression =>
    js.binary(result, "instanceof", support("Steps"));
  const plan: Plan = {
    isAsking,
    areSteps,
    routines: found.routines,
    ways,
    resumable,
    contained,
    places,
    tailCalls,
    support,
  };

  const writer = new PlainWriter(plan);
  const marks = placed.filter(isTopLevelDeclaration).flatMap(({ node }) => writer.mark(node.id, node));
  const body = [...head, tableOf(plan), ...marks, ...rest.map(writer.write)];
  const helpers = [...exports].filter(([, name]) =>
    graph.mayPause(graph.targetsOf(js.identifier(name), found.shared.get(name))),
  );
  return {
    code: generate({ ...program, body } as ES.Program),
    pausingHelpers: [...helpers.map(([name]) => name), ...graph.pausingMembers().map((name) => `.${name}`)],
  };
}
