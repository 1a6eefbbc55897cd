// Which methods a module or an object has.
import { dispatchClassOf, Kernel, ModuleClass, truthy } from "../../dispatch/classes.ts";
import { method } from "../../dispatch/define.ts";
import { ancestorsOf, findMethod, findMethodAmong } from "../../dispatch/lookup.ts";
import type { Value, Visibility } from "../../dispatch/model.ts";
import type { RClass, RModule } from "../../dispatch/modules.ts";
import { array } from "../../values/array.ts";
import { toMethodName } from "../../values/convert.ts";
import { symbol } from "../../values/symbol.ts";

const visible: Visibility[] = ["public", "protected"];

/** The nearest definition of a name decides whether it is listed. */
function listMethods(modules: RModule[], wanted: Visibility[]): Value {
  const listed = new Map<string, boolean>();
  for (const module of modules) {
    for (const [name, { body, inherits, visibility }] of module.methods) {
      if (!listed.has(name)) listed.set(name, !!(body ?? inherits) && wanted.includes(visibility));
    }
  }
  return array([...listed.keys()].filter((name) => listed.get(name)).map(symbol));
}

function instanceMethods(module: RModule, inherits: Value = true, wanted: Visibility[]): Value {
  return listMethods(truthy(inherits) ? ancestorsOf(module) : [module], wanted);
}

method(ModuleClass, "instance_methods", 0, 1, (self, inherits) => instanceMethods(self, inherits, visible));
method(ModuleClass, "public_instance_methods", 0, 1, (self, inherits) =>
  instanceMethods(self, inherits, ["public"]),
);
method(ModuleClass, "protected_instance_methods", 0, 1, (self, inherits) =>
  instanceMethods(self, inherits, ["protected"]),
);
method(ModuleClass, "private_instance_methods", 0, 1, (self, inherits) =>
  instanceMethods(self, inherits, ["private"]),
);

method(ModuleClass, "undefined_instance_methods", 0, 0, (self) =>
  array(
    [...self.methods.values()]
      .filter(({ body, inherits }) => !body && !inherits)
      .map(({ name }) => symbol(name)),
  ),
);

/** The singleton classes of an object with their mixins, and the first class after them. */
function nearestModules(object: Value): [singletons: RModule[], rubyClass: RClass] {
  const singletons: RModule[] = [];
  let rubyClass = dispatchClassOf(object);
  for (; rubyClass.attached; rubyClass = rubyClass.superclass!) singletons.push(...rubyClass.segment);
  return [singletons, rubyClass];
}

function objectMethods(object: Value, inherits: Value = true, wanted: Visibility[]): Value {
  if (truthy(inherits)) return listMethods(ancestorsOf(dispatchClassOf(object)), wanted);
  const [singletons, rubyClass] = nearestModules(object);
  return listMethods(
    [...singletons, ...rubyClass.segment.slice(0, rubyClass.segment.indexOf(rubyClass) + 1)],
    wanted,
  );
}

function singletonMethods(object: Value, inherits: Value = true): Value {
  const own = dispatchClassOf(object);
  return listMethods(truthy(inherits) ? nearestModules(object)[0] : own.attached ? [own] : [], visible);
}

method(Kernel, "methods", 0, 1, (self, all = true) =>
  truthy(all) ? objectMethods(self, true, visible) : singletonMethods(self, false),
);
method(Kernel, "public_methods", 0, 1, (self, inherits) => objectMethods(self, inherits, ["public"]));
method(Kernel, "protected_methods", 0, 1, (self, inherits) => objectMethods(self, inherits, ["protected"]));
method(Kernel, "private_methods", 0, 1, (self, inherits) => objectMethods(self, inherits, ["private"]));
method(Kernel, "singleton_methods", 0, 1, singletonMethods);

function isDefined(module: RModule, given: Value, inherits: Value = true, wanted: Visibility[]): boolean {
  const name = toMethodName(given, "first");
  const found = truthy(inherits)
    ? findMethod(module, name)
    : module.methods.has(name) && findMethodAmong(ancestorsOf(module), name, module.segment.indexOf(module));
  return !!found && wanted.includes(found.visibility);
}

method(ModuleClass, "method_defined?", 1, 2, (self, name, inherits) =>
  isDefined(self, name, inherits, visible),
);
method(ModuleClass, "public_method_defined?", 1, 2, (self, name, inherits) =>
  isDefined(self, name, inherits, ["public"]),
);
method(ModuleClass, "protected_method_defined?", 1, 2, (self, name, inherits) =>
  isDefined(self, name, inherits, ["protected"]),
);
method(ModuleClass, "private_method_defined?", 1, 2, (self, name, inherits) =>
  isDefined(self, name, inherits, ["private"]),
);
