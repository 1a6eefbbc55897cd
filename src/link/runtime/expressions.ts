// The values of the runtime's expressions. Whatever is read from an object is unknown, and whatever is put in one
// escapes.
import type { AnyNode, ConditionalExpression, MemberExpression } from "acorn";
import { ModuleObject } from "../../model/modules.ts";
import { anyValue, escape, noValue, union, unionOf, unknown, type Values } from "../../model/values.ts";
import { type Bindings, lookUp } from "./bindings.ts";
import { readCall, readConstruction, selectorAt } from "./calls.ts";
import type { Reader } from "./reader.ts";
import { absent, isNullish, List, nothing, text, thing } from "./script-values.ts";
import { readClass } from "./statements.ts";
import { forEachNode } from "./syntax.ts";
import { isTest, test } from "./tests.ts";

export function evaluate(reader: Reader, node: AnyNode): Values {
  return isTest(node) ? test(reader, node).values : evaluatePlain(reader, node);
}

export function readMember(reader: Reader, objects: Values, name: string): Values {
  reader.pruner.useProperty(name);
  if (name === "Instance")
    for (const atom of objects) if (atom instanceof ModuleObject) atom.module.instantiate();
  if (name === "length" && objects.every((atom) => atom instanceof List)) return reader.model.smallInteger;
  escape(objects.filter((atom) => atom instanceof List));
  return anyValue;
}

/** What a statement does with a module while the runtime loads, the build has seen. */
function topLevel({ pruner, statement, depth }: Reader, name: string): Values {
  const isSetUp =
    depth === 0 && statement.names.length === 0 && "module" in (pruner.catalogue.held.get(name) ?? {});
  return isSetUp ? pruner.keepVariable(name) : pruner.useVariable(name);
}

function member(reader: Reader, node: MemberExpression): Values {
  const { object, property, computed } = node;
  // A trait of the method in a slot, as in `value[$name].isStub`.
  const slot =
    !computed && object.type === "MemberExpression" && object.computed && selectorAt(reader, object.property);
  if (slot) {
    reader.pruner.mentionSelector(slot, evaluate(reader, object.object));
    return anyValue;
  }
  // Setting a class up makes no instance of it.
  const isSetUp =
    reader.depth === 0 && object.type === "Identifier" && reader.pruner.catalogue.held.has(object.name);
  const objects = isSetUp ? reader.pruner.keepVariable(object.name) : evaluate(reader, object);
  if (!computed) return readMember(reader, objects, property.type === "Identifier" ? property.name : "");
  const selector = selectorAt(reader, property);
  if (selector) {
    reader.pruner.callSelector(selector, objects);
    return [thing];
  }
  reader.consume(property);
  return unionOf(objects, (atom) =>
    atom instanceof List ? union(atom.elements.read(), [absent]) : (atom.escape(), anyValue),
  );
}

function conditional(
  reader: Reader,
  { test: condition, consequent, alternate }: ConditionalExpression,
): Values {
  const outer = reader.bindings;
  const { whenTrue, whenFalse } = test(reader, condition);
  const arm = (node: AnyNode, bindings: Bindings | undefined): Values => {
    if (!bindings) return (reader.replace(node, "void 0"), noValue);
    reader.bindings = bindings;
    return evaluate(reader, node);
  };
  const values = union(arm(consequent, whenTrue), arm(alternate, whenFalse));
  reader.bindings = outer;
  return values;
}

function assignTo(reader: Reader, target: AnyNode): void {
  if (target.type === "MemberExpression") {
    // Filling a method's slot is no call of it.
    if (target.computed && !selectorAt(reader, target.property)) reader.consume(target.property);
    else if (target.property.type === "Identifier") reader.pruner.useProperty(target.property.name);
    const { object } = target;
    const isSetUp =
      reader.depth === 0 && object.type === "Identifier" && reader.pruner.catalogue.held.has(object.name);
    if (isSetUp) reader.pruner.keepVariable(object.name);
    else escape(evaluate(reader, object).filter((atom) => atom instanceof List));
  } else if (target.type === "Identifier") reader.consume(target);
  else if (target.type === "Property") assignTo(reader, target.value);
  else if (target.type === "AssignmentPattern") {
    assignTo(reader, target.left);
    reader.consume(target.right);
  } else forEachNode(target, (child) => assignTo(reader, child));
  if (target.type === "Property" && target.key.type === "Identifier")
    reader.pruner.useProperty(target.key.name);
}

/** For any node that is no test. */
export function evaluatePlain(reader: Reader, node: AnyNode): Values {
  const { model, pruner } = reader;
  switch (node.type) {
    case "Identifier":
      if (node.name === "arguments") reader.flow?.leak();
      return (
        lookUp(reader.bindings, node.name) ??
        (node.name === "undefined" ? [absent] : topLevel(reader, node.name))
      );
    case "ThisExpression":
      return reader.self;
    case "Literal":
      if (typeof node.value === "string") return (pruner.useProperty(node.value), [text]);
      if (typeof node.value === "boolean") return [model.booleans[node.value ? 0 : 1]];
      if (typeof node.value === "number" || typeof node.value === "bigint")
        return [model.integers[typeof node.value === "number" ? 0 : 1]];
      return [node.regex ? thing : nothing];
    case "TemplateLiteral":
      for (const part of node.expressions) evaluate(reader, part);
      return [text];
    case "MemberExpression":
      return member(reader, node);
    case "CallExpression":
      return readCall(reader, node);
    case "NewExpression":
      return readConstruction(reader, node);
    case "ConditionalExpression":
      return conditional(reader, node);
    case "LogicalExpression": {
      const first = evaluate(reader, node.left);
      const kept = first.filter((atom) => !isNullish(atom));
      if (kept.length < first.length || first.includes(unknown))
        return union(kept, evaluate(reader, node.right));
      reader.replace(node.right, "null");
      return kept;
    }
    case "UnaryExpression":
      if (node.operator === "delete") return (assignTo(reader, node.argument), model.booleans);
      evaluate(reader, node.argument);
      return node.operator === "void" ? [absent] : node.operator === "typeof" ? [text] : model.integers;
    case "BinaryExpression":
      for (const operand of [node.left, node.right])
        if (operand.type !== "PrivateIdentifier") evaluate(reader, operand);
      if (/^([<>]=?|in|instanceof)$/.test(node.operator)) return model.booleans;
      return node.operator === "+" ? [...model.integers, text] : model.integers;
    case "UpdateExpression":
      assignTo(reader, node.argument);
      return model.integers;
    case "AssignmentExpression": {
      assignTo(reader, node.left);
      if (node.operator !== "=") reader.consume(node.left);
      const values = evaluate(reader, node.right);
      escape(values);
      return node.operator === "=" ? values : anyValue;
    }
    case "SequenceExpression":
      return node.expressions.map((each) => evaluate(reader, each)).at(-1)!;
    case "ChainExpression":
      return union(evaluate(reader, node.expression), [absent]);
    case "FunctionExpression":
    case "ArrowFunctionExpression":
      reader.readFunction(node);
      return [thing];
    case "ClassExpression":
      readClass(reader, node);
      return [thing];
    case "ObjectExpression":
      for (const part of node.properties) {
        if (part.type === "Property" && part.computed) reader.consume(part.key);
        reader.consume(part.type === "Property" ? part.value : part);
      }
      return [thing];
    case "ArrayExpression":
      for (const element of node.elements) reader.consume(element);
      return [thing];
    case "MetaProperty":
      return anyValue;
    default:
      forEachNode(node, (child) => reader.consume(child));
      return anyValue;
  }
}
