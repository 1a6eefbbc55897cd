import type { Value } from "../../object/model.ts";
import { visitOnce, type Visits } from "../../object/recursion.ts";

const hashing: Visits = [];
let metCycle = false;

/** The hash of a container. All that hold a cycle get the same one, since they may be `eql?` at any depth. */
export function hashContainer(container: Value, compute: () => number): number {
  if (hashing.length === 0) metCycle = false;
  const code = visitOnce(hashing, container, undefined, compute);
  if (code === undefined) metCycle = true;
  return metCycle ? 1 : code!;
}
