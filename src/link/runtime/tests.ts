// Conditions in the runtime's code: which ways each can go, and what each way tells of a variable.
import type { AnyNode, BinaryExpression, LogicalExpression } from "acorn";
import { anyValue, type Atom, noValue, union, unionOf, unknown, type Values } from "../../model/values.ts";
import { bind, type Bindings, lookUp } from "./bindings.ts";
import { evaluate, evaluatePlain } from "./expressions.ts";
import type { Reader } from "./reader.ts";
import {
  absent,
  isNullish,
  mayBeFalsy,
  mayBeTruthy,
  nothing,
  thing,
  typesOf,
  valuesOfType,
} from "./script-values.ts";

export interface Outcome {
  values: Values;
  /** Nothing if it cannot go that way. */
  whenTrue: Bindings | undefined;
  whenFalse: Bindings | undefined;
}

/** The values of an operand for which a test may hold, and those for which it may fail. */
export type Split = [holding: Values, failing: Values];

function isPure(node: AnyNode): boolean {
  if (node.type === "MemberExpression") return isPure(node.object) && isPure(node.property);
  if (node.type === "UnaryExpression") return node.operator !== "delete" && isPure(node.argument);
  return node.type === "Identifier" || node.type === "ThisExpression" || node.type === "Literal";
}

function narrowed(reader: Reader, subject: AnyNode, values: Values): Bindings | undefined {
  if (values.length === 0) return undefined;
  const isLocal =
    subject.type === "Identifier" && reader.isFixed(subject.name) && lookUp(reader.bindings, subject.name);
  return isLocal ? bind(reader.bindings, subject.name, values) : reader.bindings;
}

function decided(
  reader: Reader,
  node: BinaryExpression,
  subject: AnyNode,
  [holding, failing]: Split,
): Outcome {
  const isNegated = node.operator[0] === "!";
  const [whenTrue, whenFalse] = (isNegated ? [failing, holding] : [holding, failing]).map((values) =>
    narrowed(reader, subject, values),
  );
  if (!(whenTrue && whenFalse) && isPure(node.left) && isPure(node.right))
    reader.replace(node, `${!!whenTrue}`);
  return {
    values: reader.model.booleans.filter((_, index) => (index === 0 ? whenTrue : whenFalse)),
    whenTrue,
    whenFalse,
  };
}

function splitBy(values: Values, split: (atom: Atom) => Split): Split {
  const parts = values.map(split);
  return [unionOf(parts, (part) => part[0]), unionOf(parts, (part) => part[1])];
}

function instanceTest(reader: Reader, node: BinaryExpression): Outcome | undefined {
  const { left, right } = node;
  const tester =
    right.type === "Identifier" &&
    !lookUp(reader.bindings, right.name) &&
    reader.pruner.instanceTester(right.name);
  if (!tester) return undefined;
  const split = splitBy(evaluate(reader, left), tester);
  const outcome = decided(reader, node, left, split);
  const isSettled = !(outcome.whenTrue && outcome.whenFalse) && isPure(left);
  if (!isSettled && split[0].length === 0) reader.replace(right, "class {}");
  else if (!isSettled) reader.pruner.keepVariable(right.name);
  return outcome;
}

function equalityTest(reader: Reader, node: BinaryExpression): Outcome {
  const { model } = reader;
  const { left, right, operator } = node;
  if (left.type === "UnaryExpression" && left.operator === "typeof" && right.type === "Literal") {
    const type = `${right.value}`;
    const split = splitBy(evaluate(reader, left.argument), (atom) => {
      const types = typesOf(model, atom);
      if (!types) return [valuesOfType(model, type), anyValue];
      return [
        types.includes(type) ? [atom] : noValue,
        types.some((other) => other !== type) ? [atom] : noValue,
      ];
    });
    return decided(reader, node, left.argument, split);
  }
  const [values, others] = [evaluate(reader, left), evaluate(reader, right)];
  const [other] = others;
  const isUnique = others.length === 1 && [absent, nothing, ...model.nil, ...model.booleans].includes(other);
  const isLoose = operator.length === 2;
  if (!isUnique || (isLoose && !isNullish(other)))
    return decided(reader, node, left, others.length > 0 ? [values, values] : [noValue, noValue]);
  const split = splitBy(values, (atom) => {
    if (atom === unknown || (atom === thing && other.dispatch))
      return [isLoose ? [absent, nothing] : others, [atom]];
    return (isLoose ? isNullish(atom) : atom === other) ? [[atom], noValue] : [noValue, [atom]];
  });
  return decided(reader, node, left, split);
}

function logicalTest(reader: Reader, { left, operator, right }: LogicalExpression): Outcome {
  const outer = reader.bindings;
  const [going, stopping] =
    operator === "&&" ? (["whenTrue", "whenFalse"] as const) : (["whenFalse", "whenTrue"] as const);
  const first = test(reader, left);
  const kept = first.values.filter((atom) =>
    (operator === "&&" ? mayBeFalsy : mayBeTruthy)(reader.model, atom),
  );
  if (!first[going]) {
    reader.replace(right, `${operator === "||"}`);
    return { ...first, values: kept };
  }
  reader.bindings = first[going];
  const second = test(reader, right);
  reader.bindings = outer;
  const stopped = first[stopping] && second[stopping] ? outer : (first[stopping] ?? second[stopping]);
  return { ...second, values: union(kept, second.values), [stopping]: stopped };
}

export function test(reader: Reader, node: AnyNode): Outcome {
  const { model } = reader;
  if (node.type === "UnaryExpression" && node.operator === "!") {
    const { whenTrue, whenFalse } = test(reader, node.argument);
    return {
      values: model.booleans.filter((_, index) => (index === 0 ? whenFalse : whenTrue)),
      whenTrue: whenFalse,
      whenFalse: whenTrue,
    };
  }
  if (node.type === "LogicalExpression" && node.operator !== "??") return logicalTest(reader, node);
  if (node.type === "BinaryExpression" && /^[=!]==?$/.test(node.operator)) return equalityTest(reader, node);
  const outcome =
    node.type === "BinaryExpression" && node.operator === "instanceof"
      ? instanceTest(reader, node)
      : undefined;
  if (outcome) return outcome;
  const values = evaluatePlain(reader, node);
  return {
    values,
    whenTrue: narrowed(
      reader,
      node,
      values.filter((atom) => mayBeTruthy(model, atom)),
    ),
    whenFalse: narrowed(
      reader,
      node,
      values.filter((atom) => mayBeFalsy(model, atom)),
    ),
  };
}

export function isTest(node: AnyNode): boolean {
  if (node.type === "UnaryExpression") return node.operator === "!";
  if (node.type === "LogicalExpression") return node.operator !== "??";
  return node.type === "BinaryExpression" && /^([=!]==?|instanceof)$/.test(node.operator);
}
