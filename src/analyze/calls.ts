// Calls that the compiler treats apart, most of them because they reach into the caller's frame.
import type * as Ruby from "../parse/ast.ts";
import { borrows, hasFlow, isCoreName, someCoreMethod } from "../model/core.ts";
import { type AnyNode, staticText } from "./children.ts";

export function redefinesMethods({ name }: Ruby.Call): boolean {
  return hasFlow(
    name,
    "extend",
    "include",
    "prepend",
    "defineMethod",
    "defineSingletonMethod",
    "alias",
    "remove",
    "evaluateUnder",
    "executeUnder",
  );
}

export function isOnSelf({ receiver }: Ruby.Call): boolean {
  return receiver === undefined || receiver.type === "self";
}

export function isKernelCall(call: Ruby.Call): boolean {
  return isOnSelf(call) || (call.receiver?.type === "constant" && call.receiver.name === "Kernel");
}

export function isCallOn(node: AnyNode, constant: string, name: string): boolean {
  if (node.type !== "call" || node.name !== name || node.receiver?.type !== "constant") return false;
  return node.receiver.name === constant && typeof node.receiver.parent !== "object";
}

/** Whether the call's block is the body of a Fiber or a thread. */
export function startsOwnStack(call: Ruby.Call | undefined): boolean {
  if (!call) return false;
  return (
    isCallOn(call, "Fiber", "new") || ["new", "start", "fork"].some((name) => isCallOn(call, "Thread", name))
  );
}

export function isSend({ name }: Ruby.Call): boolean {
  return hasFlow(name, "send", "publicSend");
}

/** The method that a call ends up in: `send(:name, ...)` counts as a call of `name`. */
export function effectiveCall(call: Ruby.Call): Ruby.Call {
  const name = isSend(call) ? staticText(call.arguments[0]) : undefined;
  return name === undefined ? call : { ...call, name, arguments: call.arguments.slice(1) };
}

/** `eval`, or the string form of `instance_eval` or `class_eval`. */
export function isEval({ name, arguments: values, block }: Ruby.Call): boolean {
  return values.length > 0 && block?.type !== "block" && borrows(name, "code");
}

export function takesBinding(call: Ruby.Call): boolean {
  if (!borrows(call.name, "binding")) return false;
  const isKernels = someCoreMethod(call.name, ({ isPrivate }) => isPrivate);
  if (isKernels && !isKernelCall(call)) return false;
  return borrows(call.name, "code") ? isEval(call) : call.arguments.length === 0;
}

/** A method that runs a DSL asks its block for `binding.receiver`, from a file that we cannot see. */
export function mayAskForReceiver({ name }: Ruby.Call): boolean {
  return (
    !isCoreName(name) ||
    someCoreMethod(name, ({ rebinds }) => rebinds) ||
    hasFlow(name, "makeProc", "instantiate", "send", "publicSend", "callProc")
  );
}

/** The frame-local globals, with the names that English gives them. */
const specialNames = new Map([
  ...["$~", "$&", "$`", "$'", "$+", "$_"].map((name): [string, string] => [name, name]),
  ["$LAST_MATCH_INFO", "$~"],
  ["$MATCH", "$&"],
  ["$PREMATCH", "$`"],
  ["$POSTMATCH", "$'"],
  ["$LAST_PAREN_MATCH", "$+"],
  ["$LAST_READ_LINE", "$_"],
]);

/** The frame-local variable that a global's name stands for, if any. */
export function specialName(name: string): string | undefined {
  return /^\$[1-9]/.test(name) ? name : specialNames.get(name);
}

/** The attributes that an `attr_reader` or its like names literally. */
export function attributeNames(call: Ruby.Call): string[] {
  if (!hasFlow(call.name, "reader", "writer", "accessor", "attribute")) return [];
  return call.arguments.map(staticText).filter((name) => name !== undefined);
}
