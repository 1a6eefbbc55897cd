// Calls in the runtime's code: of Ruby methods, of its own functions, and of those that speak to the linker.
import type { AnyNode, CallExpression, NewExpression } from "acorn";
import { type Arguments, argumentsFrom } from "../../model/arguments.ts";
import { anyValue, escape, noValue, union, unionOf, unknown, type Values } from "../../model/values.ts";
import { lookUp } from "./bindings.ts";
import type { Selector } from "./catalogue.ts";
import { evaluate } from "./expressions.ts";
import type { Reader } from "./reader.ts";
import { absent, List, nothing, thing } from "./script-values.ts";
import { calleeName, literalTexts } from "./syntax.ts";

function globalName(reader: Reader, node: AnyNode | undefined): string | undefined {
  return node?.type === "Identifier" && !lookUp(reader.bindings, node.name) ? node.name : undefined;
}

/** The selector that a key is, which is then kept, but not taken for a call on any receiver. */
export function selectorAt(reader: Reader, key: AnyNode): Selector | undefined {
  const name = globalName(reader, key);
  const selector = name === undefined ? undefined : reader.pruner.catalogue.selectors.get(name);
  if (selector) reader.pruner.keepVariable(name!);
  return selector;
}

function readArguments(
  reader: Reader,
  nodes: AnyNode[],
  read = (node: AnyNode): Values => evaluate(reader, node),
): Arguments {
  const given: Arguments = { values: [] };
  for (const node of nodes) {
    const values =
      node.type === "SpreadElement"
        ? unionOf(evaluate(reader, node.argument), (atom) =>
            atom instanceof List ? atom.elements.read() : anyValue,
          )
        : read(node);
    if (node.type === "SpreadElement" || given.rest) given.rest = union(given.rest ?? noValue, values);
    else given.values.push(values);
  }
  return given;
}

/** The answer to `isLinked` or `isUserDefined`, where the linker has one. */
function linkage(reader: Reader, node: CallExpression): Values | undefined {
  const { pruner, model } = reader;
  const { isLinked, isUserDefined } = pruner.catalogue.landmarks;
  const [subject] = node.arguments;
  if (calleeName(node) === isLinked) {
    const isKept = pruner.isLinked(globalName(reader, subject)!);
    reader.replace(node, `${isKept}`);
    // A test that holds is not taken for certain: what is kept can only grow.
    return isKept ? model.booleans : model.booleans.slice(1);
  }
  if (calleeName(node) !== isUserDefined || subject.type !== "MemberExpression" || !subject.computed)
    return undefined;
  const selector = pruner.catalogue.selectors.get(globalName(reader, subject.property)!);
  if (!selector || subject.object.type === "CallExpression") return undefined;
  if (!pruner.mayBeUserDefined(selector.name))
    return (reader.replace(node, "false"), model.booleans.slice(1));
  selectorAt(reader, subject.property);
  evaluate(reader, subject.object);
  pruner.useVariable(isUserDefined);
  return model.booleans;
}

/** The argument of a function that only defines or marks something. That neither calls it nor hands it out. */
function readQuietly(reader: Reader, node: AnyNode): Values {
  const { catalogue } = reader.pruner;
  const name = globalName(reader, node);
  if (name === undefined || !catalogue.held.has(name)) return evaluate(reader, node);
  reader.pruner.keepVariable(name);
  return anyValue;
}

function callByName(reader: Reader, node: CallExpression, name: string): Values {
  const { pruner, statement } = reader;
  const { catalogue } = pruner;
  const { definer } = statement;
  const selector = catalogue.selectorOf(node);
  if (selector && !catalogue.selectors.has(statement.names[0])) pruner.callSelector(selector, anyValue);
  if (!selector) pruner.noteNames(name, node.arguments.map(literalTexts));
  if (name === catalogue.landmarks.reachesAnyName) return (reader.replace(node, "void 0"), [absent]);
  const { tryCall, tryConvert, convert, respondsTo, wrongResult } = catalogue.landmarks;
  const candidate =
    [tryCall, tryConvert, convert, respondsTo, wrongResult].includes(name) &&
    node.arguments[name === wrongResult ? 2 : 1];
  const probed = candidate && selectorAt(reader, candidate);
  const key = probed && candidate;
  const isQuiet = pruner.setsUp(name, reader.depth);
  const given = readArguments(reader, node.arguments, (argument) => {
    if (argument === definer?.given && !pruner.isCalled(statement)) {
      reader.replace(argument, `${catalogue.landmarks.prunedMethod}()`);
      pruner.useVariable(catalogue.landmarks.prunedMethod);
      return [thing];
    }
    if (argument === key) return [thing];
    const held = globalName(reader, argument);
    if (
      held !== undefined &&
      definer?.written &&
      catalogue.functions.get(held) === definer.written &&
      reader.depth === 0
    )
      return (pruner.keepVariable(held), [thing]);
    return isQuiet ? readQuietly(reader, argument) : evaluate(reader, argument);
  });
  if (given.values.some((values) => values.length === 0)) {
    pruner.keepVariable(name);
    return noValue;
  }
  if (probed && name === respondsTo) pruner.mentionSelector(probed, given.values[0]);
  else if (probed && name !== wrongResult) {
    const passed = name === tryCall ? argumentsFrom(given, 2) : { values: [] };
    pruner.callSelector(probed, given.values[0], { ...passed, values: [[nothing], ...passed.values] });
  }
  const merged = pruner.callFunction(name, given);
  const result =
    merged.length > 1 || merged[0] === unknown ? (reader.resultOf(name, given) ?? merged) : merged;
  const [first] = node.arguments;
  return name === catalogue.landmarks.symbol && first.type === "Literal"
    ? [reader.model.symbol(`${first.value}`)]
    : result;
}

export function readCall(reader: Reader, node: CallExpression): Values {
  const { pruner } = reader;
  const { callee } = node;
  const name = globalName(reader, callee);
  if (name !== undefined && pruner.catalogue.functions.has(name))
    return linkage(reader, node) ?? callByName(reader, node, name);
  const isKeyed = callee.type === "MemberExpression" && callee.computed;
  const selector = isKeyed && selectorAt(reader, callee.property);
  if (selector)
    return pruner.callSelector(
      selector,
      evaluate(reader, callee.object),
      readArguments(reader, node.arguments),
    );
  if (callee.type === "MemberExpression" && !isKeyed) {
    reader.consume(callee.object);
    if (callee.property.type === "Identifier") pruner.useProperty(callee.property.name);
  } else reader.consume(callee);
  for (const argument of node.arguments) reader.consume(argument);
  return anyValue;
}

export function readConstruction(reader: Reader, { callee, arguments: values }: NewExpression): Values {
  const name = globalName(reader, callee);
  const isInstance =
    callee.type === "MemberExpression" &&
    !callee.computed &&
    callee.property.type === "Identifier" &&
    callee.property.name === "Instance";
  const classes = isInstance ? evaluate(reader, callee.object) : undefined;
  if (!classes) escape(evaluate(reader, callee));
  for (const value of values) reader.consume(value);
  return classes
    ? reader.pruner.instancesOf(classes)
    : name === undefined
      ? anyValue
      : reader.pruner.constructedBy(name);
}
