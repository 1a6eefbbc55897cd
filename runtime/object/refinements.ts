// Refinements. After a file's first `using` or `refine`, each call asks here before it dispatches.
import { toBlock } from "../control/blocks.ts";
import type { Caller } from "../control/caller.ts";
import { invoke } from "../control/keywords.ts";
import { coreClass, dispatchClassOf, ModuleClass, withoutAllocator } from "../dispatch/classes.ts";
import { methodWatchers } from "../dispatch/dispatch.ts";
import { findMethod, findMethodAmong } from "../dispatch/lookup.ts";
import type { FoundMethod, MaybeBlock, MethodFunction, Value } from "../dispatch/model.ts";
import { type RClass, RModule } from "../dispatch/modules.ts";
import { RSymbol } from "../values/symbol.ts";
import { missingMethod } from "./missing.ts";
import { type Definee, Scope } from "./scope.ts";

/** Lets calls of any other name skip the search. */
const refinedNames = new Set<string>();

export class RRefinement extends RModule {
  constructor(
    readonly target: RModule,
    /** The module that called `refine`. */
    readonly holder: RModule,
  ) {
    super();
    methodWatchers.push((module, name) => {
      if (module === this) refinedNames.add(name);
    });
  }
}

export const RefinementClass = coreClass("Refinement", ModuleClass, RRefinement);
withoutAllocator(RefinementClass);

const held = new WeakMap<RModule, RRefinement[]>();
const used = new WeakMap<Scope, RRefinement[]>();

function listIn<Key extends object>(lists: WeakMap<Key, RRefinement[]>, key: Key): RRefinement[] {
  if (!lists.has(key)) lists.set(key, []);
  return lists.get(key)!;
}

/** The list of the refinements that `holder` has made. */
export function refinementsOf(holder: RModule): RRefinement[] {
  return listIn(held, holder);
}

/** The list of the refinements that `using` has activated in `scope` itself, latest first. */
export function refinementsUsedIn(scope: Scope): RRefinement[] {
  return listIn(used, scope);
}

export function activeRefinements(scope: Scope | undefined): RRefinement[] {
  return scope ? [...refinementsUsedIn(scope), ...activeRefinements(scope.parent)] : [];
}

/** A level of its own for what one `using` activates. It plays no part in looking up constants. */
export function refinementScope(outer: Scope): Scope {
  return new Scope(outer.module, outer);
}

/** The refinements in force that define or undefine `name`, latest first. */
function candidatesFor(scope: Scope, definee: Definee, name: string): RRefinement[] {
  const module = definee.object === undefined && definee.module;
  const siblings = module instanceof RRefinement ? refinementsOf(module.holder) : [];
  return [...siblings, ...activeRefinements(scope)].filter(({ methods }) => methods.has(name));
}

/** The ancestors of `start` with `refinements` among them. A class's come before the modules prepended to it. */
function refinedAncestors(start: RModule, refinements: RRefinement[]): RModule[] {
  const ancestors: RModule[] = [];
  const addRefinements = (module: RModule): void => {
    for (const each of refinements)
      if (each.target === module && !ancestors.includes(each)) ancestors.push(each);
  };
  for (let level: RModule | undefined = start; level; level = (level as RClass).superclass) {
    addRefinements(level);
    for (const ancestor of level.segment) {
      addRefinements(ancestor);
      ancestors.push(ancestor);
    }
  }
  return ancestors;
}

function findRefined(scope: Scope, definee: Definee, start: RModule, name: string): FoundMethod | undefined {
  const candidates = candidatesFor(scope, definee, name);
  if (candidates.length === 0) return;
  const owner = refinedAncestors(start, candidates).find(({ methods }) => methods.has(name));
  if (!(owner instanceof RRefinement)) return;
  return (
    findMethod(owner, name) ?? { name, owner, visibility: "public", body: missingMethod(name, "absent") }
  );
}

/** The function that `super` calls from `current`, if either of the two is refined. */
export function refinedSuper(
  scope: Scope,
  definee: Definee,
  current: MethodFunction | undefined,
  self: Value,
): MethodFunction | undefined {
  if (!current || !refinedNames.has(current.entry!.name)) return;
  const { name, owner } = current.entry!;
  const ancestors = refinedAncestors(dispatchClassOf(self), candidatesFor(scope, definee, name));
  const position = ancestors.indexOf(owner);
  if (position < 0) return;
  const found = findMethodAmong(ancestors, name, position + 1);
  if (owner instanceof RRefinement || found?.owner instanceof RRefinement)
    return found?.body ?? missingMethod(name, "super");
}

/** The refined method that a call reaches, if it reaches one. */
export function refined(
  scope: Scope,
  definee: Definee,
  receiver: Value,
  name: string,
): MethodFunction | undefined {
  if (refinedNames.has(name)) return findRefined(scope, definee, dispatchClassOf(receiver), name)?.body;
}

/** See `Caller.findRefined`. */
export function refinedLookup(scope: Scope, definee: Definee): Caller["findRefined"] {
  return (start, name) => findRefined(scope, definee, start, name);
}

/** `&value`, where a Symbol may name a refined method. */
export function refinedBlock(scope: Scope, definee: Definee, value: Value): MaybeBlock {
  const plain = toBlock(refined(scope, definee, value, "to_proc")?.call(value, null) ?? value);
  if (!(value instanceof RSymbol)) return plain;
  return (...values) => {
    const body = values.length > 0 && refined(scope, definee, values[0], value.name);
    return body ? invoke(body, values[0], null, values.slice(1)) : plain!(...values);
  };
}
