import type * as Ruby from "../parse/ast.ts";
import * as js from "./builders.ts";
import type { Context, Destination } from "./context.ts";
import { prepareTarget } from "./destructuring.ts";
import { fastUpdate } from "./fast/expressions.ts";
import { specialsOf } from "./implicits.ts";
import { declaresItself, identifierOf } from "./locals.ts";
import { lowerValue } from "./lower.ts";
import { callPlace, type Place, preparePlace, targetOperands } from "./places.ts";
import { send } from "./send.ts";
import { writeVariable } from "./variables.ts";

/** Stores `value`, and delivers it rather than what a writer method returns. */
function write(context: Context, place: Place, value: js.Expression, destination: Destination): void {
  if (destination === "discard") return context.run(place.write(value));
  const held = context.hold(value);
  context.run(place.write(held));
  context.deliver(destination, held);
}

function unlessNil(
  context: Context,
  { unlessNil: receiver }: Place,
  destination: Destination,
  emit: () => void,
): void {
  if (!receiver) return emit();
  const skipped = context.collect(() => context.deliver(destination, context.nil));
  context.emit(js.ifThen(context.call("isNil", receiver), skipped, context.collect(emit)));
}

function assignLocal(
  context: Context,
  node: Ruby.Assignment,
  target: Ruby.Variable,
  destination: Destination,
): void {
  const local = context.scope.find(target.name)!;
  if (local.declaration !== node || !declaresItself(context, local))
    return context.deliver(destination, assignmentValue(context, node));
  const name = identifierOf(context, local);
  context.emit(js.declare(local.writes > 1 ? "let" : "const", name, lowerValue(context, node.value)));
  context.deliver(destination, name);
}

function assignMultiple(
  context: Context,
  target: Ruby.MultipleTarget,
  value: Ruby.Node,
  destination: Destination,
): void {
  // `a, b = b, a` needs no Array.
  const isPairwise =
    destination === "discard" &&
    !target.rest &&
    value.type === "array" &&
    value.elements.length === target.before.length &&
    value.elements.every(({ type }) => type !== "splat" && type !== "keywords");
  if (isPairwise) {
    const assigners = target.before.map((each) => prepareTarget(context, each));
    const values = value.elements.map((element) => context.hold(lowerValue(context, element as Ruby.Node)));
    return assigners.forEach((assign, position) => assign(values[position]));
  }
  const assign = prepareTarget(context, target);
  const assigned =
    destination === "discard" ? lowerValue(context, value) : context.hold(lowerValue(context, value));
  assign(assigned);
  if (destination !== "discard") context.deliver(destination, assigned);
}

export function assignmentInto(context: Context, node: Ruby.Assignment, destination: Destination): void {
  const { target, value } = node;
  if (target.type === "local") return assignLocal(context, node, target, destination);
  if (target.type === "multipleTarget") return assignMultiple(context, target, value, destination);
  if (target.type === "callTarget" && !target.safe && destination === "discard") {
    const operands = context.inOrder([...targetOperands(context, target), () => lowerValue(context, value)]);
    return context.run(
      callPlace(context, target, operands.slice(0, -1)).write(operands.at(-1) as js.Expression),
    );
  }
  const place = preparePlace(context, target);
  unlessNil(context, place, destination, () =>
    write(context, place, lowerValue(context, value), destination),
  );
}

export function assignmentValue(context: Context, node: Ruby.Assignment): js.Expression {
  const { target } = node;
  if (target.type === "local" || target.type === "instanceVariable")
    return writeVariable(context, target, lowerValue(context, node.value));
  const result = context.variable("result");
  assignmentInto(context, node, result);
  return result;
}

function assignConditionally(
  context: Context,
  place: Place,
  { operator, value }: Ruby.OperatorAssignment,
  destination: Destination,
): void {
  const read =
    operator === "||" && place.exists
      ? js.conditional(place.exists(), place.read(), context.nil)
      : place.read();
  const current = destination === "discard" ? read : context.hold(read);
  const isSet = context.call("truthy", current);
  const assigned = context.collect(() => write(context, place, lowerValue(context, value), destination));
  const kept = destination === "discard" ? [] : context.collect(() => context.deliver(destination, current));
  context.emit(js.ifThen(operator === "||" ? js.not(isSet) : isSet, assigned, kept));
}

function updated(context: Context, place: Place, node: Ruby.OperatorAssignment): js.Expression {
  const site = { isOwn: false, offset: node.start };
  const fast = fastUpdate(context, node, place.read, site);
  if (fast) return fast;
  const [current, operand] = context.inOrder([place.read, () => lowerValue(context, node.value)]);
  return send(context, current, node.operator, [operand], site);
}

export function operatorAssignment(
  context: Context,
  node: Ruby.OperatorAssignment,
  destination: Destination,
): void {
  const place = preparePlace(context, node.target);
  unlessNil(context, place, destination, () => {
    if (node.operator === "||" || node.operator === "&&")
      return assignConditionally(context, place, node, destination);
    const result = updated(context, place, node);
    if (node.target.type === "local") context.deliver(destination, place.write(result));
    else write(context, place, result, destination);
  });
}

export function namedCaptures(context: Context, { call, targets }: Ruby.NamedCaptures): js.Expression {
  const result = context.hold(lowerValue(context, call));
  for (const target of targets) {
    const group = context.call(
      "matchGroup",
      js.member(specialsOf(context), "match"),
      js.literal(target.name),
    );
    context.run(writeVariable(context, target, group));
  }
  return result;
}
