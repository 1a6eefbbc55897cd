// Ruby refuses an expression that can never give a value, such as `return`, where one is needed.
import type { Argument, Begin, Node } from "../parse/ast.ts";
import type { AnyNode } from "./children.ts";

type Operand = Argument | undefined;

const none: Operand[] = [];

/** The children whose values the node needs. */
export function operandsOf(node: AnyNode): Operand[] {
  switch (node.type) {
    case "call":
      return [node.receiver, ...node.arguments];
    case "super":
    case "yield":
      return node.arguments ?? none;
    case "array":
      return node.elements;
    case "pair":
      return [node.key, node.value];
    case "assignment":
    case "operatorAssignment":
    case "splat":
    case "blockPass":
    case "doubleSplat":
    case "return":
    case "break":
    case "next":
      return [node.value];
    case "and":
    case "or":
      return [node.left];
    case "range":
    case "flipFlop":
      return [node.left, node.right];
    case "if":
    case "while":
      return [node.condition];
    case "case":
    case "caseMatch":
    case "matchTest":
    case "matchRequired":
      return [node.subject];
    case "constant":
      return node.parent === "top" ? none : [node.parent];
    case "for":
      return [node.collection];
    case "class":
      return [node.superclass];
    case "singletonClass":
      return [node.object];
    case "def":
      return [node.singleton];
    default:
      return none;
  }
}

/** The jump that keeps `node` from having a value, if every path through it ends in one. */
export function voidExpression(node: Operand): Node | undefined {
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
