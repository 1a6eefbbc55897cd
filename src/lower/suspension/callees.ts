// The methods that a call may reach, as far as names tell.
import { effectiveCall, isSend } from "../../analyze/calls.ts";
import { staticText } from "../../analyze/children.ts";
import { Groups } from "../../analyze/groups.ts";
import type { Scope } from "../../analyze/scope.ts";
import type * as Ruby from "../../parse/ast.ts";
import type { Sites, Transfer } from "./sites.ts";

/** Stands for the method that a `send` computes the name of. */
export const computedName = " computed";

/** A block that `&` takes from a variable or a call may be any Proc. */
function passesProc(node: Transfer, { frame }: Scope): boolean {
  if (node.type !== "call" || node.block?.type !== "blockPass") return false;
  const { value } = node.block;
  const isOwn =
    value.type === "local" && frame.node.type === "def" && frame.node.parameters.block === value.name;
  return !isOwn && value.type !== "symbol";
}

/** The name that a call's block and arguments go to. An `initialize` goes by its class, as in "Tree.new". */
export function calleeName(node: Transfer, { frame }: Scope): string | undefined {
  if (node.type === "for") return "each";
  if (node.type === "yield") return;
  if (node.type === "super") return frame.node.type === "def" ? frame.node.name : undefined;
  const call = effectiveCall(node);
  if (isSend(call)) return computedName;
  return call.name === "new" && call.receiver?.type === "constant" ? `${call.receiver.name}.new` : call.name;
}

/** The name of the method that a call's block runs, if it is a Symbol, a Method or some Proc. */
export function passedName(node: Transfer, scope: Scope): string | undefined {
  if (node.type !== "call" || node.block?.type !== "blockPass") return;
  const { value } = node.block;
  if (value.type === "call" && value.name === "method") return staticText(value.arguments[0]);
  return passesProc(node, scope) ? "call" : staticText(value);
}

/** The name that `calleeName` gives for a call that reaches this method. */
export function calledAs({ name }: Ruby.MethodDefinition, { node: owner }: Scope): string {
  return name === "initialize" && owner.type === "class" ? `${owner.path.name}.new` : name;
}

/** The methods of a file, by the names that `calleeName` gives. */
export function calleesOf({ methods, definitions }: Sites): Groups<string | undefined, Scope> {
  const callees = new Groups<string | undefined, Scope>();
  for (const [block, name] of definitions) if (name !== undefined) callees.add(name, block);
  for (const scopes of methods.values()) {
    for (const method of scopes)
      callees.add(calledAs(method.node as Ruby.MethodDefinition, method.parent!), method);
  }
  return callees;
}
