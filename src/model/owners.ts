// Changes to modules, whether by syntax or by a core method.
import { mention, sendPattern, unknownCall } from "./calls.ts";
import type { Definition, Implementation } from "./definitions.ts";
import type { Model } from "./model.ts";
import { type Module, ModuleObject } from "./modules.ts";
import { isExact, matches, type Pattern } from "./patterns.ts";
import type { Site } from "./sites.ts";
import { anyValue, unknown, type Values } from "./values.ts";

/** The modules that `values` are. Where that is not known, one that stands among the ancestors of everything. */
export function modulesIn(model: Model, values: Values): Module[] {
  const isBlank = ({ dispatch }: Values[number]): boolean => dispatch!.ancestors().has(model.core("Module"));
  return values.flatMap((atom) =>
    atom instanceof ModuleObject ? atom.module : atom === unknown || isBlank(atom) ? model.anywhere : [],
  );
}

/** Where their singleton methods go. One object's count as those of its whole class. */
export function singletonsOf(model: Model, values: Values): Module[] {
  return [...new Set(values.map(({ dispatch }) => dispatch ?? model.anywhere))];
}

/** Defines a method once for each `key`, however often the site is looked at. */
export function define(
  site: Site,
  owner: Module,
  name: Pattern,
  key: string,
  make: () => Implementation,
  shadows = false,
): Definition {
  const definitions = site.once(owner, () => new Map<string, Definition>());
  let definition = definitions.get(`${name} ${key}`);
  if (!definition) {
    const isPrivate = site.isDirect && site.routine!.visibility !== "public";
    definitions.set(
      `${name} ${key}`,
      (definition = { owner, name, implementation: make(), shadows, isPrivate }),
    );
    site.model.define(definition);
  }
  if (site.routine?.isProtecting()) site.model.protectedNames.add(name);
  return definition;
}

/** The methods that a name can mean to instances of `module`, overridden or not. */
export function definitionsIn(model: Model, module: Module, pattern: Pattern): Definition[] {
  const isAnywhere = module === model.anywhere;
  // A module's methods may speak of Object's.
  const starts = module.isClass ? [module] : [module, model.core("Object")];
  const names = isExact(pattern)
    ? [pattern]
    : isAnywhere
      ? [...model.methodNames.read()]
      : [...starts, ...model.floating.read()]
          .flatMap((start) => [...start.ancestors()])
          .flatMap(({ methodNames }) => [...methodNames.read()]);
  return [...new Set(names)]
    .filter((name) => matches(pattern, name))
    .flatMap((name) =>
      isAnywhere
        ? model
            .definitionsOf(name)
            .filter(
              ({ owner }) =>
                !owner.isCore ||
                owner.heirs.read().size > 0 ||
                owner.object.escaped.read() ||
                model.floating.read().has(owner),
            )
        : starts.flatMap((start) => [...model.lookup(start, name, true).found.read()]),
    );
}

export function mentionIn(model: Model, modules: Module[], pattern: Pattern): void {
  for (const module of modules)
    for (const definition of definitionsIn(model, module, pattern)) mention(model, definition);
}

export function defineAlias(site: Site, owners: Module[], newNames: Pattern[], oldNames: Pattern[]): void {
  const { model } = site;
  for (const original of oldNames) {
    mentionIn(model, owners, original);
    if (!isExact(original)) sendPattern(original, { ...unknownCall(site, anyValue), isWhole: true });
    const make = (): Implementation => (isExact(original) ? { kind: "alias", original } : { kind: "opaque" });
    for (const owner of owners)
      for (const name of newNames) define(site, owner, name, original, make).isPrivate = false;
    for (const name of newNames)
      site.once(`alias ${name} ${original}`, () => model.aliases.push([name, original]));
  }
}

export function removeMethods(model: Model, owners: Module[], names: Pattern[]): void {
  for (const name of names) {
    mentionIn(model, owners, name);
    model.removedNames.add(name);
  }
}

export function mixIn(model: Model, hosts: Module[], mixins: Values, side: "included" | "prepended"): void {
  const known = mixins.flatMap((atom) => (atom instanceof ModuleObject ? atom.module : []));
  // Modules that are made as the program runs have only floating methods.
  if (mixins.includes(unknown))
    for (const module of model.escapedModules.read()) if (!module.isClass) module.float();
  for (const host of hosts) {
    for (const mixin of known) {
      if (host === model.anywhere) mixin.float();
      else host[side].add(mixin);
    }
  }
}
