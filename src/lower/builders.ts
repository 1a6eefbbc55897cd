// ESTree nodes.
import type * as JS from "estree";
import type { Position as RubyPosition } from "../diagnostics/source.ts";

declare module "estree" {
  interface BaseNode {
    /** Where the Ruby that it comes from stands. The nodes that usually get one are built with room for it. */
    origin?: RubyPosition;
    /** On the function of an `eval` string that is compiled with its caller: the string's `__FILE__`. */
    backtraceFile?: string;
    /** On the function of a method, and on a statement that only defines one: where its `def` starts. */
    methodAt?: number;
    definesAt?: number;
    /** On a declaration that does nothing else, and so can go if nothing refers to it. */
    isDroppable?: boolean;
    /** A function's name in a backtrace. */
    backtraceLabel?: string;
    /** On a call: it runs no Ruby code, whatever others of its name may. */
    isInert?: boolean;
    /** On a function: its speed is worth bytes. */
    isHot?: boolean;
    /** On a declaration: it is printed as `var`, since an inner function checks at each use of a `let` that it has run. */
    isHoisted?: boolean;
    /** On the function of a file: how many of its first statements make the constants that all its code shares. */
    preambleLength?: number;
  }
}

export type Expression = JS.Expression;
export type Statement = JS.Statement;
export type Identifier = JS.Identifier;
export type Parameter = JS.Pattern;
export type Element = JS.Expression | JS.SpreadElement;
export type Assignable = JS.Identifier | JS.MemberExpression;

export function identifier(name: string): Identifier {
  return { type: "Identifier", name };
}

export function literal(value: string | number | boolean | bigint | null): Expression {
  if ((typeof value === "number" || typeof value === "bigint") && (value < 0 || Object.is(value, -0))) {
    return unary("-", literal(-value));
  }
  if (value === Infinity) return binary(literal(1), "/", literal(0));
  return typeof value === "bigint"
    ? { type: "Literal", value, bigint: `${value}`, raw: `${value}n` }
    : { type: "Literal", value };
}

/** Plain data: arrays, objects and primitives. */
export function data(value: unknown): Expression {
  if (value === undefined) return undefinedValue();
  if (Array.isArray(value)) return array(value.map(data));
  if (typeof value !== "object" || value === null) return literal(value as string);
  return object(Object.entries(value).map(([key, inner]) => property(key, data(inner))));
}

export function undefinedValue(): Expression {
  return identifier("undefined");
}

/** A Ruby constant may be called NaN. */
export function notANumber(): Expression {
  return binary(literal(0), "/", literal(0));
}

export function thisValue(): Expression {
  return { type: "ThisExpression" };
}

export function array(elements: Element[]): Expression {
  return { type: "ArrayExpression", elements };
}

export function object(properties: JS.Property[]): Expression {
  return { type: "ObjectExpression", properties };
}

export function property(name: string, value: Expression): JS.Property {
  const isPlain = /^[a-z]\w*$/i.test(name);
  // Any other key is computed, so that `__proto__` is a name like the rest.
  return {
    type: "Property",
    key: isPlain ? identifier(name) : literal(name),
    value,
    kind: "init",
    method: false,
    shorthand: false,
    computed: !isPlain,
  };
}

export function spread(argument: Expression): JS.SpreadElement {
  return { type: "SpreadElement", argument };
}

export function member(target: Expression, name: string, optional = false): JS.MemberExpression {
  return { type: "MemberExpression", object: target, property: identifier(name), computed: false, optional };
}

export function optionalMember(target: Expression, name: string): Expression {
  return { type: "ChainExpression", expression: member(target, name, true) };
}

export function index(target: Expression, key: Expression | number | string): JS.MemberExpression {
  const property = typeof key === "object" ? key : literal(key);
  return { type: "MemberExpression", object: target, property, computed: true, optional: false };
}

export function call(callee: Expression, ...values: Element[]): Expression {
  return callWith(callee, values);
}

export function callWith(callee: Expression, values: Element[]): Expression {
  return { type: "CallExpression", callee, arguments: values, optional: false, origin: undefined };
}

export function invoke(target: Expression, name: string, ...values: Element[]): Expression {
  return callWith(member(target, name), values);
}

/** `invoke`, for a method that runs no Ruby code. */
export function invokeInert(target: Expression, name: string, ...values: Element[]): Expression {
  return { ...invoke(target, name, ...values), isInert: true };
}

export function construct(callee: Expression): Expression {
  return { type: "NewExpression", callee, arguments: [] };
}

export function assign(
  left: Assignable,
  right: Expression,
  operator: JS.AssignmentOperator = "=",
): Expression {
  return { type: "AssignmentExpression", operator, left, right };
}

export function unary(operator: JS.UnaryOperator, argument: Expression): Expression {
  return { type: "UnaryExpression", operator, argument, prefix: true };
}

/** Negates a test. */
export function not(test: Expression): Expression {
  const isNegated = test.type === "UnaryExpression" && test.operator === "!";
  return isNegated && test.argument.type !== "Identifier" ? test.argument : unary("!", test);
}

