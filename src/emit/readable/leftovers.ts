// Takes out what lowering leaves behind, and what is there only for speed.
import type * as ES from "estree";
import * as js from "../../lower/builders.ts";
import { isCallOf, isNamed, nodesIn, rewrite, soleDeclarator } from "./rewrite.ts";

function mentions(nodes: ES.Node[], name: string): number {
  return nodes.flatMap((node) => nodesIn(node)).filter((node) => isNamed(node, name)).length;
}

function expressionOf(statement: ES.Statement | undefined): ES.Expression | undefined {
  return statement?.type === "ExpressionStatement" ? statement.expression : undefined;
}

/** The one value that all the branches of `statement` give to `name`, if they do nothing else. */
function valueGiven(statement: ES.Statement | null | undefined, name: string): ES.Expression | undefined {
  if (statement?.type === "BlockStatement")
    return statement.body.length === 1 ? valueGiven(statement.body[0], name) : undefined;
  if (statement?.type === "IfStatement") {
    const [first, second] = [statement.consequent, statement.alternate].map((part) => valueGiven(part, name));
    return first && second && { ...js.conditional(statement.test, first, second), origin: statement.origin };
  }
  const value = expressionOf(statement ?? undefined);
  const isGiven =
    value?.type === "AssignmentExpression" && value.operator === "=" && isNamed(value.left, name);
  return isGiven ? { ...value.right, origin: value.right.origin ?? statement!.origin } : undefined;
}

/** `let result; if (a) result = b; else result = c; const x = result;` becomes `const x = a ? b : c;`. */
function mergeChoice(
  [first, choice, last]: ES.Statement[],
  count: (name: string) => number,
): ES.Statement[] | undefined {
  const temporary = soleDeclarator(first);
  const variable = soleDeclarator(last);
  if (!temporary || temporary.init || !variable || !isNamed(variable.init, temporary.name)) return undefined;
  const value = valueGiven(choice, temporary.name);
  const isDone = count(temporary.name) === mentions([choice], temporary.name) + 2;
  if (!value || !isDone || mentions([value], temporary.name) > 0) return undefined;
  const declaration = js.declare(
    (last as ES.VariableDeclaration).kind as "const",
    js.identifier(variable.name),
    value,
  );
  return [{ ...declaration, origin: last.origin ?? choice.origin }];
}

/** `const t = x; assign(self, "@a", t); return t;` becomes `return assign(self, "@a", x);`. */
function mergeAssignment(
  [first, second, third]: ES.Statement[],
  count: (name: string) => number,
): ES.Statement[] | undefined {
  const temporary = soleDeclarator(first);
  const call = expressionOf(second);
  if (!temporary?.init || !isCallOf(call, "assign") || !isNamed(call.arguments[2], temporary.name))
    return undefined;
  const value = { ...temporary.init, origin: temporary.init.origin ?? first.origin };
  const merged = { ...call, arguments: call.arguments.with(2, value) };
  const isReturned = third?.type === "ReturnStatement" && isNamed(third.argument, temporary.name);
  if (count(temporary.name) !== (isReturned ? 3 : 2)) return undefined;
  const origin = second.origin ?? first.origin;
  return isReturned
    ? [{ ...js.returns(merged), origin }]
    : [{ ...js.statement(merged), origin }, ...(third ? [third] : [])];
}

/** A last `return` whose value nobody takes. */
export function withoutResult<Body extends ES.FunctionExpression>(body: Body): Body {
  const statements = body.body.body;
  const last = statements.at(-1);
  if (last?.type !== "ReturnStatement" || last.argument?.type !== "CallExpression") return body;
  return {
    ...body,
    body: js.block(statements.with(-1, { ...js.statement(last.argument), origin: last.origin })),
  };
}

function tidyBlock(block: ES.BlockStatement): ES.BlockStatement {
  const body = block.body.filter((statement) => !isCallOf(expressionOf(statement), "offerAccessor"));
  const counts = new Map<string, number>();
  const count = (name: string): number =>
    counts.get(name) ?? counts.set(name, mentions(body, name)).get(name)!;
  for (let index = 0; index < body.length; index++) {
    const run = body.slice(index, index + 3);
    const merged = mergeChoice(run, count) ?? mergeAssignment(run, count);
    if (merged) body.splice(index, run.length, ...merged);
  }
  return { ...block, body };
}

function tidyStatement(statement: ES.ExpressionStatement): ES.Statement {
  const call = statement.expression;
  if (!isCallOf(call, "defineClass") && !isCallOf(call, "defineModule")) return statement;
  const body = call.arguments.at(-1)!;
  if (body.type !== "FunctionExpression" || body.generator) return statement;
  return { ...statement, expression: { ...call, arguments: call.arguments.with(-1, withoutResult(body)) } };
}

export function withoutLeftovers(body: ES.FunctionExpression): ES.FunctionExpression {
  return rewrite(body, (node) =>
    node.type === "BlockStatement"
      ? tidyBlock(node)
      : node.type === "ExpressionStatement"
        ? tidyStatement(node)
        : node,
  );
}
