// A core method that every call gives a block needs no Enumerator, and one that no call gives some
// argument needs no code for it. So pruning also follows the shapes of calls.
import type { AnyNode, CallExpression } from "acorn";
import { simple } from "acorn-walk";
import type { Fact, Landmarks } from "./facts.ts";

/** A parameter whose value is known unless one of `unless` holds. */
export interface Parameter {
  is: "given" | "undefined";
  unless: Fact[];
}

export function shapeFacts(name: string, count: number, hasBlock: boolean): Fact[] {
  const positions = Array.from({ length: Math.min(count, 3) }, (_, index): Fact => `shape ${name} ${index}`);
  return [`call ${name}`, ...positions, ...(hasBlock ? [] : [`shape ${name} blockless` as const])];
}

interface RubyCall {
  key: AnyNode;
  block: AnyNode | undefined;
  values: AnyNode[];
}

/** Reads `receiver[key](block, ...values)` and `tryCall(receiver, key, ...values)`, if neither spreads. */
export function rubyCallOf(
  { callee, arguments: given }: CallExpression,
  landmarks: Landmarks,
): RubyCall | undefined {
  if (given.some(({ type }) => type === "SpreadElement")) return undefined;
  if (callee.type === "MemberExpression" && callee.computed)
    return { key: callee.property, block: given[0], values: given.slice(1) };
  if (callee.type === "Identifier" && callee.name === landmarks.tryCall)
    return { key: given[1], block: undefined, values: given.slice(2) };
}

/** "each" for `const $each = selector("each")`, if `selector` is among the `makers`. */
export function selectorName(syntax: AnyNode, makers: string[]): string | undefined {
  const value =
    syntax.type === "VariableDeclaration" && syntax.kind === "const"
      ? syntax.declarations[0].init
      : undefined;
  if (value?.type !== "CallExpression" || value.callee.type !== "Identifier") return undefined;
  const [name] = value.arguments;
  return makers.includes(value.callee.name) && name.type === "Literal" ? `${name.value}` : undefined;
}

/** The parameters of a method that is written out in the statement that defines it under `names`. */
export function parametersOf(syntax: AnyNode, names: string[], landmarks: Landmarks): Map<string, Parameter> {
  const parameters = new Map<string, Parameter>();
  const call = syntax.type === "ExpressionStatement" ? syntax.expression : undefined;
  const definers = [
    landmarks.method,
    landmarks.privateMethod,
    landmarks.singletonMethod,
    landmarks.moduleFunction,
  ];
  if (
    call?.type !== "CallExpression" ||
    call.callee.type !== "Identifier" ||
    !definers.includes(call.callee.name)
  )
    return parameters;

  const [, , , maximum, written] = call.arguments;
  const traits = [landmarks.stoppable, landmarks.withKeywords, landmarks.readingCaller];
  let run: AnyNode = written;
  while (
    run.type === "CallExpression" &&
    run.callee.type === "Identifier" &&
    traits.includes(run.callee.name)
  )
    run = run.arguments[0];
  if (run.type !== "ArrowFunctionExpression") return parameters;

  // Anything but a number is `many`, which comes as one array.
  const count = maximum.type === "Literal" ? Number(maximum.value) : undefined;
  run.params.slice(1).forEach((parameter, index) => {
    const isBlock = index === (count ?? 1);
    if (parameter.type !== "Identifier" || (count === undefined && !isBlock)) return;
    const unless = names.flatMap((name): Fact[] => [
      `method ${name}`,
      `shape ${name} ${isBlock ? "blockless" : index}`,
    ]);
    parameters.set(parameter.name, { is: isBlock ? "given" : "undefined", unless });
  });
  // In a body, a name that stands as a pattern is being assigned to.
  simple(run.body, { VariablePattern: ({ name }: { name: string }) => parameters.delete(name) } as object);
  return parameters;
}
