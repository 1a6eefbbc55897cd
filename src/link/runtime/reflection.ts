// Finds the core methods that look up names which they are given, or list what is defined.
import type { CallExpression } from "acorn";
import { simple } from "acorn-walk";
import type { NamePlace } from "../../../runtime/dispatch/reflection.ts";
import type { RuntimeCatalogue, Statement } from "./catalogue.ts";
import type { Kind } from "./facts.ts";

export interface Lookup {
  kind: Kind;
  /** Which of the method's arguments can be the name. With "none", any name at all can be reached. */
  place: NamePlace | "any" | "none";
}

/** For each statement, the lookups in it and in the functions that it refers to. */
export function findLookups({
  statements,
  declarations,
  landmarks,
}: RuntimeCatalogue): Map<Statement, Set<Lookup>> {
  const users = new Map<Statement, Set<Statement>>(statements.map((statement) => [statement, new Set()]));
  const direct: [Statement, Lookup][] = [];
  const kinds = new Map<string, Kind>([
    [landmarks.toMethodName, "method"],
    [landmarks.toNewMethodName, "definition"],
    [landmarks.toConstantName, "constant"],
  ]);
  for (const statement of statements) {
    const placeOf = new Map<object, string>();
    const mentions: { name: string }[] = [];
    simple(statement.syntax, {
      Identifier: (node) => mentions.push(node),
      CallExpression({ callee, arguments: values }: CallExpression) {
        const last = values.at(-1);
        if (last?.type === "Literal") placeOf.set(callee, `${last.value}`);
      },
    });
    for (const mention of mentions) {
      const literal = placeOf.get(mention);
      const kind = kinds.get(mention.name);
      if (kind) direct.push([statement, { kind, place: (literal as NamePlace | undefined) ?? "any" }]);
      else if (mention.name === landmarks.reachesAnyName && literal)
        direct.push([statement, { kind: literal as Kind, place: "none" }]);
      else if (declarations.has(mention.name)) users.get(declarations.get(mention.name)!)!.add(statement);
    }
  }

  const lookups = new Map<Statement, Set<Lookup>>();
  function spread(statement: Statement, lookup: Lookup): void {
    if (!lookups.has(statement)) lookups.set(statement, new Set());
    if (lookups.get(statement)!.has(lookup)) return;
    lookups.get(statement)!.add(lookup);
    // A listing counts where it stands; an argument belongs to the Ruby method that was called.
    if (lookup.place !== "none") for (const user of users.get(statement)!) spread(user, lookup);
  }
  for (const [statement, lookup] of direct) spread(statement, lookup);
  return lookups;
}
