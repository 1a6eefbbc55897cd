import { ancestryWatchers } from "../dispatch/ancestry.ts";
import { ModuleClass, nil, ObjectClass } from "../dispatch/classes.ts";
import { method } from "../dispatch/define.ts";
import { moduleName } from "../dispatch/describe.ts";
import { overrideSelector, selector } from "../dispatch/dispatch.ts";
import { ancestorsOf } from "../dispatch/lookup.ts";
import type { Value } from "../dispatch/model.ts";
import { type ConstantEntry, RClass, RModule } from "../dispatch/modules.ts";
import { isLinked } from "../dispatch/reflection.ts";
import { $ownName } from "../dispatch/selectors.ts";
import { inspect, toName, toS } from "../values/convert.ts";
import { NameErrorClass, raise, TypeErrorClass } from "../values/exception.ts";
import { checkMutable } from "../values/frozen.ts";
import { isUserDefined } from "../values/probing.ts";
import { symbol } from "../values/symbol.ts";
import type { Scope } from "./scope.ts";
import { warn, warnDeprecated } from "./warnings.ts";

const $const_missing = selector("const_missing");
const $ownConstMissing = overrideSelector("const_missing");
const $const_added = selector("const_added");

export interface FoundConstant {
  owner: RModule;
  entry: ConstantEntry;
}

/** The references that have cached a value, by the name that they read. */
const readers = new Map<string, ConstantReference[]>();

/** Call after any change to a constant of this name. */
export function invalidateConstant(name: string): void {
  for (const reader of readers.get(name) ?? []) {
    if (reader.parent) reader.parent = undefined;
    else delete reader.value;
  }
  readers.delete(name);
}

/** The module's own constant, loaded first if `loads` is set. One that is being loaded is not there. */
export function ownConstant(owner: RModule, name: string, loads = true): FoundConstant | undefined {
  let entry = owner.constants.get(name);
  if (entry && entry.value === undefined && loads) {
    entry.load?.();
    entry = owner.constants.get(name);
  }
  return entry && (entry.value !== undefined || (!loads && entry.load)) ? { owner, entry } : undefined;
}

/** Searches the ancestors; `withObject` also admits top-level constants, which `A::B` does not. */
export function findConstant(
  module: RModule,
  name: string,
  withObject: boolean,
  loads = true,
): FoundConstant | undefined {
  // A module's own constants come before those of modules prepended to it.
  for (const ancestor of [module, ...ancestorsOf(module)]) {
    const found = ownConstant(ancestor, name, loads);
    if (found) return ancestor === ObjectClass && module !== ObjectClass && !withObject ? undefined : found;
  }
  if (withObject && !(module instanceof RClass)) return findConstant(ObjectClass, name, true, loads);
}

export function findLexicalConstant(scope: Scope, name: string, loads = true): FoundConstant | undefined {
  for (let level = scope; level.parent; level = level.parent) {
    const found = ownConstant(level.module, name, loads);
    if (found) return found;
  }
  return findConstant(scope.module, name, true, loads);
}

export function qualifiedName(owner: RModule, name: string): string {
  return owner === ObjectClass ? name : `${moduleName(owner)}::${name}`;
}

export function deprecate(entry: ConstantEntry): void {
  entry.isDeprecated = true;
}

export function warnOfConstant(owner: RModule, name: string): void {
  warnDeprecated(`constant ${owner === ObjectClass ? "" : moduleName(owner)}::${name} is deprecated`);
}

/** The value of a constant that was looked for in `module`, or else what `const_missing` gives. */
export function constantValue(module: RModule, name: string, found: FoundConstant | undefined): Value {
  if (!found) return module[$const_missing](null, symbol(name));
  if (isLinked(deprecate) && found.entry.isDeprecated) warnOfConstant(found.owner, name);
  return found.entry.value!;
}

export function toNamespace(value: Value): RModule {
  return value instanceof RModule ? value : raise(TypeErrorClass, `${inspect(value)} is not a class/module`);
}

/** Refuses a private constant that was named from outside, unless `const_missing` takes it on. */
export function unlessPrivate(
  module: RModule,
  name: string,
  found: FoundConstant | undefined,
): FoundConstant | undefined {
  if (!found?.entry.isPrivate) return found;
  if (isUserDefined(module[$ownConstMissing])) return;
  raise(NameErrorClass, `private constant ${moduleName(found.owner)}::${name} referenced`, {
    name: symbol(name),
    receiver: found.owner,
  });
}

