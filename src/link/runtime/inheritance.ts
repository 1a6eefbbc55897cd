// Some methods of a class that is in use still cannot run. A class method or `initialize` needs a program that
// holds the class, and a method of a module or of Numeric needs an heir that does not override it.
import type { MethodEntry } from "../../../runtime/dispatch/model.ts";
import type { RClass, RModule } from "../../../runtime/dispatch/modules.ts";
import type { Fact } from "./facts.ts";

/** A class or module that a top-level variable holds after the trial. */
export interface LoadedModule {
  variable: string;
  module: RModule;
  ancestors: RModule[];
  /** Whether some object can have it as its class, or as the first of its ancestors. */
  isConcrete: boolean;
}

/** Holds if the program can get at modules that it does not name, as through `class` or `ancestors`. */
export const anyModule: Fact = "module *";

function holding({ variable, module }: LoadedModule): Fact[] {
  return [`module ${variable}`, `constant ${module.name?.split("::").at(-1)}`];
}

/** The facts of which one must hold for any of these methods to run. Nothing if there is no such limit. */
export function heirConditions(entries: MethodEntry[], modules: LoadedModule[]): Fact[] | undefined {
  const facts = new Set([anyModule]);
  for (const { owner, name } of entries) {
    const { attached } = owner as RClass;
    const makers = modules.filter(({ ancestors }) => ancestors.includes(attached as RModule));
    for (const fact of makers.flatMap(holding)) facts.add(fact);
    if (makers.length > 0) continue;
    const loaded = modules.find(({ module }) => module === owner);
    if (!loaded || (loaded.isConcrete && name !== "initialize")) return undefined;
    if (name !== "initialize") facts.add(`shape ${name} overridden`);
    for (const heir of modules.filter(({ ancestors }) => ancestors.includes(owner))) {
      if (name !== "initialize" && heir.ancestors.find(({ methods }) => methods.has(name)) !== owner)
        continue;
      for (const fact of holding(heir)) facts.add(fact);
      if (heir.isConcrete && name !== "initialize") facts.add(`variable ${heir.variable}`);
    }
  }
  return entries.length > 0 ? [...facts] : undefined;
}

/** The facts of which one must hold for the program to make instances of a class that the core makes none of. */
export function instanceConditions(
  variable: string | undefined,
  modules: LoadedModule[],
): Fact[] | undefined {
  const loaded = modules.find((each) => each.variable === variable);
  return loaded && !loaded.isConcrete ? [anyModule, ...holding(loaded)] : undefined;
}
