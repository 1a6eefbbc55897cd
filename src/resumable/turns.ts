// Lets code that only computes give other threads, and Timeout, their turn:
//
//   while (test) { if (turn$state.areShared) turn$offer(); ... }
//
// V8 folds the test away for as long as no thread has started. See runtime/core/thread/turns.ts.
import { constantsNamedIn } from "../link/program/autoloads.ts";
import type * as ES from "estree";
import * as js from "../lower/builders.ts";
import type { Translation } from "../translate.ts";
import { forEachChild, isFunction, mapChildren, type Node } from "./children.ts";

/** The export that stays in a pruned runtime just if it can start a thread or a Timeout. */
export const turnSharer = "turn$share";

/** The exports that the checks use. */
export const turnHelpers = ["turn$state", "turn$offer"];

type Loop = ES.WhileStatement | ES.DoWhileStatement | ES.ForStatement | ES.ForOfStatement;

function isLoop(node: Node): node is Loop {
  const { type } = node;
  return (
    type === "WhileStatement" ||
    type === "ForStatement" ||
    type === "ForOfStatement" ||
    type === "DoWhileStatement"
  );
}

function withChecks<Root extends Node>(
  root: Root,
  [state, offer]: string[],
  repeats: (node: Node) => boolean,
): Root {
  const check = (): ES.Statement =>
    js.guard(js.member(js.identifier(state), "areShared"), js.statement(js.call(js.identifier(offer))));
  function write(node: Node): Node {
    if (node.type === "Identifier" || node.type === "Literal") return node;
    const written = mapChildren(node, write);
    if (!repeats(node)) return written;
    const { body } = written as Loop;
    return {
      ...written,
      body: js.block([check(), ...(body.type === "BlockStatement" ? body.body : [body])]),
    } as Node;
  }
  return mapChildren(root, write);
}

/** Has each loop check. In a file that names Timeout or Thread, so does each method, since it may be recursive. */
export function withTurns(translation: Translation): Translation {
  const { usage } = translation;
  const named = constantsNamedIn(translation.program);
  const checksMethods = named.has("Timeout") || named.has("Thread");
  const repeats = (node: Node): boolean =>
    isLoop(node) || (checksMethods && node.type === "FunctionExpression" && !!node.id);
  const body = withChecks(translation.body, turnHelpers, repeats);
  if (body === translation.body) return translation;
  return { ...translation, body, usage: { ...usage, helpers: new Set([...usage.helpers, ...turnHelpers]) } };
}

/** As in `block(value)` or `(block ?? noBlock)(value)`. The bundler may have numbered the name. */
function yields(node: Node): boolean {
  const callee = node.type === "CallExpression" && node.callee;
  const name = callee && (callee.type === "LogicalExpression" ? callee.left : callee);
  let isFound = !!name && name.type === "Identifier" && /^block\d*$/.test(name.name);
  forEachChild(node, (child) => (isFound ||= !isFunction(child) && !isLoop(child) && yields(child)));
  return isFound;
}

/** In the runtime only a loop that yields checks, so a core method is as atomic as it is in Ruby. */
export function runtimeWithTurns(program: ES.Program, exports: Map<string, string>): ES.Program {
  const names = turnHelpers.map((name) => exports.get(name)!);
  return withChecks(program, names, (node) => isLoop(node) && yields(node));
}
