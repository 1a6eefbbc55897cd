// Rewrites Prism's tree in the shape of ours, without positions.
import { joinStrayBytes } from "../../src/parse/literals/bytes.ts";
import { parameters } from "./expected-parameters.ts";
import { inClause, pattern } from "./expected-patterns.ts";
import type { PrismNode } from "./prism-node.ts";

export type Shape = Record<string, unknown>;

const variableTypes: Record<string, string> = {
  LocalVariable: "local",
  InstanceVariable: "instanceVariable",
  ClassVariable: "classVariable",
  GlobalVariable: "global",
  BackReference: "global",
  Constant: "constant",
};

const sequence = (statements: unknown[]): Shape => ({ type: "sequence", statements });
export const named = (type: string, name: string): Shape => ({ type, name });
const call = (receiver: Shape, name: string, value: Shape): Shape => ({
  type: "call",
  receiver,
  name,
  arguments: [value],
});

export function optional(node: PrismNode, field: string): Shape | undefined {
  const child = node.optional(field);
  return child && expected(child);
}

export const body = (node: PrismNode, field = "statements"): Shape => optional(node, field) ?? sequence([]);
const all = (node: PrismNode, field: string): Shape[] => node.list(field).map(expected);
const argumentsOf = (node: PrismNode): Shape[] =>
  node.optional("arguments_")?.list("arguments_").map(expected) ?? [];
const locals = (node: PrismNode): string[] => node.value("locals");

export function expected(node: PrismNode): Shape {
  return literal(node) ?? assignment(node) ?? invocation(node) ?? definition(node) ?? control(node);
}

function parts(node: PrismNode): unknown[] {
  if (!node.kind.startsWith("Interpolated")) return node.text === "" ? [] : [node.text];
  const result: unknown[] = [];
  for (const part of node
    .list("parts")
    .flatMap((child) => (child.kind.endsWith("String") ? parts(child) : [expected(child)]))) {
    const last = result.at(-1);
    if (typeof part === "string" && typeof last === "string")
      result[result.length - 1] = joinStrayBytes(last + part);
    else result.push(part);
  }
  return result;
}

function regexp(node: PrismNode): Shape {
  const letters = {
    Extended: "x",
    IgnoreCase: "i",
    MultiLine: "m",
    Once: "o",
    EucJp: "e",
    Ascii8bit: "n",
    Windows31j: "s",
    Utf8: "u",
  };
  const flags = Object.entries(letters).flatMap(([flag, letter]) => (node.flag(flag) ? [letter] : []));
  return { type: "regexp", parts: parts(node), flags: flags.join("") };
}

function literal(node: PrismNode): Shape | undefined {
  switch (node.kind.replace("Interpolated", "")) {
    case "Nil":
    case "True":
    case "False":
    case "Self":
    case "Redo":
    case "Retry":
      return { type: node.kind.toLowerCase() };
    case "SourceFile":
      return { type: "sourceFile" };
    case "SourceEncoding":
      return { type: "sourceEncoding" };
    case "SourceLine":
      return { type: "integer", lineAt: node.startOffset };
    case "Integer":
      return { type: "integer", value: BigInt(node.value("value")) };
    case "Float":
      return { type: "float", value: node.value("value") };
    case "Rational":
      return {
        type: "rational",
        numerator: BigInt(node.value("numerator")),
        denominator: BigInt(node.value("denominator")),
      };
    case "Imaginary":
      return { type: "imaginary", value: optional(node, "numeric") };
    case "String":
      return { type: "string", parts: parts(node) };
    case "Symbol":
      return { type: "symbol", parts: parts(node) };
    case "XString":
      return { type: "command", parts: parts(node) };
    case "RegularExpression":
      return regexp(node);
    case "MatchLastLine":
      return call(regexp(node), "=~", named("global", "$_"));
    case "EmbeddedStatements":
      return body(node);
    case "EmbeddedVariable":
      return optional(node, "variable");
    case "Array":
      return { type: "array", elements: all(node, "elements") };
    case "Hash":
      return { type: "hash", entries: all(node, "elements") };
    case "KeywordHash":
      return { type: "keywords", entries: all(node, "elements") };
    case "Assoc":
      return { type: "pair", key: optional(node, "key"), value: optional(node, "value") };
    case "Implicit":
      return optional(node, "value");
    case "Range":
      return {
        type: "range",
        left: optional(node, "left"),
        right: optional(node, "right"),
        exclusive: node.flag("ExcludeEnd"),
      };
    default:
      return undefined;
  }
}

