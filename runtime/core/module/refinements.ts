import { takeCaller } from "../../control/caller.ts";
import { main, ModuleClass } from "../../dispatch/classes.ts";
import { many, method, privateMethod, readingCaller, singletonMethod } from "../../dispatch/define.ts";
import { moduleName } from "../../dispatch/describe.ts";
import { ancestorsOf } from "../../dispatch/lookup.ts";
import type { Value } from "../../dispatch/model.ts";
import { RModule } from "../../dispatch/modules.ts";
import { addMethod } from "../../object/definitions.ts";
import {
  activeRefinements,
  RefinementClass,
  refinementsOf,
  refinementsUsedIn,
  RRefinement,
} from "../../object/refinements.ts";
import { array } from "../../values/array.ts";
import { raiseWrongType } from "../../values/convert.ts";
import { ArgumentErrorClass, raise, RuntimeErrorClass } from "../../values/exception.ts";
import { string } from "../../values/string.ts";
import { toMixin } from "./mixins.ts";

function use(self: Value, value: Value): Value {
  const caller = takeCaller();
  const label = self === main ? "main.using" : "Module#using";
  if (caller?.method)
    raise(
      RuntimeErrorClass,
      `${label} is ${self === main ? "permitted only at toplevel" : "not permitted in methods"}`,
    );
  if (!caller?.scope) raise(RuntimeErrorClass, `${label} is not called on self`);
  const module = toMixin(value);
  if (module instanceof RRefinement) raise(ArgumentErrorClass, "refinement module is not allowed");
  refinementsUsedIn(caller.scope).unshift(...ancestorsOf(module).flatMap(refinementsOf));
  return self;
}

privateMethod(ModuleClass, "using", 1, 1, readingCaller(use, ["method", "newRefinements"]));
singletonMethod(main, "using", 1, 1, readingCaller(use, ["method", "newRefinements"]));

privateMethod(ModuleClass, "refine", 1, 1, (self, target, block) => {
  if (!block) raise(ArgumentErrorClass, "no block given");
  if (!(target instanceof RModule)) raiseWrongType(target, "Class or Module");
  const refinements = refinementsOf(self);
  let refinement = refinements.find((each) => each.target === target);
  if (!refinement) refinements.push((refinement = new RRefinement(target, self)));
  block.call({ boundSelf: refinement, boundDefinee: { module: refinement, visibility: "public" } });
  return refinement;
});

method(ModuleClass, "refinements", 0, 0, (self) => array([...refinementsOf(self)]));

singletonMethod(
  ModuleClass,
  "used_refinements",
  0,
  0,
  readingCaller(() => array(activeRefinements(takeCaller()?.scope)), ["refinements"]),
);

singletonMethod(
  ModuleClass,
  "used_modules",
  0,
  0,
  readingCaller(
    () => array([...new Set(activeRefinements(takeCaller()?.scope).map(({ holder }) => holder))]),
    ["refinements"],
  ),
);

method(RefinementClass, "target", 0, 0, (self) => self.target);

method(RefinementClass, "to_s inspect", 0, 0, ({ target, holder }) =>
  string(`#<refinement:${moduleName(target)}@${moduleName(holder)}>`),
);

privateMethod(RefinementClass, "import_methods", 0, many, (self, modules) => {
  for (const module of modules.map(toMixin)) {
    for (const entry of module.methods.values()) {
      if (!entry.body?.signature) {
        raise(
          ArgumentErrorClass,
          `Can't import method which is not defined with Ruby code: ${moduleName(module)}#${entry.name}`,
        );
      }
      addMethod({ ...entry, owner: self });
    }
  }
  return self;
});
