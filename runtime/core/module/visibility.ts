// `private`, `public`, `protected` and `module_function`.
import { pack } from "../../control/arguments.ts";
import { takeCaller } from "../../control/caller.ts";
import { ClassClass, main, ModuleClass, nil, ObjectClass, singletonOf } from "../../dispatch/classes.ts";
import { many, method, privateMethod, readingCaller, undefineMethod } from "../../dispatch/define.ts";
import { setMethod } from "../../dispatch/dispatch.ts";
import { ancestorsOf, findMethodAmong } from "../../dispatch/lookup.ts";
import type { FoundMethod, Value, Visibility } from "../../dispatch/model.ts";
import { RClass, type RModule } from "../../dispatch/modules.ts";
import { addMethod, checkModifiable, existingMethod } from "../../object/definitions.ts";
import { enableProtectedCalls } from "../../object/protected.ts";
import type { Definee } from "../../object/scope.ts";
import { RArray } from "../../values/array.ts";
import { toMethodName } from "../../values/convert.ts";
import { raise, TypeErrorClass, unsupported } from "../../values/exception.ts";

/** Passes over the modules that are prepended to `module`. */
function methodFrom(module: RModule, name: string): FoundMethod {
  return (
    findMethodAmong(ancestorsOf(module), name, module.segment.indexOf(module)) ?? existingMethod(module, name)
  );
}

function setVisibility(owner: RModule, name: string, visibility: Visibility): void {
  if (methodFrom(owner, name).visibility === visibility) return;
  const own = owner.methods.get(name);
  if (own) setMethod({ ...own, visibility });
  else addMethod({ name, owner, visibility, body: undefined, inherits: true });
}

function setEach(module: RModule, values: Value[], visibility: Visibility): string[] {
  checkModifiable(module);
  const [first] = values;
  const names = (values.length === 1 && first instanceof RArray ? first.items : values).map((name) =>
    toMethodName(name),
  );
  for (const name of names) setVisibility(module, name, visibility);
  return names;
}

/** With no names, it changes the default for what the caller goes on to define. */
function declare(module: RModule, values: Value[], visibility: Definee["visibility"]): Value {
  const definee = takeCaller()?.definee;
  if (values.length === 0) {
    if (!definee) unsupported(`Calling ${visibility} through a computed or aliased name`);
    definee.visibility = visibility;
    return nil;
  }
  if (visibility !== "module_function") setEach(module, values, visibility);
  else {
    for (const name of setEach(module, values, "private")) {
      const { body, originalName } = methodFrom(module, name);
      addMethod({ name, owner: singletonOf(module), visibility: "public", body, originalName });
    }
  }
  return pack(values);
}

privateMethod(
  ModuleClass,
  "public",
  0,
  many,
  readingCaller((self, names) => declare(self, names, "public"), ["definee"]),
);
privateMethod(
  ModuleClass,
  "protected",
  0,
  many,
  readingCaller(
    (self, names) => {
      enableProtectedCalls();
      return declare(self, names, "protected");
    },
    ["definee"],
  ),
);
privateMethod(
  ModuleClass,
  "private",
  0,
  many,
  readingCaller((self, names) => declare(self, names, "private"), ["definee"]),
);
privateMethod(
  singletonOf(main),
  "public",
  0,
  many,
  readingCaller((_self, names) => declare(ObjectClass, names, "public"), ["definee"]),
);
privateMethod(
  singletonOf(main),
  "private",
  0,
  many,
  readingCaller((_self, names) => declare(ObjectClass, names, "private"), ["definee"]),
);

privateMethod(
  ModuleClass,
  "module_function",
  0,
  many,
  readingCaller(
    (self, names) => {
      if (!(self instanceof RClass)) return declare(self, names, "module_function");
      takeCaller();
      raise(TypeErrorClass, "module_function must be called for modules");
    },
    ["definee"],
  ),
);
undefineMethod(ClassClass, "module_function");

method(ModuleClass, "public_class_method", 0, many, (self, names) => {
  setEach(singletonOf(self), names, "public");
  return self;
});

method(ModuleClass, "private_class_method", 0, many, (self, names) => {
  setEach(singletonOf(self), names, "private");
  return self;
});
