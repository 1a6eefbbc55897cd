// What `ruby` has loaded before a program starts. Each is written in Ruby, and loads when it is first named.
import { requireFeature } from "../../loading/require.ts";
import { coreClass, coreModule, Kernel, ObjectClass } from "../../object/classes.ts";
import { constant, many, privateMethod } from "../../object/define.ts";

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

// Gems come from the load path, so there is never one to activate.
privateMethod(Kernel, "gem", 1, many, () => false);
