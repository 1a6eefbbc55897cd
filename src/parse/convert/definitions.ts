import { syntaxErrors } from "../../diagnostics/syntax-errors.ts";
import type {
  Alias,
  Block,
  GlobalAlias,
  Lambda,
  MethodDefinition,
  ModuleDefinition,
  SingletonClass,
  StringLiteral,
  Undef,
} from "../ast.ts";
import { field, optionalField, type SyntaxNode } from "../grammar/syntax-node.ts";
import { symbol, variable } from "./builders.ts";
import type { Context } from "./context.ts";
import { bodyOf } from "./exceptions.ts";
import { expression, optionalExpression } from "./expression.ts";
import { parameterList } from "./parameters.ts";
import { Scope } from "../scope.ts";
import { endSharing } from "./sharing.ts";
import { methodName, textLiteral } from "./strings.ts";
import { checkNotNumbered, constant } from "./variables.ts";

/** `node` holds the parameters and `braces` the body. In a block they are one. */
function closure<Type extends "block" | "lambda">(
  type: Type,
  node: SyntaxNode,
  braces: SyntaxNode,
  context: Context,
): Omit<Block, "type"> & { type: Type } {
  const scope = new Scope("block", context.scope);
  return context.within(scope, () => {
    const parameters = parameterList(optionalField(node, "parameters"), context);
    const body = bodyOf(braces, context);
    let { locals } = scope;
    if (scope.readsIt || scope.numberedParameters > 0) {
      const implicit = scope.readsIt
        ? ["it"]
        : Array.from({ length: scope.numberedParameters }, (_, index) => `_${index + 1}`);
      parameters.implicit = scope.readsIt ? "it" : "numbered";
      parameters.required = implicit.map((name) => variable(node, "local", name));
      locals = [...new Set([...implicit, ...locals])];
    }
    return { type, start: node.start, end: node.end, parameters, body, locals };
  });
}

export function block(node: SyntaxNode, context: Context): Block {
  return closure("block", node, node, context);
}

export function lambda(node: SyntaxNode, context: Context): Lambda {
  const braces = field(node, "body");
  const misplaced = optionalField(braces, "parameters");
  if (misplaced) context.unexpected(misplaced);
  return closure("lambda", node, braces, context);
}

export function method(node: SyntaxNode, context: Context): MethodDefinition {
  const singleton = optionalExpression(node, "object", context);
  const nameNode = field(node, "name");
  const name = methodName(context.slice(nameNode));

  checkNotNumbered(nameNode, name, context);
  const bodyType = optionalField(node, "body")?.type ?? "body_statement";
  if (bodyType !== "body_statement" && /[^=!<>]=$/.test(name))
    context.fail(nameNode, syntaxErrors.endlessSetter());
  const scope = new Scope("method");
  return context.within(scope, () => {
    const parameters = parameterList(optionalField(node, "parameters"), context);
    const body = bodyOf(node, context);
    return {
      type: "def",
      start: node.start,
      end: node.end,
      singleton,
      name,
      parameters,
      body,
      locals: scope.locals,
    };
  });
}

export function moduleDefinition(node: SyntaxNode, context: Context): ModuleDefinition {
  const path = constant(field(node, "name"), context);
  const parent = optionalField(node, "superclass");
  const superclass = parent && expression(parent.children[0], context);
  const scope = new Scope("module");
  const body = context.within(scope, () => bodyOf(node, context));
  endSharing(context, node);
  const type = node.type as ModuleDefinition["type"];
  return { type, start: node.start, end: node.end, path, superclass, body, locals: scope.locals };
}

export function singletonClass(node: SyntaxNode, context: Context): SingletonClass {
  const object = expression(field(node, "value"), context);
  const scope = new Scope("module");
  const body = context.within(scope, () => bodyOf(node, context));
  endSharing(context, node);
  return { type: "singletonClass", start: node.start, end: node.end, object, body, locals: scope.locals };
}

function nameAsSymbol(node: SyntaxNode, context: Context): StringLiteral {
  if (node.type !== "identifier")
    return node.type.endsWith("symbol") ? textLiteral(node, context) : context.unexpected(node);
  return symbol(node, methodName(context.slice(node)));
}

export function alias(node: SyntaxNode, context: Context): Alias | GlobalAlias {
  const { start, end } = node;
  const [first, second] = [field(node, "name"), field(node, "alias")];
  if (context.text[first.start] !== "$" || context.text[second.start] !== "$") {
    return {
      type: "alias",
      start,
      end,
      newName: nameAsSymbol(first, context),
      oldName: nameAsSymbol(second, context),
    };
  }
  const oldName = context.slice(second);
  if (/^\$[1-9]/.test(oldName)) context.fail(second, syntaxErrors.aliasOfNumberedGlobal());
  return { type: "globalAlias", start, end, newName: context.slice(first), oldName };
}

export function undef(node: SyntaxNode, context: Context): Undef {
  return {
    type: "undef",
    start: node.start,
    end: node.end,
    names: node.children.map((name) => nameAsSymbol(name, context)),
  };
}
