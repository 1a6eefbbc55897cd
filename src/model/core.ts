// The generated table of core methods, and the questions about it that go by a name alone.
import generated from "../../dist/core.json" with { type: "json" };
import type { Lent } from "../../runtime/control/caller.ts";
import type { Flow } from "../../runtime/flows.ts";
import { Groups } from "../analyze/groups.ts";
import type { CoreMethod, CoreTable } from "./core-table.ts";

export const coreTable = generated as unknown as CoreTable;

let byName: Groups<string, [owner: number, method: CoreMethod]> | undefined;

export function coreMethods(): Groups<string, [owner: number, method: CoreMethod]> {
  if (byName) return byName;
  const groups = (byName = new Groups());
  coreTable.modules.forEach(({ methods }, owner) => {
    for (const [name, method] of Object.entries(methods)) groups.add(name, [owner, method]);
  });
  return groups;
}

export function isCoreName(name: string): boolean {
  return coreMethods().has(name);
}

export function someCoreMethod(name: string, test: (method: CoreMethod) => unknown): boolean {
  return (
    coreMethods()
      .get(name)
      ?.some(([, method]) => test(method)) ?? false
  );
}

/** Whether some core method of this name has one of `flows`. */
export function hasFlow(name: string, ...flows: Flow[]): boolean {
  return someCoreMethod(name, ({ flow }) => flow && flows.includes(flow));
}

/** Whether some core method of this name needs that of its caller's frame, or else anything of it. */
export function borrows(name: string, part?: Lent): boolean {
  return someCoreMethod(name, ({ lent }) => (part ? lent?.includes(part) : lent));
}
