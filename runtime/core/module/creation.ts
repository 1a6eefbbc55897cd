// Making and copying modules and classes, and running code inside them.
import { checkArity } from "../../control/arguments.ts";
import { takeCaller } from "../../control/caller.ts";
import {
  BasicObjectClass,
  ClassClass,
  main,
  ModuleClass,
  nil,
  ObjectClass,
  setUpClass,
  singletonOf,
} from "../../dispatch/classes.ts";
import {
  constant,
  many,
  method,
  privateMethod,
  readingCaller,
  singletonMethod,
  withKeywords,
} from "../../dispatch/define.ts";
import { moduleName } from "../../dispatch/describe.ts";
import { selector } from "../../dispatch/dispatch.ts";
import type { MaybeBlock, Value } from "../../dispatch/model.ts";
import { RClass, type RModule } from "../../dispatch/modules.ts";
import { reachesAnyName, revealed } from "../../dispatch/reflection.ts";
import { toSuperclass } from "../../object/class-definitions.ts";
import { addMethod } from "../../object/definitions.ts";
import { array } from "../../values/array.ts";
import { raise, TypeErrorClass, unsupported } from "../../values/exception.ts";
import { string } from "../../values/string.ts";
import { evalUnder } from "../binding/eval.ts";
import { runUnder } from "../kernel/basic-object.ts";
import { copyModule } from "../kernel/copy.ts";
import { toMixin } from "./mixins.ts";

const $inherited = selector("inherited");

function runInside(module: RModule, block: MaybeBlock, values: Value[]): Value {
  return runUnder(module, { module, visibility: "public" }, block, values);
}

method(
  ModuleClass,
  "module_exec class_exec",
  0,
  many,
  withKeywords((self, values, block) => runInside(self, block, values)),
);

method(
  ModuleClass,
  "module_eval class_eval",
  0,
  many,
  readingCaller(
    (self, values, block) => {
      const caller = takeCaller();
      checkArity(values.length, block ? 0 : 1, block ? 0 : 3);
      return block ? runInside(self, block, [self]) : evalUnder(caller, self, self, values);
    },
    ["binding", "code"],
  ),
);

privateMethod(ModuleClass, "initialize", 0, 0, (self, block) => {
  if (block) runInside(self, block, [self]);
  return nil;
});

function derive(blank: RClass, superclass: RClass): void {
  if (blank.prototype) raise(TypeErrorClass, "already initialized class");
  if (!superclass.prototype) raise(TypeErrorClass, "can't inherit uninitialized class");
  singletonOf(setUpClass(blank, superclass));
}

privateMethod(ClassClass, "initialize", 0, 1, (self, superclass = ObjectClass, block) => {
  derive(self, self.prototype ? ObjectClass : toSuperclass(superclass));
  self.superclass![$inherited](null, self);
  if (block) runInside(self, block, [self]);
  return self;
});

privateMethod(ClassClass, "inherited", 1, 1, () => nil);

function deriveLike(blank: RClass, original: Value): RClass {
  if (!(original instanceof RClass)) raise(TypeErrorClass, "initialize_copy should take same class object");
  if (original === BasicObjectClass) raise(TypeErrorClass, "can't copy the root class");
  if (original.attached) raise(TypeErrorClass, "can't copy singleton class");
  if (original.representation !== original.superclass?.representation)
    unsupported(`Copying ${moduleName(original)}`);
  derive(blank, original.superclass ?? original);
  return original;
}

privateMethod(ModuleClass, "initialize_copy", 1, 1, (self, given) => {
  if (self === given) return self;
  const original = self instanceof RClass ? deriveLike(self, given) : toMixin(given);
  if (original.rubyClass.attached === original) copyModule(original.rubyClass, singletonOf(self));
  copyModule(original, self, addMethod);
  return self;
});

method(ClassClass, "superclass", 0, 0, (self) =>
  self.prototype ? revealed(self.superclass ?? nil) : raise(TypeErrorClass, "uninitialized class"),
);
method(ClassClass, "subclasses", 0, 0, (self) => {
  reachesAnyName("constant");
  return array(self.subclasses.toReversed());
});
method(
  ClassClass,
  "attached_object",
  0,
  0,
  (self) =>
    revealed(self.attached) ?? raise(TypeErrorClass, `'${moduleName(self)}' is not a singleton class`),
);

constant(BasicObjectClass, "BasicObject", () => BasicObjectClass);

singletonMethod(main, "to_s inspect", 0, 0, () => string("main"));
