// Corrects the places where the grammar's precedence is not Ruby's.
import { field, type SyntaxNode } from "../grammar/syntax-node.ts";

function isMatch({ type }: SyntaxNode): boolean {
  return type === "test_pattern" || type === "match_pattern";
}

function operatorOf(node: SyntaxNode, text: string): string {
  const { start, end } = field(node, "operator");
  return text.slice(start, end);
}

function isNot(node: SyntaxNode, text: string): boolean {
  return node.type === "unary" && operatorOf(node, text) === "not";
}

/** Returns what should stand in the place of `node`, whose children are already right. */
export function regroup(node: SyntaxNode, text: string): SyntaxNode {
  const { type, children } = node;
  if (isMatch(node)) {
    // `not a in b` is `not (a in b)`.
    const [subject] = children;
    if (isNot(subject, text) && text[subject.start + "not".length] !== "(") return liftFirst(node, text);
  } else if (type === "assignment" || type === "operator_assignment" || type === "unary") {
    // `x = a in b` is `(x = a) in b`, and `!a in b` is `(!a) in b`.
    if (isMatch(children[children.length - 1]) && !isNot(node, text)) return liftLast(node, text);
  } else if (type === "rescue_modifier") {
    // `a, b = 1, 2 rescue c` guards only the values.
    const [body] = children;
    if (body.type === "assignment" && body.children[0].type === "left_assignment_list")
      return liftFirst(node, text);
  } else if (type === "binary" && operatorOf(node, text) === "=>") {
    const [key, , value] = children;
    return {
      ...node,
      type: "pair",
      children: [
        { ...key, field: "key" },
        { ...value, field: "value" },
      ],
    };
  }
  return node;
}

function replace(parent: SyntaxNode, index: number, name: string | undefined, child: SyntaxNode): SyntaxNode {
  const children = parent.children.with(index, { ...child, field: name });
  return {
    ...parent,
    children,
    start: index === 0 ? child.start : parent.start,
    end: index === 0 ? parent.end : child.end,
  };
}

/** Turns `a (b c)` into `(a b) c`. */
function liftLast(outer: SyntaxNode, text: string): SyntaxNode {
  const inner = outer.children[outer.children.length - 1];
  const [shared] = inner.children;
  const lowered = regroup(replace(outer, -1, inner.field, shared), text);
  return { ...replace(inner, 0, shared.field, lowered), field: outer.field };
}

/** Turns `(a b) c` into `a (b c)`. */
function liftFirst(outer: SyntaxNode, text: string): SyntaxNode {
  const [inner] = outer.children;
  const shared = inner.children[inner.children.length - 1];
  const lowered = regroup(replace(outer, 0, inner.field, shared), text);
  return { ...replace(inner, -1, shared.field, lowered), field: outer.field };
}
