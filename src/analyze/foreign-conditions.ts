// Finds conditions that are sure to be a JS::Object, which is truthy even when it holds `false` or `null`.
import { catalogue } from "../diagnostics/catalogue.ts";
import { CompileError } from "../diagnostics/compile-error.ts";
import type { Source } from "../diagnostics/source.ts";
import type * as Ruby from "../parse/ast.ts";
import { isCallOn } from "./calls.ts";
import { type AnyNode, forEachChild } from "./children.ts";
import { targetsOf } from "./exports.ts";

/** The locals and constants that hold one from here on. */
type Holders = ReadonlySet<string>;

/** A property or a method of JavaScript's, as opposed to a conversion, a predicate or an operator. */
const forwarded = /^(?!to_(?!js$)|instance_|__|(typeof|hash|inspect)$)(\w+|\[\])$/;

function isForeign(node: AnyNode | undefined, holders: Holders): boolean {
  if (node?.type === "sequence")
    return node.statements.length === 1 && isForeign(node.statements[0], holders);
  if (node?.type === "assignment") return isForeign(node.value, holders);
  if (node?.type === "local" || (node?.type === "constant" && !node.parent)) return holders.has(node.name);
  if (node?.type !== "call") return false;
  if (isCallOn(node, "JS", node.name)) return /^(global|import|eval)$/.test(node.name);
  return forwarded.test(node.name) && isForeign(node.receiver, holders);
}

function conditionOf(node: AnyNode): AnyNode | undefined {
  if (node.type === "if" || node.type === "while") return node.condition;
  if (node.type === "and" || node.type === "or") return node.left;
  return node.type === "call" && (node.name === "!" || node.safe) ? node.receiver : undefined;
}

/** How often each name is given a value anywhere in `root`, but for the methods within it. */
function countBindings(root: AnyNode): Map<string, number> {
  const counts = new Map<string, number>();
  const count = (name: string): unknown => counts.set(name, (counts.get(name) ?? 0) + 1);
  function visit(node: AnyNode): void {
    if (node.type === "def" && node !== root) return;
    if ("target" in node && node.target)
      for (const each of targetsOf(node.target)) if ("name" in each) count(each.name);
    forEachChild(node, visit);
  }
  visit(root);
  return counts;
}

/** The names that a statement gives a JS::Object. Those of `a, b = list.to_a` have one, or nil. */
function namesBoundBy(node: AnyNode, holders: Holders): string[] {
  if (node.type !== "assignment") return [];
  const { target, value } = node;
  const isList = value.type === "call" && value.name === "to_a" && isForeign(value.receiver, holders);
  const targets =
    target.type === "multipleTarget"
      ? isList
        ? target.before
        : []
      : isForeign(value, holders)
        ? [target]
        : [];
  return targets.flatMap((each) => (each.type === "local" || each.type === "constant" ? each.name : []));
}

function parameterNames({ parameters }: Ruby.Block): string[] {
  return parameters.required.flatMap((each) => ("name" in each ? each.name : []));
}

function foreignConditions(program: Ruby.Program): AnyNode[] {
  const found = new Set<AnyNode>();

  function visit(node: AnyNode, holders: Holders, bindings: Map<string, number>): void {
    const condition = conditionOf(node);
    const tested =
      node.type === "if" && (condition?.type === "and" || condition?.type === "or")
        ? condition.right
        : undefined;
    for (const each of [condition, tested]) if (isForeign(each, holders)) found.add(each!);
    if (node.type === "sequence") {
      for (const statement of node.statements) {
        visit(statement, holders, bindings);
        const names = namesBoundBy(statement, holders).filter((name) => bindings.get(name) === 1);
        if (names.length > 0) holders = new Set([...holders, ...names]);
      }
    } else if (node.type === "call" && node.block?.type === "block" && isForeign(node, holders)) {
      const { block } = node;
      forEachChild(node, (child) => child === block || visit(child, holders, bindings));
      const given = parameterNames(block).filter((name) => !bindings.has(name));
      visit(
        block.body,
        new Set([...[...holders].filter((name) => !block.locals.includes(name)), ...given]),
        bindings,
      );
    } else {
      const inner =
        "locals" in node ? new Set([...holders].filter((name) => !node.locals.includes(name))) : holders;
      const counts = node.type === "def" ? countBindings(node) : bindings;
      forEachChild(node, (child) => visit(child, inner, counts));
    }
  }

  visit(program, new Set(), countBindings(program));
  return [...found];
}

export function conditionWarnings(program: Ruby.Program, source: Source): CompileError[] {
  return foreignConditions(program).map(
    (node) => new CompileError(source, node, catalogue.foreignCondition()),
  );
}
