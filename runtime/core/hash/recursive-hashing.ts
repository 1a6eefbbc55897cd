import type { Value } from "../../dispatch/model.ts";
import { hashOf, mixHash } from "../../values/hashing.ts";
import { visitOnce, type Visits } from "../../values/recursion.ts";
import { holdsNothing } from "../array/elements.ts";

const hashing: Visits = [];
let metCycle = false;

/** The hash of a container. All that hold a cycle get the same one, since they may be `eql?` at any depth. */
export function hashContainer(container: Value, compute: () => number): number {
  if (hashing.length === 0) metCycle = false;
  const code = visitOnce(hashing, container, undefined, compute);
  if (code === undefined) metCycle = true;
  return metCycle ? 1 : code!;
}

function hashGuarded(container: Value, elements: Value[], seed: number): number {
  return hashContainer(container, () => hashElements(container, elements, seed, true));
}

/** Runs through plain elements first, and only then guards against cycles. */
export function hashElements(container: Value, elements: Value[], seed: number, isGuarded = false): number {
  let state = seed + elements.length;
  for (let index = 0; index < elements.length; index++) {
    const element = elements[index];
    if (!isGuarded && !holdsNothing(element)) return hashGuarded(container, elements, seed);
    state = mixHash(state, hashOf(element));
  }
  return state | 0;
}