export function multipleTarget(node: PrismNode): Shape {
  const rest = node.optional("rest");
  return {
    type: "multipleTarget",
    before: all(node, "lefts"),
    rest: rest && (optional(rest, "expression") ?? "ignored"),
    after: all(node, "rights"),
  };
}

function place(node: PrismNode, kind: string): Shape | undefined {
  if (kind in variableTypes) return named(variableTypes[kind], node.name);
  if (kind === "Multi") return multipleTarget(node);
  if (kind === "ConstantPath")
    return (
      optional(node, "target") ?? {
        ...named("constant", node.name),
        parent: optional(node, "parent") ?? "top",
      }
    );
  if (kind !== "Call" && kind !== "Index") return undefined;
  const name =
    kind === "Index" ? "[]" : (node.value<string | undefined>("readName") ?? node.name.slice(0, -1));
  return {
    type: "callTarget",
    receiver: optional(node, "receiver"),
    name,
    arguments: argumentsOf(node),
    safe: node.flag("SafeNavigation"),
  };
}

function assignment(node: PrismNode): Shape | undefined {
  if (node.kind === "ConstantPath") return place(node, node.kind);
  if (node.kind === "NumberedReferenceRead") return named("global", `$${node.value("number")}`);
  if (node.kind === "ItLocalVariableRead") return named("local", "it");
  if (node.kind === "RequiredParameter") return named("local", node.name);
  if (node.kind === "ShareableConstant") return optional(node, "write");
  const [, kind, action] = /^(\w+?)(Read|Target|(?:And|Or|Operator)?Write)$/.exec(node.kind) ?? [];
  const target = kind ? place(node, kind) : undefined;
  if (!target || !action.endsWith("Write")) return target;
  const value = optional(node, "value");
  if (action === "Write") return { type: "assignment", target, value };
  const operator = action === "AndWrite" ? "&&" : action === "OrWrite" ? "||" : node.value("binaryOperator");
  return { type: "operatorAssignment", target, operator, value };
}

function methodCall(node: PrismNode): Shape {
  const values = argumentsOf(node);
  const common = { receiver: optional(node, "receiver"), safe: node.flag("SafeNavigation") };
  if (node.flag("AttributeWrite") && node.value("equalLoc")) {
    const target = {
      type: "callTarget",
      ...common,
      name: node.name.slice(0, -1),
      arguments: values.slice(0, -1),
    };
    return { type: "assignment", target, value: values.at(-1) };
  }
  return {
    type: "call",
    ...common,
    name: node.name,
    arguments: values,
    block: optional(node, "block"),
    bare: node.flag("VariableCall"),
  };
}

function invocation(node: PrismNode): Shape | undefined {
  switch (node.kind) {
    case "Call":
      return methodCall(node);
    case "Splat":
      return { type: "splat", value: optional(node, "expression") ?? named("local", "*") };
    case "AssocSplat":
      return { type: "doubleSplat", value: optional(node, "value") ?? named("local", "**") };
    case "BlockArgument":
      return { type: "blockPass", value: optional(node, "expression") ?? named("local", "&") };
    case "ForwardingArguments":
      return { type: "forwarding" };
    case "MatchWrite":
      return { type: "namedCaptures", call: optional(node, "call"), targets: all(node, "targets") };
    case "Super":
      return { type: "super", arguments: argumentsOf(node), block: optional(node, "block") };
    case "ForwardingSuper":
      return { type: "super", block: optional(node, "block") };
    case "Yield":
      return { type: "yield", arguments: argumentsOf(node) };
    default:
      return undefined;
  }
}

