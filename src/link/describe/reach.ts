// Which statements of the runtime can get to code that takes a name, or that gives a block another `self`.
import type { AnyNode } from "acorn";
import type { Invocation } from "../../../runtime/dispatch/model.ts";
import type { NameUse } from "../../model/core-table.ts";
import { Table } from "../../model/tasks.ts";
import type { Landmarks } from "../runtime/description.ts";
import { declaredNames, forEachNode } from "../runtime/syntax.ts";

export type Ability = NameUse | "rebinds";

const rebinding: keyof Invocation = "boundSelf";

export function findAbilities(statements: AnyNode[], landmarks: Landmarks): Set<Ability>[] {
  const marks = new Map<string, Ability>([
    [landmarks.toMethodName, "method"],
    [landmarks.toNewMethodName, "definition"],
    [landmarks.toConstantName, "constant"],
  ]);
  const users = new Table<string, number[]>(() => []);
  const abilities = statements.map(() => new Set<Ability>());
  const direct: [number, Ability][] = [];
  statements.forEach((statement, index) => {
    const visit = (node: AnyNode, key: string): void => {
      if (node.type === "Property" && node.key.type === "Identifier" && node.key.name === rebinding)
        direct.push([index, "rebinds"]);
      if (node.type === "MemberExpression" && !node.computed) visit(node.object, "object");
      else if (node.type !== "Identifier") forEachNode(node, visit);
      else if (key !== "key" && key !== "id") users.of(node.name).push(index);
    };
    forEachNode(statement, visit);
  });
  function spread(index: number, ability: Ability): void {
    if (abilities[index].has(ability)) return;
    abilities[index].add(ability);
    for (const name of declaredNames(statements[index]))
      for (const user of users.of(name)) spread(user, ability);
  }
  for (const [name, ability] of marks) for (const user of users.of(name)) spread(user, ability);
  for (const [index, ability] of direct) spread(index, ability);
  return abilities;
}
