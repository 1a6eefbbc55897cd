import { syntaxErrors } from "../../diagnostics/syntax-errors.ts";
import type {
  Assignment,
  CallTarget,
  MultipleTarget,
  Node,
  OperatorAssignment,
  SingleTarget,
  Target,
} from "../ast.ts";
import { field, type SyntaxNode } from "../grammar/syntax-node.ts";
import { valueOrSplat } from "./collections.ts";
import type { Context } from "./context.ts";
import { expression } from "./expression.ts";
import { withSharing } from "./sharing.ts";
import { assignedLocal } from "./variables.ts";

export function assignment(node: SyntaxNode, context: Context): Assignment {
  const plain: Assignment = {
    type: "assignment",
    start: node.start,
    end: node.end,
    target: target(field(node, "left"), context),
    value: assignedValue(field(node, "right"), context),
  };
  return withSharing(plain, context);
}

export function assignedValue(node: SyntaxNode, context: Context): Node {
  if (node.type !== "right_assignment_list" && node.type !== "splat_argument")
    return expression(node, context);
  const values = node.type === "splat_argument" ? [node] : node.children;
  return {
    type: "array",
    start: node.start,
    end: node.end,
    elements: values.map((value) => valueOrSplat(value, context)),
  };
}

export function operatorAssignment(node: SyntaxNode, context: Context): Assignment | OperatorAssignment {
  const operator = context.slice(field(node, "operator")).slice(0, -1);
  if (operator === "") return assignment(node, context);
  const plain: OperatorAssignment = {
    type: "operatorAssignment",
    start: node.start,
    end: node.end,
    target: singleTarget(field(node, "left"), context),
    operator,
    value: expression(field(node, "right"), context),
  };
  return withSharing(plain, context);
}

export function target(node: SyntaxNode, context: Context): Target {
  const isList = node.type === "left_assignment_list" || node.type === "destructured_left_assignment";
  return isList ? multipleTarget(node, context) : singleTarget(node, context);
}

function multipleTarget(node: SyntaxNode, context: Context): MultipleTarget {
  const { start, end, children } = node;
  const hasTrailingComma = /^[\s)]*,/.test(context.text.slice(children[children.length - 1].end, end));
  // `(a, b) = c` is `a, b = c`.
  const isWrapped =
    node.type === "left_assignment_list" && children[0].type === "destructured_left_assignment";
  if (isWrapped && children.length === 1 && !hasTrailingComma) {
    return multipleTarget(children[0], context);
  }
  const result: MultipleTarget = {
    type: "multipleTarget",
    start,
    end,
    before: [],
    rest: undefined,
    after: [],
  };
  for (const child of children) {
    if (child.type !== "rest_assignment") {
      const next = target(child, context);
      if (next.type === "callTarget" && next.safe)
        context.fail(child, syntaxErrors.safeNavigationInMultiple());
      (result.rest ? result.after : result.before).push(next);
    } else if (result.rest) context.fail(child, syntaxErrors.multipleSplats());
    else result.rest = child.children.length > 0 ? singleTarget(child.children[0], context) : "ignored";
  }
  if (hasTrailingComma && result.rest) context.unexpected({ start: end - 1, end });
  if (hasTrailingComma) result.rest = "ignored";
  return result;
}

export function singleTarget(node: SyntaxNode, context: Context): SingleTarget {
  if (node.type === "identifier") {
    return assignedLocal(node, context.slice(node), context);
  }
  const read = expression(node, context);
  switch (read.type) {
    case "global":
      if (/^\$[1-9&`'+]/.test(read.name)) context.fail(node, syntaxErrors.readOnlyVariable(read.name));
      return read;
    case "instanceVariable":
    case "classVariable":
    case "constant":
      return read;
    case "call":
      return callTarget(read, node, context);
    default:
      return context.fail(node, syntaxErrors.notAssignable(context.slice(node)));
  }
}

function callTarget(read: Node & { type: "call" }, node: SyntaxNode, context: Context): CallTarget {
  const { start, end, receiver, name, safe } = read;
  if (node.type === "element_reference") {
    if (read.block) context.fail(read.block, syntaxErrors.inIndexAssignment("block"));
    const last = read.arguments.at(-1);
    if (last?.type === "keywords") context.fail(last, syntaxErrors.inIndexAssignment("keyword"));
  } else if (!/[\w\P{ASCII}]$/u.test(name))
    context.fail(node, syntaxErrors.notAssignable(context.slice(node)));
  return {
    type: "callTarget",
    start,
    end,
    receiver: receiver ?? context.unexpected(node),
    name,
    arguments: read.arguments,
    safe,
  };
}
