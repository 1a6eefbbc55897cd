// A program that can reach most of the core gets all of it. Following the rest would take long and save little.
import type { AnyNode } from "acorn";
import type { Catalogue, Statement } from "./catalogue.ts";
import { forEachNode } from "./syntax.ts";

/** Ends a solution once it has kept this share of the runtime's text. */
export const saturatedShare = 0.42;

export class Saturation extends Error {}

const mentions = new WeakMap<Statement, Set<string>>();

function variablesIn(statement: Statement): Set<string> {
  if (!mentions.has(statement)) {
    const names = new Set<string>();
    const visit = (node: AnyNode): void => {
      if (node.type === "Identifier") names.add(node.name);
      else if (node.type === "MemberExpression" && !node.computed) visit(node.object);
      else if ("computed" in node && "key" in node && !node.computed) {
        if (node.value) visit(node.value);
      } else forEachNode(node, visit);
    };
    visit(statement.syntax);
    mentions.set(statement, names);
  }
  return mentions.get(statement)!;
}

/** The text of every core method, constant and global, of the libraries named, and of all that those mention. */
export function wholeCore(catalogue: Catalogue, libraries: Set<string>, helpers: Iterable<string>): string {
  const { statements, declarations, dependents, exports, landmarks } = catalogue;
  const isWanted = ({ isByName, features }: Statement): boolean | undefined =>
    features ? features.some((name) => libraries.has(name)) : isByName;
  const kept = new Set([...dependents.of(""), ...statements.filter(isWanted)]);
  // Only the linker refers to some of the landmarks.
  const roots = [...Object.values(landmarks), ...[...helpers].map((name) => exports.get(name)!)];
  for (const name of roots) kept.add(declarations.get(name)!);
  // A Set's iterator also visits what is added on the way.
  for (const statement of kept) {
    for (const name of variablesIn(statement)) if (declarations.has(name)) kept.add(declarations.get(name)!);
    for (const name of statement.names) for (const dependent of dependents.of(name)) kept.add(dependent);
  }
  return statements
    .flatMap((statement) => (kept.has(statement) ? `${catalogue.textOf(statement)}\n` : []))
    .join("");
}
