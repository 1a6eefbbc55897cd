// `include`, `prepend` and `extend`.
import { includeModule, prependModule } from "../../dispatch/ancestry.ts";
import {
  ClassClass,
  Kernel,
  main,
  ModuleClass,
  nil,
  ObjectClass,
  singletonOf,
} from "../../dispatch/classes.ts";
import { many, method, privateMethod, undefineMethod } from "../../dispatch/define.ts";
import { selector } from "../../dispatch/dispatch.ts";
import { ancestorsOf } from "../../dispatch/lookup.ts";
import type { Selector, Value } from "../../dispatch/model.ts";
import { RClass, RModule } from "../../dispatch/modules.ts";
import { revealed } from "../../dispatch/reflection.ts";
import { checkModifiable, singletonClassFor } from "../../object/definitions.ts";
import { RRefinement } from "../../object/refinements.ts";
import { array } from "../../values/array.ts";
import { raiseWrongType } from "../../values/convert.ts";
import { ArgumentErrorClass, raise, TypeErrorClass } from "../../values/exception.ts";

const $append_features = selector("append_features");
const $extend_object = selector("extend_object");
const $extended = selector("extended");
const $included = selector("included");
const $prepend_features = selector("prepend_features");
const $prepended = selector("prepended");

export function toMixin(value: Value): RModule {
  return value instanceof RModule && !(value instanceof RClass) ? value : raiseWrongType(value, "Module");
}

function mixIn(target: Value, verb: string, values: Value[], action: Selector, hook: Selector): Value {
  if (target instanceof RRefinement && action !== $extend_object)
    raise(TypeErrorClass, `Refinement#${verb} has been removed`);
  for (const module of values) {
    if (module instanceof RRefinement) raise(TypeErrorClass, `Cannot ${verb} refinement`);
  }
  for (const module of values.map(toMixin).reverse()) {
    module[action](null, target);
    module[hook](null, target);
  }
  return target;
}

method(ModuleClass, "include", 1, many, (self, values) =>
  mixIn(self, "include", values, $append_features, $included),
);
method(ModuleClass, "prepend", 1, many, (self, values) =>
  mixIn(self, "prepend", values, $prepend_features, $prepended),
);
method(Kernel, "extend", 1, many, (self, values) =>
  mixIn(self, "extend object with", values, $extend_object, $extended),
);
privateMethod(singletonOf(main), "include", 1, many, (_self, values) =>
  mixIn(ObjectClass, "include", values, $append_features, $included),
);

function toHost(target: Value, module: RModule, verb: string): RModule {
  toMixin(module);
  if (!(target instanceof RModule)) raiseWrongType(target, "Class");
  checkModifiable(target);
  if (module.segment.includes(target)) raise(ArgumentErrorClass, `cyclic ${verb} detected`);
  return target;
}

privateMethod(ModuleClass, "append_features", 1, 1, (self, target) => {
  includeModule(toHost(target, self, "include"), self);
  return self;
});

privateMethod(ModuleClass, "prepend_features", 1, 1, (self, target) => {
  prependModule(toHost(target, self, "prepend"), self);
  return self;
});

privateMethod(ModuleClass, "extend_object", 1, 1, (self, object) => {
  includeModule(toHost(singletonClassFor(object), self, "include"), self);
  return object;
});

undefineMethod(ClassClass, "append_features prepend_features extend_object");

privateMethod(ModuleClass, "included", 1, 1, () => nil);
privateMethod(ModuleClass, "prepended", 1, 1, () => nil);
privateMethod(ModuleClass, "extended", 1, 1, () => nil);

method(ModuleClass, "ancestors", 0, 0, (self) => array([...revealed(ancestorsOf(self))]));
method(ModuleClass, "included_modules", 0, 0, (self) =>
  array(revealed(ancestorsOf(self)).filter((module) => module !== self && !(module instanceof RClass))),
);
method(
  ModuleClass,
  "include?",
  1,
  1,
  (self, module) => toMixin(module) !== self && ancestorsOf(self).includes(module as RModule),
);
