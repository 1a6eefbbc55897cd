import { moduleName } from "../dispatch/describe.ts";
import { ancestorsOf, invalidateLookups, upToDate } from "../dispatch/lookup.ts";
import type { Value } from "../dispatch/model.ts";
import { type RClass, RModule } from "../dispatch/modules.ts";
import { NameErrorClass, raise, RuntimeErrorClass } from "../values/exception.ts";
import { checkMutable } from "../values/frozen.ts";
import { symbol } from "../values/symbol.ts";
import type { Scope } from "./scope.ts";

/** The modules whose class variables `module` sees, nearest first. */
export function classVariableAncestors(module: RModule): RModule[] {
  const attached = (module as RClass).attached;
  return attached instanceof RModule ? [module, ...ancestorsOf(attached)] : ancestorsOf(module);
}

function searchOwner(module: RModule, name: string): RModule | undefined {
  let nearest: RModule | undefined;
  for (const ancestor of classVariableAncestors(module)) {
    if (!ancestor.classVariables?.has(name) || ancestor === nearest) continue;
    if (nearest) {
      raise(
        RuntimeErrorClass,
        `class variable ${name} of ${moduleName(nearest)} is overtaken by ${moduleName(ancestor)}`,
      );
    }
    nearest = ancestor;
  }
  return nearest;
}

export function classVariableOwner(module: RModule, name: string): RModule | undefined {
  const owners = (upToDate(module.cache).classVariableOwners ??= new Map());
  let owner = owners.get(name);
  if (!owner?.classVariables!.has(name)) owners.set(name, (owner = searchOwner(module, name)));
  return owner;
}

export function getClassVariable(module: RModule, name: string): Value {
  return (
    classVariableOwner(module, name)?.classVariables!.get(name) ??
    raise(NameErrorClass, `uninitialized class variable ${name} in ${moduleName(module)}`, {
      name: symbol(name),
      receiver: module,
    })
  );
}

export function setClassVariable(module: RModule, name: string, value: Value): Value {
  const existing = classVariableOwner(module, name);
  const owner = existing ?? module;
  // A new variable may overtake one of a subclass.
  if (!existing) invalidateLookups();
  checkMutable(owner);
  (owner.classVariables ??= new Map()).set(name, value);
  return value;
}

function outsideSingletons(scope: Scope): Scope {
  while (scope.parent && (scope.lendsOnlyConstants || (scope.module as RClass).attached))
    scope = scope.parent;
  return scope;
}

/** The module that `@@name` means in `scope`. */
export function classVariableBase(scope: Scope): RModule {
  const { module, parent } = outsideSingletons(scope);
  return parent ? module : raise(RuntimeErrorClass, "class variable access from toplevel");
}

export function isClassVariableDefined(scope: Scope, name: string): boolean {
  return classVariableAncestors(outsideSingletons(scope).module).some(({ classVariables }) =>
    classVariables?.has(name),
  );
}
