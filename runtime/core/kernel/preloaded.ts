// What `ruby` has loaded before a program starts. Each is written in Ruby, and loads when it is first named.
import { requireFeature } from "../../loading/require.ts";
import { classOf, coreClass, coreModule, Kernel, ObjectClass } from "../../object/classes.ts";
import { constant, many, moduleFunction, privateMethod } from "../../object/define.ts";
import type { RClass } from "../../object/modules.ts";
import { $new } from "../../object/selectors.ts";

constant(ObjectClass, "Gem", () => {
  const module = coreModule("Gem");
  requireFeature("rubellite/gem");
  return module;
});

constant(ObjectClass, "Monitor", () => {
  const rubyClass = coreClass("Monitor", ObjectClass);
  requireFeature("rubellite/monitor");
  return rubyClass;
});

constant(ObjectClass, "MonitorMixin", () => {
  const module = coreModule("MonitorMixin");
  requireFeature("rubellite/monitor_mixin");
  return module;
});

constant(ObjectClass, "RbConfig", () => {
  const module = coreModule("RbConfig");
  requireFeature("rbconfig");
  return module;
});

function pathnameClass(): RClass {
  if (!ObjectClass.constants.get("Pathname")?.value) {
    coreClass("Pathname", ObjectClass);
    requireFeature("rubellite/pathname");
  }
  return ObjectClass.constants.get("Pathname")!.value as RClass;
}

constant(ObjectClass, "Pathname", pathnameClass);

moduleFunction(Kernel, "Pathname", 1, 1, (_self, path) =>
  classOf(path) === pathnameClass() ? path : pathnameClass()[$new](null, path),
);

// Gems come from the load path, so there is never one to activate.
privateMethod(Kernel, "gem", 1, many, () => false);
