// Reflection on constants.
import { takeCaller } from "../../control/caller.ts";
import { ModuleClass, nil, ObjectClass, truthy } from "../../dispatch/classes.ts";
import { many, method, privateMethod, readingCaller, singletonMethod } from "../../dispatch/define.ts";
import { moduleName } from "../../dispatch/describe.ts";
import { ancestorsOf } from "../../dispatch/lookup.ts";
import type { Value } from "../../dispatch/model.ts";
import { type ConstantEntry, RModule } from "../../dispatch/modules.ts";
import { reachesAnyName } from "../../dispatch/reflection.ts";
import {
  constantValue,
  deprecate,
  findConstant,
  type FoundConstant,
  invalidateConstant,
  ownConstant,
  setConstant,
  unlessPrivate,
  warnOfConstant,
} from "../../object/constants.ts";
import type { Scope } from "../../object/scope.ts";
import { array } from "../../values/array.ts";
import { toConstantName, toName } from "../../values/convert.ts";
import { raise, TypeErrorClass } from "../../values/exception.ts";
import { checkMutable } from "../../values/frozen.ts";
import { RSymbol, symbol } from "../../values/symbol.ts";
import { locationPair } from "../proc/signature.ts";
import { checkConstantName, isConstantName, raiseNameError } from "./names.ts";

/** Where a path such as "A::B" or "::A" starts, and its names. A Symbol is always a single name. */
function parsePath(module: RModule, given: Value): [start: RModule, names: string[]] {
  const path = toConstantName(given, "first");
  if (given instanceof RSymbol) return [module, [path]];
  const names = path.replace(/^::/, "").split("::");
  if (names.some((name) => name === "" || name.includes(":"))) checkConstantName(module, path);
  return [path.startsWith("::") ? ObjectClass : module, names];
}

function search(
  module: RModule,
  name: string,
  inherits: Value,
  isFirst: boolean,
  loads: boolean,
): FoundConstant | undefined {
  const found = truthy(inherits)
    ? findConstant(module, name, isFirst, loads)
    : ownConstant(module, name, loads);
  if (!found) checkConstantName(module, name);
  return found;
}

function toParent(value: Value, path: Value): RModule {
  return value instanceof RModule
    ? value
    : raise(TypeErrorClass, `${toName(path)} does not refer to class/module`);
}

method(ModuleClass, "const_get", 1, 2, (self, path, inherits = true) => {
  const [start, names] = parsePath(self, path);
  return names.reduce<Value>((parent, name, index) => {
    const module = toParent(parent, path);
    const found = search(module, name, inherits, index === 0, true);
    return constantValue(
      module,
      name,
      index > 0 || !truthy(inherits) ? unlessPrivate(module, name, found) : found,
    );
  }, start);
});

/** Loads the modules along a path, but not the constant at its end. */
function peek(self: RModule, path: Value, inherits: Value = true): ConstantEntry | undefined {
  const [start, names] = parsePath(self, path);
  let entry: ConstantEntry | undefined = { value: start };
  for (const [index, name] of names.entries()) {
    entry = search(
      toParent(entry.value!, path),
      name,
      inherits,
      index === 0,
      index < names.length - 1,
    )?.entry;
    if (!entry) break;
  }
  return entry;
}

method(
  ModuleClass,
  "const_defined?",
  1,
  2,
  (self, path, inherits) => peek(self, path, inherits) !== undefined,
);

method(ModuleClass, "const_source_location", 1, 2, (self, path, inherits) => {
  const entry = peek(self, path, inherits);
  return !entry ? nil : entry.location ? locationPair(entry.location) : array([]);
});

method(
  ModuleClass,
  "const_set",
  2,
  2,
  readingCaller(
    (self, name, value) => {
      const location = takeCaller()?.location;
      return setConstant(self, checkConstantName(self, toName(name)), value, location);
    },
    ["location"],
  ),
);

privateMethod(ModuleClass, "const_added", 1, 1, () => nil);

privateMethod(ModuleClass, "remove_const", 1, 1, (self, given) => {
  const name = toConstantName(given);
  if (!isConstantName(name)) raiseNameError(`'${name}' is not allowed as a constant name`, self, name);
  checkMutable(self);
  if (!self.constants.has(name) && findConstant(self, name, false, false)) {
    raiseNameError(`cannot remove ${moduleName(self)}::${name}`, self, name);
  }
  const { autoload, isDeprecated } = ownEntry(self, name);
  if (isDeprecated) warnOfConstant(self, name);
  const value = autoload ? nil : ownConstant(self, name)!.entry.value!;
  self.constants.delete(name);
  invalidateConstant(name);
  return value;
});

function ownEntry(module: RModule, name: string): ConstantEntry {
  return (
    module.constants.get(name) ??
    raiseNameError(`constant ${moduleName(module)}::${name} not defined`, module, name)
  );
}

function mark(module: RModule, names: Value[], change: (entry: ConstantEntry) => void): Value {
  checkMutable(module);
  for (const name of names.map((given) => toConstantName(given))) {
    change(ownEntry(module, name));
    invalidateConstant(name);
  }
  return module;
}

method(ModuleClass, "private_constant", 0, many, (self, names) =>
  mark(self, names, (entry) => (entry.isPrivate = true)),
);
method(ModuleClass, "public_constant", 0, many, (self, names) =>
  mark(self, names, (entry) => (entry.isPrivate = false)),
);
method(ModuleClass, "deprecate_constant", 0, many, (self, names) => mark(self, names, deprecate));

function listConstants(modules: RModule[]): Value {
  reachesAnyName("constant");
  const entries = new Map<string, ConstantEntry>();
  for (const module of modules)
    for (const [name, entry] of module.constants) if (!entries.has(name)) entries.set(name, entry);
  return array([...entries.keys()].filter((name) => !entries.get(name)!.isPrivate).map(symbol));
}

/** Top-level constants are left out, except from Object's own list. */
function constantSources(module: RModule, inherits: Value = true): RModule[] {
  if (!truthy(inherits)) return [module];
  const ancestors = ancestorsOf(module);
  const end = module === ObjectClass ? -1 : ancestors.indexOf(ObjectClass);
  return [module, ...(end < 0 ? ancestors : ancestors.slice(0, end))];
}

function nesting(scope: Scope | undefined): RModule[] {
  return scope?.parent ? [scope.module, ...nesting(scope.parent)] : [];
}

method(ModuleClass, "constants", 0, 1, (self, inherits) => listConstants(constantSources(self, inherits)));

singletonMethod(
  ModuleClass,
  "constants",
  0,
  1,
  readingCaller(
    (self, inherits) => {
      const lexical = nesting(takeCaller()?.scope);
      if (self !== ModuleClass || inherits !== undefined)
        return listConstants(constantSources(self, inherits));
      return listConstants([
        ...lexical,
        ...constantSources(lexical[0] ?? ObjectClass),
        ...ancestorsOf(ObjectClass),
      ]);
    },
    ["scope"],
  ),
);

singletonMethod(
  ModuleClass,
  "nesting",
  0,
  0,
  readingCaller(() => array(nesting(takeCaller()?.scope)), ["scope"]),
);
