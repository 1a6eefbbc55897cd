// Calls that the compiler recognises by name, most of them because they reach into the caller's frame.
import type * as Ruby from "../parse/ast.ts";
import { type AnyNode, staticText } from "./children.ts";

const sendingMethods = new Set(["send", "__send__", "public_send"]);
const evaluatingMethods = new Set(["eval", "instance_eval", "class_eval", "module_eval"]);
const attributeMethods = new Set(["attr", "attr_reader", "attr_writer", "attr_accessor"]);

const redefiningMethods = new Set(
  `extend include prepend define_method define_singleton_method alias_method remove_method undef_method
  class_eval module_eval class_exec module_exec instance_eval instance_exec`.split(/\s+/),
);

export function redefinesMethods({ name }: Ruby.Call): boolean {
  return redefiningMethods.has(name);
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
  return sendingMethods.has(name);
}

/** The method that a call ends up in: `send(:name, ...)` counts as a call of `name`. */
export function effectiveCall(call: Ruby.Call): Ruby.Call {
  const name = isSend(call) ? staticText(call.arguments[0]) : undefined;
  return name === undefined ? call : { ...call, name, arguments: call.arguments.slice(1) };
}

/** `eval`, or the string form of `instance_eval` or `class_eval`. */
export function isEval({ name, arguments: values, block }: Ruby.Call): boolean {
  return values.length > 0 && block?.type !== "block" && evaluatingMethods.has(name);
}

export function takesBinding(call: Ruby.Call): boolean {
  if (call.name === "binding" || call.name === "local_variables")
    return isKernelCall(call) && call.arguments.length === 0;
  return isEval(call) && (call.name !== "eval" || isKernelCall(call));
}

/** Iterators and their like, which do nothing with a block but call it. */
const callsItsBlock =
  /^(each|map|flat_map|select|filter|reject|find|sort_by|min_by|max_by|group_by|sum|count|times|upto|downto|step|loop|inject|reduce|any\?|all\?|none\?|tap|then|fetch|g?sub|zip)(_|!|$)/;

/** A method that runs a DSL asks its block for `binding.receiver`, from a file that we cannot see. */
export function mayAskForReceiver({ name }: Ruby.Call): boolean {
  return !callsItsBlock.test(name);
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
  if (!attributeMethods.has(call.name)) return [];
  return call.arguments.map(staticText).filter((name) => name !== undefined);
}
