import type { FoundMethod, Visibility } from "./model.ts";
import type { LookupCache, RClass, RModule } from "./modules.ts";

/** Counts changes to method tables and ancestry, for whoever caches a lookup. */
export let version = 0;

export function invalidateLookups(): void {
  version++;
}

export function cacheOf(module: RModule): LookupCache {
  // Each class has a shape of its own, so every read of its properties is a slow one.
  const { cache } = module;
  if (cache?.version === version) return cache;
  const superclass = (module as RClass).superclass;
  const ancestors = superclass ? module.segment.concat(ancestorsOf(superclass)) : module.segment;
  return (module.cache = { version, ancestors, methods: new Map() });
}

/** The result is shared: do not change it. */
export function ancestorsOf(module: RModule): RModule[] {
  return cacheOf(module).ancestors;
}

export function findMethodAmong(ancestors: RModule[], name: string, start = 0): FoundMethod | undefined {
  let visibility: Visibility | undefined;
  for (let index = start; index < ancestors.length; index++) {
    const entry = ancestors[index].methods.get(name);
    if (entry?.inherits) visibility ??= entry.visibility;
    else if (entry) return entry.body && ((visibility ? { ...entry, visibility } : entry) as FoundMethod);
  }
}

/** The method that instances of `module` answer `name` with, whatever its visibility. */
export function findMethod(module: RModule, name: string): FoundMethod | undefined {
  const { methods, ancestors } = cacheOf(module);
  let found = methods.get(name);
  if (found === undefined) methods.set(name, (found = findMethodAmong(ancestors, name) ?? null));
  return found ?? undefined;
}