/** What compiled code reads a constant through. It keeps the value until that name changes. */
export class ConstantReference {
  /** Deleted, never overwritten, so that V8 takes it for a constant and folds it into optimised code. */
  declare value?: Value;
  /** For `in`, whose parent may differ each time. */
  declare parent?: Value;
  declare member?: Value;

  constructor(
    readonly name: string,
    readonly scope: Scope,
  ) {}

  /** `Name` */
  get(): Value {
    return this.value ?? this.resolve();
  }

  /** `parent::Name` */
  in(parent: Value): Value {
    return this.parent === parent ? this.member! : this.resolve(toNamespace(parent));
  }

  /** Like `get`, but nil where that would raise or run any code. */
  peek(): Value {
    return this.value ?? this.resolveQuietly();
  }

  peekIn(parent: Value): Value {
    return this.parent === parent ? this.member! : this.resolveQuietly(parent);
  }

  private resolveQuietly(parent?: Value): Value {
    const { name, scope } = this;
    if (parent !== undefined && !(parent instanceof RModule)) return nil;
    const entry = (
      parent ? findConstant(parent, name, false, false) : findLexicalConstant(scope, name, false)
    )?.entry;
    const isAwaited = entry?.value === undefined && entry?.autoload !== undefined;
    return !entry || isAwaited || entry.isDeprecated || (parent && entry.isPrivate)
      ? nil
      : this.resolve(parent);
  }

  private resolve(parent?: RModule): Value {
    const { name, scope } = this;
    const found = parent
      ? unlessPrivate(parent, name, findConstant(parent, name, false))
      : findLexicalConstant(scope, name);
    if (found && !found.entry.isDeprecated) {
      if (!readers.has(name)) readers.set(name, []);
      if (!this.parent) readers.get(name)!.push(this);
      if (parent) {
        this.parent = parent;
        this.member = found.entry.value;
      } else this.value = found.entry.value;
    }
    return constantValue(parent ?? scope.module, name, found);
  }
}

export function constantNamed(name: string, scope: Scope): ConstantReference {
  if (ancestryWatchers.length === 0) {
    ancestryWatchers.push((added) => added.constants.forEach((_, changed) => invalidateConstant(changed)));
  }
  return new ConstantReference(name, scope);
}

function christen(module: RModule, owner: RModule, name: string): void {
  if (module.hasPermanentName || (module.name && !owner.hasPermanentName)) return;
  module.name = qualifiedName(owner, name);
  module.hasPermanentName = owner.hasPermanentName;
  if (!module.hasPermanentName) return;
  for (const [inner, { value }] of module.constants)
    if (value instanceof RModule) christen(value, module, inner);
}

export const constantWatchers: ((owner: RModule, name: string, value: Value) => void)[] = [];

/** Sets a constant without a warning, and without calling `const_added`. */
export function storeConstant(owner: RModule, name: string, value: Value, location?: string): void {
  checkMutable(owner);
  const previous = owner.constants.get(name);
  owner.constants.set(name, {
    value,
    location,
    isPrivate: previous?.isPrivate,
    isDeprecated: previous?.isDeprecated,
  });
  invalidateConstant(name);
  if (value instanceof RModule) christen(value, owner, name);
  if (isLinked(constantWatchers)) for (const watcher of constantWatchers) watcher(owner, name, value);
}

export function announceConstant(owner: RModule, name: string): void {
  if (isUserDefined(owner[$const_added])) owner[$const_added](null, symbol(name));
}

export function setConstant(owner: Value, name: string, value: Value, location?: string): Value {
  const namespace = toNamespace(owner);
  checkMutable(namespace);
  const previous = namespace.constants.get(name);
  if (previous && !previous.autoload) {
    warn(`already initialized constant ${qualifiedName(namespace, name)}`, location);
    if (previous.location) warn(`previous definition of ${name} was here`, previous.location);
  }
  storeConstant(namespace, name, value, location);
  announceConstant(namespace, name);
  return value;
}

function displayName(module: RModule): string {
  const name = isUserDefined(module[$ownName]) ? module[$ownName](null) : undefined;
  return name === undefined ? moduleName(module) : name === nil ? inspect(module) : toS(name).text;
}

method(ModuleClass, "const_missing", 1, 1, (self, name) =>
  raise(
    NameErrorClass,
    `uninitialized constant ${self === ObjectClass ? "" : `${displayName(self)}::`}${toName(name)}`,
    {
      name,
      receiver: self,
    },
  ),
);
