// What pruning knows about a program is a growing set of facts.

/**
 * - `variable`: kept code refers to this top-level name of the runtime.
 * - `property`: kept code mentions this JavaScript property.
 * - `method`, `constant`, `global`, `feature`: the program can reach this Ruby name.
 * - `call`: it can reach this method, but only by the calls that `shape` facts describe.
 * - `shape`: some call of a method has no block ("each blockless"), has an argument at an index ("to_s 0"),
 *   or can get past an override, as `super` does ("== overridden").
 * - `module`: Ruby code may be handed the class or module in this variable.
 * - `definition`: the program may define a method of this name.
 * - `symbol`: this Symbol is written somewhere.
 */
export type Kind =
  | "variable"
  | "property"
  | "method"
  | "constant"
  | "global"
  | "feature"
  | "call"
  | "shape"
  | "module"
  | "definition"
  | "symbol";

export type Fact = `${Kind} ${string}`;

/** Holds if the program may define a method whose name it does not spell out. */
export const anyDefinition: Fact = "definition *";

export function nameOf(fact: Fact): string {
  return fact.slice(fact.indexOf(" ") + 1);
}

export function kindOf(fact: Fact): Kind {
  return fact.slice(0, fact.indexOf(" ")) as Kind;
}

/** The top-level names that runtime/landmarks.ts has been given in the compiled runtime. */
export type Landmarks = Record<keyof typeof import("../../../runtime/landmarks.ts").landmarks, string>;
