import type * as Ruby from "../parse/ast.ts";
import * as js from "./builders.ts";
import type { Context, Destination, Producer } from "./context.ts";
import { blockOf, selfOf } from "./implicits.ts";
import { lowerValue } from "./lower.ts";
import { isRefined, refinedCallee } from "./send.ts";
import { frozenText } from "./strings.ts";
import { superSource } from "./super.ts";
import {
  constantParent,
  globalNamed,
  isClassVariableDefined,
  isConstantDefined,
  readVariable,
} from "./variables.ts";

type Subject = Ruby.Argument | Ruby.Entry;

const descriptions: Partial<Record<Subject["type"], string>> = {
  nil: "nil",
  self: "self",
  true: "true",
  false: "false",
  local: "local-variable",
  instanceVariable: "instance-variable",
  classVariable: "class variable",
  global: "global-variable",
  constant: "constant",
  assignment: "assignment",
  operatorAssignment: "assignment",
  call: "method",
  namedCaptures: "method",
  super: "super",
  yield: "yield",
};

/** Parentheses and a plain `begin` around one expression make no difference, and `a.b = c` is a call. */
function unwrap(node: Subject): Subject {
  if (node.type === "sequence" && node.statements.length <= 1)
    return unwrap(node.statements[0] ?? { ...node, type: "nil" });
  if (node.type === "assignment" && node.target.type === "callTarget") {
    const { receiver, name, arguments: indexes, safe, start, end } = node.target;
    return {
      type: "call",
      receiver,
      name: `${name}=`,
      nameStart: start,
      arguments: [...indexes, node.value],
      block: undefined,
      safe,
      bare: false,
      start,
      end,
    };
  }
  return node.type === "begin" && node.rescues.length === 0 && !node.ensure ? unwrap(node.body) : node;
}

function describe(node: Subject): string {
  return node.type === "call" && node.block?.type === "block"
    ? "expression"
    : (descriptions[node.type] ?? "expression");
}

/** Evaluating a receiver may raise, which makes the answer nil. */
function unlessItRaises(context: Context, test: Producer): js.Expression {
  const result = context.variable("test", js.literal(false));
  const previous = context.constant("previous", context.call("savedError"));
  const thrown = context.name("thrown");
  const recover = [context.call("rescued", thrown), context.call("leaveRescue", previous)].map(js.statement);
  context.emit(
    js.tryCatch(
      context.collect(() => context.deliver(result, test())),
      thrown,
      recover,
    ),
  );
  return result;
}

function isGlobalDefined(context: Context, node: Ruby.Variable): js.Expression {
  const special = context.unit.analysis.special(node.name);
  if (!special) return js.invoke(globalNamed(context, node.name), "isDefined");
  return special === "$~" || special === "$_"
    ? js.literal(true)
    : js.not(context.call("isNil", readVariable(context, node)));
}

function isMethodDefined(context: Context, { receiver, name, start }: Ruby.Call): js.Expression {
  const self = selfOf(context);
  const answers = (value: js.Expression, ...caller: js.Expression[]): js.Expression => {
    const [first, again] = isRefined(context, start) ? context.reuse(value) : [value, value];
    const plain = context.call("answers", again, js.literal(name), ...caller);
    const refined = refinedCallee(context, first, name, start);
    return refined ? js.logical(js.toBoolean(refined), "||", plain) : plain;
  };
  return receiver
    ? unlessItRaises(context, () => answers(lowerValue(context, receiver), self))
    : answers(self);
}

/** The tests that must all hold for `subject` to be defined. */
function requirements(context: Context, subject: Subject): Producer[] {
  const node = unwrap(subject);
  const ofAll = (nodes: (Subject | undefined)[]): Producer[] =>
    nodes.flatMap((inner) => (inner ? requirements(context, inner) : []));
  switch (node.type) {
    case "instanceVariable":
      return [() => js.isDefined(js.index(selfOf(context), node.name))];
    case "classVariable":
      return [() => isClassVariableDefined(context, node.name)];
    case "global":
      return [() => isGlobalDefined(context, node)];
    case "constant": {
      const test = (): js.Expression => isConstantDefined(context, node, constantParent(context, node));
      return typeof node.parent === "object"
        ? [...ofAll([node.parent]), () => unlessItRaises(context, test)]
        : [test];
    }
    case "call":
      return node.block?.type === "block"
        ? []
        : [...ofAll([...node.arguments, node.receiver]), () => isMethodDefined(context, node)];
    case "super":
      return [() => context.call("hasSuper", superSource(context), selfOf(context))];
    case "yield":
      return [() => blockOf(context) ?? js.literal(false)];
    case "array":
      return ofAll(node.elements);
    case "hash":
    case "keywords":
      return ofAll(node.entries);
    case "pair":
      return ofAll([node.key, node.value]);
    case "splat":
    case "doubleSplat":
      return ofAll([node.value]);
    default:
      return [];
  }
}

export function defined(context: Context, { value }: Ruby.Defined): js.Expression {
  const tests = requirements(context, value);
  const description = frozenText(context, describe(unwrap(value)), "US-ASCII");
  return tests.length === 0
    ? description
    : js.conditional(context.shortCircuit("&&", tests), description, context.nil);
}

/** With nowhere for its answer to go, `defined?` evaluates nothing. */
export function definedInto(context: Context, node: Ruby.Defined, destination: Destination): void {
  if (destination !== "discard") context.deliver(destination, defined(context, node));
}
