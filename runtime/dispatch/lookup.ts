import type { FoundMethod, Visibility } from "./model.ts";
import type { LookupCache, RClass, RModule } from "./modules.ts";

/** Counts changes to method tables and ancestry, for whoever caches a lookup. */
export let version = 0;

export function invalidateLookups(): void {
  version++;
}

function renew(cache: LookupCache): LookupCache {
  const { segment, superclass } = cache.module as RClass;
  cache.ancestors = superclass ? segment.concat(ancestorsOf(superclass)) : segment;
  cache.ancestorSerials = cache.methods = cache.classVariableOwners = undefined;
  // Last, since the stack may run out above.
  cache.version = version;
  return cache;
}

export function upToDate(cache: LookupCache): LookupCache {
  return cache.version === version ? cache : renew(cache);
}

/** The result is shared: do not change it. */
export function ancestorsOf(module: RModule): RModule[] {
  return upToDate(module.cache).ancestors;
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
  const cache = upToDate(module.cache);
  const methods = (cache.methods ??= new Map<string, FoundMethod | null>());
  let found = methods.get(name);
  if (found === undefined) methods.set(name, (found = findMethodAmong(cache.ancestors, name) ?? null));
  return found ?? undefined;
}

function listSerials(cache: LookupCache): number[] {
  return (cache.ancestorSerials = cache.ancestors.map((ancestor) => ancestor.cache.serial));
}

export function descendsFrom(cache: LookupCache, { serial }: LookupCache): boolean {
  const serials = upToDate(cache).ancestorSerials ?? listSerials(cache);
  for (let index = 0; index < serials.length; index++) if (serials[index] === serial) return true;
  return false;
}
