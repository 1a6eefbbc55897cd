// What `ruby` has loaded before a program starts. Each is written in Ruby, and loads when it is first named.
import { callFrom, takeCaller } from "../../control/caller.ts";
import { classOf, coreClass, coreModule, Kernel, ObjectClass } from "../../dispatch/classes.ts";
import {
  constant,
  many,
  method,
  moduleFunction,
  privateMethod,
  readingCaller,
} from "../../dispatch/define.ts";
import { selector } from "../../dispatch/dispatch.ts";
import type { MaybeBlock, RObject, Value } from "../../dispatch/model.ts";
import type { RClass } from "../../dispatch/modules.ts";
import { isLinked } from "../../dispatch/reflection.ts";
import { $new } from "../../dispatch/selectors.ts";
import { gemFinder, installGemFinder } from "../../loading/gems.ts";
import { requireFeature } from "../../loading/require.ts";
import { RString } from "../../values/string.ts";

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

const $sub = selector("sub");

/** Written here, so that its block can read the caller's `$1`. */
function substitute(self: RObject, values: Value[], block: MaybeBlock): Value {
  const path = self["@path"]!;
  return classOf(self)[$new](null, callFrom(takeCaller(), path[$sub], path, block, ...values));
}

function pathnameClass(): RClass {
  if (!ObjectClass.constants.get("Pathname")?.value) {
    method(coreClass("Pathname", ObjectClass), "sub", 1, many, readingCaller(substitute));
    requireFeature("rubellite/pathname");
  }
  return ObjectClass.constants.get("Pathname")!.value as RClass;
}

constant(ObjectClass, "Pathname", pathnameClass);

moduleFunction(Kernel, "Pathname", 1, 1, (_self, path) =>
  classOf(path) === pathnameClass() ? path : pathnameClass()[$new](null, path),
);

// A gem is activated by its first `require`. A build has read these calls already.
privateMethod(Kernel, "gem", 1, many, (_self, values) => {
  if (isLinked(installGemFinder)) {
    const [name, ...requirements] = values.flatMap((value) => (value instanceof RString ? value.text : []));
    gemFinder?.constrain(name, requirements);
  }
  return false;
});
