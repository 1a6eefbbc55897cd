// Reads the runtime's statements. Each function tells whether control can go on to the next.
import type { AnyNode, Class } from "acorn";
import { anyValue, escape, unionOf } from "../../model/values.ts";
import type { Bindings } from "./bindings.ts";
import { evaluate } from "./expressions.ts";
import type { Reader } from "./reader.ts";
import { absent, List } from "./script-values.ts";
import { test } from "./tests.ts";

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

export function readClass(reader: Reader, { superClass, body, id }: Class): void {
  const { bindings, self, flow } = reader;
  reader.consume(superClass);
  if (id && !reader.pruner.catalogue.declarations.has(id.name)) reader.announce(id);
  Object.assign(reader, { self: anyValue, flow: undefined });
  for (const member of body.body) {
    if (member.type === "StaticBlock") executeAll(reader, member.body);
    else {
      const name =
        member.type === "MethodDefinition" &&
        !member.computed &&
        member.key.type === "Identifier" &&
        member.key.name;
      if (name && !implicitMethods.has(name) && !reader.pruner.properties.of(name).read())
        reader.replace(member, "");
      else for (const part of [member.computed ? member.key : undefined, member.value]) reader.consume(part);
    }
  }
  Object.assign(reader, { bindings, self, flow });
}

export function executeAll(reader: Reader, statements: AnyNode[]): boolean {
  const outer = reader.bindings;
  for (const statement of statements) reader.announce(statement);
  for (const statement of statements)
    if (statement.type === "FunctionDeclaration") reader.readFunction(statement);
  let goesOn = true;
  for (const statement of statements) {
    if (statement.type === "FunctionDeclaration") continue;
    if (goesOn) goesOn = execute(reader, statement);
    else reader.replace(statement, "");
  }
  reader.bindings = outer;
  return goesOn;
}

function branch(
  reader: Reader,
  statement: AnyNode | null | undefined,
  bindings: Bindings | undefined,
): Bindings | undefined {
  if (!statement) return bindings;
  if (!bindings) return void reader.replace(statement, "{}");
  reader.bindings = bindings;
  return execute(reader, statement) ? bindings : undefined;
}

/** Whatever its parts do, control may go on after it. */
function enclosing(reader: Reader, read: () => void): true {
  const outer = reader.bindings;
  read();
  reader.bindings = outer;
  return true;
}

export function execute(reader: Reader, node: AnyNode): boolean {
  const outer = reader.bindings;
  switch (node.type) {
    case "ExpressionStatement":
      return evaluate(reader, node.expression).length > 0;
    case "VariableDeclaration":
      for (const { id, init } of node.declarations)
        reader.declare(id, init ? evaluate(reader, init) : [absent]);
      return true;
    case "ReturnStatement":
      reader.finish(node.argument ? evaluate(reader, node.argument) : [absent]);
      return false;
    case "ThrowStatement":
      reader.consume(node.argument);
      return false;
    case "BreakStatement":
    case "ContinueStatement":
      return false;
    case "BlockStatement":
      return executeAll(reader, node.body);
    case "IfStatement": {
      const { whenTrue, whenFalse } = test(reader, node.test);
      const ends = [branch(reader, node.consequent, whenTrue), branch(reader, node.alternate, whenFalse)];
      reader.bindings = ends[0] && ends[1] ? outer : (ends[0] ?? ends[1] ?? outer);
      return ends.some(Boolean);
    }
    case "ForOfStatement":
    case "ForInStatement":
      return enclosing(reader, () => {
        const items = unionOf(evaluate(reader, node.right), (atom) =>
          atom instanceof List && node.type === "ForOfStatement"
            ? atom.elements.read()
            : (escape([atom]), anyValue),
        );
        reader.declare(
          node.left.type === "VariableDeclaration" ? node.left.declarations[0].id : node.left,
          items,
        );
        if (node.left.type === "Identifier") reader.consume(node.left);
        branch(reader, node.body, items.length > 0 ? reader.bindings : undefined);
      });
    case "ForStatement":
      return enclosing(reader, () => {
        if (node.init?.type === "VariableDeclaration") execute(reader, node.init);
        else reader.consume(node.init);
        const inside = reader.bindings;
        branch(reader, node.body, node.test ? test(reader, node.test).whenTrue : inside);
        reader.bindings = inside;
        reader.consume(node.update);
      });
    case "WhileStatement":
      return enclosing(reader, () => branch(reader, node.body, test(reader, node.test).whenTrue));
    case "DoWhileStatement":
      return (
        enclosing(reader, () => execute(reader, node.body)) &&
        enclosing(reader, () => reader.consume(node.test))
      );
    case "LabeledStatement":
      return enclosing(reader, () => execute(reader, node.body));
    case "SwitchStatement":
      return enclosing(reader, () => {
        reader.consume(node.discriminant);
        for (const statement of node.cases.flatMap(({ consequent }) => consequent))
          reader.announce(statement);
        for (const clause of node.cases) {
          reader.consume(clause.test);
          executeAll(reader, clause.consequent);
        }
      });
    case "TryStatement": {
      let goesOn = execute(reader, node.block);
      const { handler, finalizer } = node;
      if (handler?.param) reader.declare(handler.param, anyValue);
      if (handler && execute(reader, handler.body)) goesOn = true;
      reader.bindings = outer;
      return (!finalizer || execute(reader, finalizer)) && goesOn;
    }
    case "FunctionDeclaration":
      reader.readFunction(node);
      return true;
    case "ClassDeclaration":
      readClass(reader, node);
      return true;
    case "EmptyStatement":
      return true;
    default:
      throw new Error(`The linker cannot read a ${node.type} in ${reader.statement.location}`);
  }
}
