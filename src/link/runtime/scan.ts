// Reads one statement of the runtime as it stands when some classes have no instances, some arguments are
// never given and some JavaScript methods never named: what it then refers to, and which parts can go.
import type { AnyNode, BinaryExpression, Expression, Identifier, Statement } from "acorn";
import { base, recursive, type RecursiveVisitors } from "acorn-walk";
import { rubyCallOf, selectorName, shapeFacts } from "./call-shapes.ts";
import type { RuntimeCatalogue, Statement as RuntimeStatement } from "./catalogue.ts";
import { anyDefinition, type Fact } from "./facts.ts";

export interface Edit {
  start: number;
  end: number;
  text: string;
}

export interface Reading {
  facts: Fact[];
  /** In order, and not overlapping. */
  edits: Edit[];
}

/** JavaScript calls these without anyone naming them. */
const implicitMethods = new Set([
  "constructor",
  "toString",
  "valueOf",
  "toJSON",
  "then",
  "next",
  "return",
  "throw",
]);

function isPure(node: AnyNode): boolean {
  if (node.type === "MemberExpression") return isPure(node.object) && isPure(node.property);
  return node.type === "Identifier" || node.type === "ThisExpression" || node.type === "Literal";
}

function alternatives(node: AnyNode): AnyNode[] {
  return node.type === "ConditionalExpression"
    ? [node.consequent, node.alternate].flatMap(alternatives)
    : [node];
}

function literalTexts(node: AnyNode): string[] {
  return alternatives(node).flatMap((each) =>
    each.type === "Literal" && typeof each.value === "string" ? [each.value] : [],
  );
}

