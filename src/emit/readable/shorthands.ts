// Operators and assignments to instance variables, as calls of small functions that the setup defines:
//
//   a[$plus](null, b)                                        plus(a, b)
//   self["@sum"] = self.mutable ? sum : raiseFrozen(self)    assign(self, "@sum", sum)
import type * as ES from "estree";
import * as js from "../../lower/builders.ts";
import { isCallOf, nodesIn, rewrite, soleDeclarator } from "./rewrite.ts";

const assignment =
  "function assign(self, name, value) { return (self[name] = self.mutable ? value : raiseFrozen(self)); }\n";

/** Gives the new body, and the text of the functions that it calls. `setUp` declares the selectors. */
export function withShorthands(
  body: ES.FunctionExpression,
  setUp: ES.Statement[],
): { body: ES.FunctionExpression; functions: string[] } {
  const taken = new Set(
    [body, ...setUp].flatMap((root) => nodesIn(root)).map((node) => (node as ES.Identifier).name),
  );
  const operators = new Set<string>();
  for (const { name, init } of setUp.flatMap((statement) => soleDeclarator(statement) ?? [])) {
    const [method, count] = isCallOf(init, "publicSelector") ? (init.arguments as ES.Literal[]) : [];
    if (count?.value === 1 && /^[-+*/%<=>!~&|^[\]]+$/.test(`${method.value}`) && !taken.has(name.slice(1)))
      operators.add(name);
  }
  const functions = new Set<string>();

  function operation(node: ES.SimpleCallExpression): ES.Node {
    const { callee, arguments: values } = node;
    if (callee.type !== "MemberExpression" || !callee.computed || callee.optional || node.optional)
      return node;
    const { name } = callee.property as ES.Identifier;
    if (!operators.has(name) || (values[0] as ES.Literal)?.value !== null || values.length !== 2) return node;
    functions.add(`function ${name.slice(1)}(a, b) { return a[${name}](null, b); }\n`);
    return {
      ...node,
      callee: js.identifier(name.slice(1)),
      arguments: [callee.object as ES.Expression, values[1]],
    };
  }

  function setting(node: ES.AssignmentExpression): ES.Node {
    const { left, right } = node;
    if (left.type !== "MemberExpression" || left.object.type !== "Identifier" || taken.has("assign"))
      return node;
    if (right.type !== "ConditionalExpression" || !isCallOf(right.alternate, "raiseFrozen")) return node;
    functions.add(assignment);
    const call = js.call(
      js.identifier("assign"),
      left.object as ES.Expression,
      left.property as ES.Expression,
      right.consequent,
    );
    return { ...call, origin: right.alternate.origin ?? node.origin };
  }

  const shortened = rewrite(body, (node) =>
    node.type === "CallExpression"
      ? operation(node)
      : node.type === "AssignmentExpression"
        ? setting(node)
        : node,
  );
  return { body: shortened, functions: [...functions] };
}
