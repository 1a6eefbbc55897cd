// Ruby refuses an expression that can never give a value, such as `return`, where one is needed.
import type { Argument, Begin, Node } from "../parse/ast.ts";
import type { AnyNode } from "./children.ts";

type Operand = Argument | undefined;

/** The first jump that keeps a child whose value `node` needs from having one. */
export function voidOperand(node: AnyNode): Node | undefined {
  switch (node.type) {
    case "call":
      return voidExpression(node.receiver) ?? voidAmong(node.arguments);
    case "super":
    case "yield":
      return node.arguments && voidAmong(node.arguments);
    case "array":
      return voidAmong(node.elements);
    case "pair":
      return voidExpression(node.key) ?? voidExpression(node.value);
    case "assignment":
    case "operatorAssignment":
    case "splat":
    case "blockPass":
    case "doubleSplat":
    case "return":
    case "break":
    case "next":
      return voidExpression(node.value);
    case "and":
    case "or":
      return voidExpression(node.left);
    case "range":
    case "flipFlop":
      return voidExpression(node.left) ?? voidExpression(node.right);
    case "if":
    case "while":
      return voidExpression(node.condition);
    case "case":
    case "caseMatch":
    case "matchTest":
    case "matchRequired":
      return voidExpression(node.subject);
    case "constant":
      return node.parent === "top" ? undefined : voidExpression(node.parent);
    case "for":
      return voidExpression(node.collection);
    case "class":
      return voidExpression(node.superclass);
    case "singletonClass":
      return voidExpression(node.object);
    case "def":
      return voidExpression(node.singleton);
    default:
      return undefined;
  }
}

function voidAmong(operands: Operand[]): Node | undefined {
  return voidExpression(operands.find(voidExpression));
}

/** The jump that keeps `node` from having a value, if every path through it ends in one. */
function voidExpression(node: Operand): Node | undefined {
  switch (node?.type) {
    case "return":
    case "break":
    case "next":
    case "redo":
    case "retry":
    case "matchRequired":
      return node;
    case "sequence":
      return voidExpression(node.statements.at(-1));
    case "if":
      return voidExpression(node.consequent) && voidExpression(node.alternative);
    case "begin":
      return voidBegin(node);
    default:
      return undefined;
  }
}

function voidBegin({ body, rescues, alternative, ensure }: Begin): Node | undefined {
  const culprit = voidExpression(body);
  if (ensure) return culprit;
  if (!culprit || !rescues.every((rescue) => voidExpression(rescue.body))) return undefined;
  return alternative ? voidExpression(alternative) : culprit;
}