export function scan(
  { syntax, parameters, selects }: RuntimeStatement,
  runtime: RuntimeCatalogue,
  holds: (fact: Fact) => boolean,
): Reading {
  const facts: Fact[] = [];
  const edits: Edit[] = [];
  const replace = ({ start, end }: AnyNode, text: string): unknown => edits.push({ start, end, text });

  function testsAbsentClass({ operator, right }: BinaryExpression): boolean {
    if (operator !== "instanceof" || right.type !== "Identifier") return false;
    const declaration = runtime.declarations.get(right.name)?.syntax;
    const value =
      declaration?.type === "VariableDeclaration" ? declaration.declarations[0].init : declaration;
    return !!value?.type.startsWith("Class") && !holds(`variable ${right.name}`);
  }

  /** Whether `slot`, as in `receiver[$name]`, can hold none of the program's own methods. */
  function isNeverDefined(slot: AnyNode): boolean {
    if (slot.type !== "MemberExpression" || !slot.computed || !isPure(slot)) return false;
    const declaration = runtime.declarations.get((slot.property as Identifier).name);
    const { selector, overrideSelector } = runtime.landmarks;
    const name = declaration && selectorName(declaration.syntax, [selector, overrideSelector]);
    return name !== undefined && !holds(`definition ${name}`) && !holds(anyDefinition);
  }

  /** The answer, if `node` is a call of `isLinked`, or one of `isUserDefined` that must fail. */
  function linkage(node: AnyNode): boolean | undefined {
    if (node.type !== "CallExpression") return;
    const { name } = node.callee as Identifier;
    const [subject] = node.arguments;
    if (name === runtime.landmarks.isLinked) return holds(`variable ${(subject as Identifier).name}`);
    if (name === runtime.landmarks.isUserDefined && isNeverDefined(subject)) return false;
  }

  function known(node: AnyNode): "given" | "undefined" | undefined {
    const parameter = node.type === "Identifier" ? parameters.get(node.name) : undefined;
    return parameter?.unless.some(holds) ? undefined : parameter?.is;
  }

  /** Whether a test is truthy, if that is certain. It may still have effects. */
  function outcome(test: Expression): boolean | undefined {
    if (test.type === "Identifier") return known(test) && known(test) === "given";
    // A test that holds is not taken for certain: facts only grow, and so must what is kept.
    if (linkage(test) === false) return false;
    if (test.type === "BinaryExpression") {
      const { left, operator, right } = test;
      const isAbsence =
        /^[=!]==$/.test(operator) && right.type === "UnaryExpression" && right.operator === "void";
      if (isAbsence && known(left) === "undefined") return operator === "===";
      return testsAbsentClass(test) || (operator === "instanceof" && known(left) === "undefined")
        ? false
        : undefined;
    }
    if (test.type === "UnaryExpression" && test.operator === "!") {
      const inner = outcome(test.argument);
      return inner === undefined ? undefined : !inner;
    }
    if (test.type !== "LogicalExpression" || test.operator === "??") return undefined;
    const decisive = test.operator === "||";
    const sides = [outcome(test.left), outcome(test.right)];
    return sides.includes(decisive) ? decisive : sides.includes(undefined) ? undefined : !decisive;
  }

  function alwaysLeaves(statement: Statement | null | undefined): boolean {
    if (statement?.type === "BlockStatement") return statement.body.some(alwaysLeaves);
    if (statement?.type === "IfStatement")
      return outcome(statement.test) === true && alwaysLeaves(statement.consequent);
    return /^(Return|Throw|Break|Continue)Statement$/.test(statement?.type ?? "");
  }

  /** Mentions of a class that only test against it or raise it, and of a selector in a call of known shape. */
  const harmless = new Set<AnyNode>();
  let depth = 0;

  function refer(node: Identifier): void {
    const { name } = node;
    // What top-level code does with a class, the trial has seen.
    if (depth > 0 && runtime.modules.has(name) && !harmless.has(node)) facts.push(`module ${name}`);
    const declaration = runtime.declarations.get(name);
    if (declaration) facts.push(`variable ${name}`);
    if (declaration?.selects && !selects && !harmless.has(node)) facts.push(`method ${declaration.selects}`);
  }

  const visitors: RecursiveVisitors<undefined> = {
    Identifier: refer,
    ...{ VariablePattern: refer },
    Function(node, state, visit) {
      depth++;
      base.Function!(node, state, visit);
      depth--;
    },
    Literal({ value }) {
      if (typeof value === "string") facts.push(`property ${value}`);
    },
    MemberExpression(node, state, visit) {
      if (!node.computed && node.property.type === "Identifier") facts.push(`property ${node.property.name}`);
      base.MemberExpression!(node, state, visit);
    },
    ObjectPattern(node, state, visit) {
      for (const part of node.properties) {
        if (part.type === "Property" && part.key.type === "Identifier")
          facts.push(`property ${part.key.name}`);
      }
      base.ObjectPattern!(node, state, visit);
    },
    MethodDefinition(node, state, visit) {
      const name = !node.computed && node.key.type === "Identifier" && node.key.name;
      if (name && !implicitMethods.has(name) && !holds(`property ${name}`)) replace(node, "");
      else base.MethodDefinition!(node, state, visit);
    },
    CallExpression(node, state, visit) {
      const { callee } = node;
      if (selects) return visit(callee, state);
      if (linkage(node) !== undefined) return void replace(node, `${linkage(node)}`);
      const { raise, createError, isKindOf } = runtime.landmarks;
      if (callee.type === "Identifier" && [raise, createError, isKindOf].includes(callee.name))
        for (const mention of alternatives(node.arguments[callee.name === isKindOf ? 1 : 0]))
          harmless.add(mention);
      if (callee.type === "Identifier" && callee.name === runtime.landmarks.iteratorSelector)
        facts.push(...shapeFacts(literalTexts(node.arguments[0])[0], Infinity, true));
      const call = rubyCallOf(node, runtime.landmarks);
      const name = call?.key.type === "Identifier" && runtime.declarations.get(call.key.name)?.selects;
      if (call && name) {
        harmless.add(call.key);
        facts.push(
          ...shapeFacts(name, call.values.length, !!call.block?.type.endsWith("FunctionExpression")),
        );
      }
      const kinds =
        node.callee.type === "Identifier" ? runtime.nameParameters.get(node.callee.name) : undefined;
      node.arguments.forEach((value, position) => {
        for (const kind of kinds?.[position] ?? [])
          for (const name of literalTexts(value)) facts.push(`${kind} ${name}`);
      });
      base.CallExpression!(node, state, visit);
    },
    BinaryExpression(node, state, visit) {
      harmless.add(node.left).add(node.right);
      if (!testsAbsentClass(node)) return base.BinaryExpression!(node, state, visit);
      if (isPure(node.left)) return void replace(node, "false");
      visit(node.left, state);
      replace(node.right, "class {}");
    },
    LogicalExpression(node, state, visit) {
      visit(node.left, state);
      const isSkipped = node.operator !== "??" && outcome(node.left) === (node.operator === "||");
      if (isSkipped) replace(node.right, `${node.operator === "||"}`);
      else visit(node.right, state);
    },
    ConditionalExpression: (node, state, visit) => branch(node, "void 0", (child) => visit(child, state)),
    IfStatement: (node, state, visit) => branch(node, "{}", (child) => visit(child, state)),
    BlockStatement({ body }, state, visit) {
      let isReachable = true;
      for (const statement of body) {
        if (isReachable || statement.type === "FunctionDeclaration") visit(statement, state);
        else replace(statement, "");
        isReachable &&= !alwaysLeaves(statement);
      }
    },
  };

  function branch(
    { test, consequent, alternate }: { test: Expression; consequent: AnyNode; alternate?: AnyNode | null },
    nothing: string,
    visit: (node: AnyNode) => void,
  ): void {
    const taken = outcome(test);
    visit(test);
    if (taken === false) replace(consequent, nothing);
    else visit(consequent);
    if (alternate && taken === true) replace(alternate, nothing);
    else if (alternate) visit(alternate);
  }

  recursive(syntax, undefined, visitors);
  return { facts, edits: edits.sort((first, second) => first.start - second.start) };
}