/** `!!value` */
export function toBoolean(value: Expression): Expression {
  return unary("!", unary("!", value));
}

export function binary(left: Expression, operator: JS.BinaryOperator, right: Expression): Expression {
  return { type: "BinaryExpression", operator, left, right };
}

export function logical(left: Expression, operator: JS.LogicalOperator, right: Expression): Expression {
  return { type: "LogicalExpression", operator, left, right };
}

export function isUndefined(value: Expression): Expression {
  return binary(value, "===", undefinedValue());
}

export function isDefined(value: Expression): Expression {
  return binary(value, "!==", undefinedValue());
}

export function conditional(test: Expression, consequent: Expression, alternate: Expression): Expression {
  return { type: "ConditionalExpression", test, consequent, alternate };
}

export function sequence(...expressions: Expression[]): Expression {
  return { type: "SequenceExpression", expressions };
}

export function defaulted(left: Identifier, right: Expression): Parameter {
  return { type: "AssignmentPattern", left, right };
}

export function rest(argument: Identifier): Parameter {
  return { type: "RestElement", argument };
}

export function functionOf(
  parameters: Parameter[],
  body: Statement[],
  name?: Identifier,
): JS.FunctionExpression {
  return { type: "FunctionExpression", id: name ?? null, params: parameters, body: block(body) };
}

/** `yield* argument` */
export function yieldAll(argument: Expression): Expression {
  return { type: "YieldExpression", argument, delegate: true };
}

export function arrow(parameters: Parameter[], body: Statement[] | Expression): JS.ArrowFunctionExpression {
  const only =
    Array.isArray(body) && body.length === 1 && body[0].type === "ReturnStatement" ? body[0].argument! : body;
  const isBlock = Array.isArray(only);
  return {
    type: "ArrowFunctionExpression",
    params: parameters,
    body: isBlock ? block(only) : only,
    expression: !isBlock,
  };
}

export function statement(expression: Expression): Statement {
  return { type: "ExpressionStatement", expression, origin: undefined };
}

export function block(body: Statement[]): JS.BlockStatement {
  return { type: "BlockStatement", body };
}

export function declare(kind: "const" | "let", id: Identifier, init?: Expression): JS.VariableDeclaration {
  return declareAll(kind, [id], init);
}

export function declareAll(
  kind: "const" | "let",
  names: Identifier[],
  init?: Expression,
): JS.VariableDeclaration {
  return {
    type: "VariableDeclaration",
    kind,
    declarations: names.map((id) => ({ type: "VariableDeclarator", id, init })),
    origin: undefined,
  };
}

export function ifThen(test: Expression, consequent: Statement[], alternate: Statement[] = []): Statement {
  if (consequent.length === 0 && alternate.length > 0) return ifThen(not(test), alternate);
  const isChain = alternate.length === 1 && alternate[0].type === "IfStatement";
  const otherwise = alternate.length === 0 ? null : isChain ? alternate[0] : block(alternate);
  return {
    type: "IfStatement",
    test,
    consequent: block(consequent),
    alternate: otherwise,
    origin: undefined,
  };
}

/** A one-line `if`. */
export function guard(test: Expression, consequent: Statement): Statement {
  return { type: "IfStatement", test, consequent, alternate: null, origin: undefined };
}

export function whileLoop(test: Expression, body: Statement[]): Statement {
  return { type: "WhileStatement", test, body: block(body) };
}

export function countingLoop(counter: Identifier, last: Expression, body: Statement[]): Statement {
  const update: Expression = { type: "UpdateExpression", operator: "++", argument: counter, prefix: false };
  return {
    type: "ForStatement",
    init: declare("let", counter, literal(0)),
    test: binary(counter, "<=", last),
    update,
    body: block(body),
  };
}

export function labelled(label: Identifier, body: Statement): Statement {
  return { type: "LabeledStatement", label, body };
}

export function breakTo(label: Identifier | null): Statement {
  return { type: "BreakStatement", label };
}

export function continueAt(label: Identifier): Statement {
  return { type: "ContinueStatement", label };
}

export function returns(argument: Expression): Statement {
  return { type: "ReturnStatement", argument, origin: undefined };
}

export function tryCatch(
  body: Statement[],
  parameter: Identifier,
  handler: Statement[],
  finalizer?: Statement[],
): Statement {
  const clause: JS.CatchClause = { type: "CatchClause", param: parameter, body: block(handler) };
  return {
    type: "TryStatement",
    block: block(body),
    handler: clause,
    finalizer: finalizer && block(finalizer),
  };
}

export function tryFinally(body: Statement[], finalizer: Statement[]): Statement {
  const [only] = body;
  if (body.length === 1 && only.type === "TryStatement" && !only.finalizer)
    return { ...only, finalizer: block(finalizer) };
  return { type: "TryStatement", block: block(body), handler: null, finalizer: block(finalizer) };
}
