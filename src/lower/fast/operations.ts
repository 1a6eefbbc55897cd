// The calls that may be worked out in line, and what each makes of its operands.
import type { ArrayMethod, NumberMethod } from "../../../runtime/control/assumptions.ts";
import type { AnyNode } from "../../analyze/children.ts";
import type * as Ruby from "../../parse/ast.ts";

/**
 * - `arithmetic`: gives a Float if either operand is one, and else an Integer.
 * - `whole`: is in line for Integers only.
 * - `widening`, `rounding`: turn an Integer into a Float, and a Float into an Integer.
 */
export type Kind = "arithmetic" | "whole" | "comparison" | "widening" | "rounding" | "index" | "size";

export type OperationName = Exclude<NumberMethod | ArrayMethod, "===" | "<=>" | "[]=">;

interface Shape {
  kind: Kind;
  /** The number of arguments. */
  count: 0 | 1;
  /** Strings, Hashes and other objects answer it as often as numbers do. */
  isCommon?: true;
}

export const shapes: Record<OperationName, Shape> = {
  "+": { kind: "arithmetic", count: 1, isCommon: true },
  "-": { kind: "arithmetic", count: 1 },
  "*": { kind: "arithmetic", count: 1 },
  "/": { kind: "arithmetic", count: 1 },
  "**": { kind: "arithmetic", count: 1 },
  "-@": { kind: "arithmetic", count: 0 },
  abs: { kind: "arithmetic", count: 0, isCommon: true },
  "%": { kind: "whole", count: 1 },
  "&": { kind: "whole", count: 1 },
  "|": { kind: "whole", count: 1 },
  "^": { kind: "whole", count: 1 },
  "~": { kind: "whole", count: 0 },
  "<<": { kind: "whole", count: 1, isCommon: true },
  ">>": { kind: "whole", count: 1 },
  "<": { kind: "comparison", count: 1 },
  "<=": { kind: "comparison", count: 1 },
  ">": { kind: "comparison", count: 1 },
  ">=": { kind: "comparison", count: 1 },
  "==": { kind: "comparison", count: 1, isCommon: true },
  "!=": { kind: "comparison", count: 1, isCommon: true },
  to_f: { kind: "widening", count: 0, isCommon: true },
  to_i: { kind: "rounding", count: 0, isCommon: true },
  floor: { kind: "rounding", count: 0, isCommon: true },
  "[]": { kind: "index", count: 1, isCommon: true },
  size: { kind: "size", count: 0, isCommon: true },
  length: { kind: "size", count: 0, isCommon: true },
};

export function isOperationName(name: string): name is OperationName {
  return Object.hasOwn(shapes, name);
}

export interface OperationCall extends Ruby.Call {
  name: OperationName;
  receiver: Ruby.Node;
  arguments: Ruby.Node[];
}

export function isPositional(node: Ruby.Argument): node is Ruby.Node {
  return node.type !== "splat" && node.type !== "keywords" && node.type !== "forwarding";
}

export function isOperation(node: AnyNode): node is OperationCall {
  return (
    node.type === "call" &&
    isOperationName(node.name) &&
    !!node.receiver &&
    node.receiver.type !== "self" &&
    !node.block &&
    !node.safe &&
    node.arguments.length === shapes[node.name].count &&
    node.arguments.every(isPositional)
  );
}

export function withoutParentheses(node: Ruby.Node): Ruby.Node {
  while (node.type === "sequence" && node.statements.length === 1) node = node.statements[0];
  return node;
}

/** `Array.new(size, 0.0)` or `[0.0] * size`, which is made to have Floats stored in it. */
export function isFloatFilling({ name, receiver, arguments: values, block }: Ruby.Call): boolean {
  if (block || !values.every(isPositional)) return false;
  if (name === "new") return isNamed(receiver, "Array") && values.length === 2 && values[1].type === "float";
  const elements = name === "*" && values.length === 1 && receiver?.type === "array" ? receiver.elements : [];
  return elements.length === 1 && elements[0].type === "float";
}

export function isNamed(node: Ruby.Node | "top" | undefined, ...names: string[]): boolean {
  return typeof node === "object" && node.type === "constant" && names.includes(node.name);
}
