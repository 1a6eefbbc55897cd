// What is known of the local variables at some place in the runtime's code.
import type { AnyNode } from "acorn";
import type { Values } from "../../model/values.ts";
import { declaredNames, forEachNode } from "./syntax.ts";

/** The latest entry of a name holds. A test that tells more of a variable adds one. */
export interface Bindings {
  name: string;
  values: Values;
  outer: Bindings | undefined;
}

export const noBindings: Bindings = { name: "", values: [], outer: undefined };

export function bind(outer: Bindings, name: string, values: Values): Bindings {
  return { name, values, outer };
}

export function lookUp(bindings: Bindings | undefined, name: string): Values | undefined {
  while (bindings && bindings.name !== name) bindings = bindings.outer;
  return bindings?.values;
}

const assigned = new WeakMap<AnyNode, Set<string>>();

/** The names that are assigned to somewhere in a statement. Nothing is known of those. */
export function assignedIn(statement: AnyNode): Set<string> {
  let names = assigned.get(statement);
  if (names) return names;
  const found = (names = new Set());
  const visit = (node: AnyNode): void => {
    const isLoop = node.type === "ForOfStatement" || node.type === "ForInStatement";
    const target =
      node.type === "UpdateExpression"
        ? node.argument
        : node.type === "AssignmentExpression" || isLoop
          ? node.left
          : undefined;
    if (target && target.type !== "VariableDeclaration")
      for (const name of declaredNames(target)) found.add(name);
    forEachNode(node, visit);
  };
  visit(statement);
  assigned.set(statement, names);
  return names;
}