function definition(node: PrismNode): Shape | undefined {
  const type = node.kind.toLowerCase();
  const scoped = (): Shape => ({ body: body(node, "body"), locals: locals(node) });
  switch (node.kind) {
    case "Program":
      return { type, body: body(node), locals: locals(node) };
    case "Block":
    case "Lambda":
      return { type, parameters: parameters(node), ...scoped() };
    case "Def":
      return {
        type,
        singleton: optional(node, "receiver"),
        name: node.name,
        parameters: parameters(node),
        ...scoped(),
      };
    case "Class":
    case "Module":
      return {
        type,
        path: optional(node, "constantPath"),
        superclass: optional(node, "superclass"),
        ...scoped(),
      };
    case "SingletonClass":
      return { type: "singletonClass", object: optional(node, "expression"), ...scoped() };
    case "AliasMethod":
      return { type: "alias", newName: optional(node, "newName"), oldName: optional(node, "oldName") };
    case "AliasGlobalVariable":
      return {
        type: "globalAlias",
        newName: node.child("newName").name,
        oldName: node.child("oldName").name,
      };
    case "Undef":
      return { type, names: all(node, "names") };
    default:
      return undefined;
  }
}

function jumpValue(node: PrismNode): Shape | undefined {
  const elements = argumentsOf(node);
  if (elements.length > 1 || elements[0]?.type === "splat") return { type: "array", elements };
  return elements[0]?.type === "keywords" ? { ...elements[0], type: "hash" } : elements[0];
}

function rescues(node: PrismNode | undefined): Shape[] {
  if (!node) return [];
  return [
    { classes: all(node, "exceptions"), target: optional(node, "reference"), body: body(node) },
    ...rescues(node.optional("subsequent")),
  ];
}

function flipFlopEnd(node: PrismNode, field: string): Shape {
  const end = optional(node, field) ?? { type: "nil" };
  return end.type === "integer" ? call(end, "==", named("global", "$.")) : end;
}

function control(node: PrismNode): Shape {
  const type = node.kind.toLowerCase();
  const get = (field: string): Shape | undefined => optional(node, field);
  switch (node.kind) {
    case "Statements": {
      const statements = node.list("body");
      const early = statements.filter(({ kind }) => kind === "PreExecution");
      return sequence(
        [...early, ...statements.filter((statement) => !early.includes(statement))].map(expected),
      );
    }
    case "Parentheses":
      return body(node, "body");
    case "Else":
    case "Ensure":
    case "PreExecution":
      return body(node);
    case "PostExecution":
      return { type: "atExit", body: body(node) };
    case "And":
    case "Or":
      return { type, left: get("left"), right: get("right") };
    case "Defined":
      return { type, value: get("value") };
    case "If":
      return {
        type,
        condition: get("predicate"),
        consequent: get("statements"),
        alternative: get("subsequent"),
      };
    case "Unless":
      return {
        type: "if",
        condition: get("predicate"),
        consequent: get("elseClause"),
        alternative: get("statements"),
      };
    case "FlipFlop":
      return {
        type: "flipFlop",
        left: flipFlopEnd(node, "left"),
        right: flipFlopEnd(node, "right"),
        exclusive: node.flag("ExcludeEnd"),
      };
    case "While":
    case "Until":
      return {
        type: "while",
        condition: get("predicate"),
        body: body(node),
        until: type === "until",
        bodyFirst: node.flag("BeginModifier"),
      };
    case "For":
      return { type, target: get("index"), collection: get("collection"), body: body(node) };
    case "Case":
      return {
        type,
        subject: get("predicate"),
        clauses: all(node, "conditions"),
        alternative: get("elseClause"),
      };
    case "When":
      return { tests: all(node, "conditions"), body: body(node) };
    case "Begin":
      return {
        type,
        body: body(node),
        rescues: rescues(node.optional("rescueClause")),
        alternative: get("elseClause"),
        ensure: get("ensureClause"),
      };
    case "RescueModifier":
      return {
        type: "begin",
        body: get("expression"),
        rescues: [{ classes: [], body: get("rescueExpression") }],
      };
    case "Return":
    case "Break":
    case "Next":
      return { type, value: jumpValue(node) };
    case "CaseMatch":
      return {
        type: "caseMatch",
        subject: get("predicate"),
        clauses: node.list("conditions").map(inClause),
        alternative: get("elseClause"),
      };
    case "MatchPredicate":
    case "MatchRequired":
      return {
        type: node.kind === "MatchRequired" ? "matchRequired" : "matchTest",
        subject: get("value"),
        pattern: pattern(node.child("pattern")),
      };
    default:
      throw new Error(`Prism's ${node.kind} has no counterpart`);
  }
}
