// `require "js"`
import { expose, Kernel } from "../dispatch/classes.ts";
import { constant, method, singletonMethod } from "../dispatch/define.ts";
import type { Value } from "../dispatch/model.ts";
import { RModule } from "../dispatch/modules.ts";
import { isLinked } from "../dispatch/reflection.ts";
import { feature } from "../loading/features.ts";
import { outliveMain } from "../loading/main.ts";
import { foreignSuperclasses } from "../object/class-definitions.ts";
import { toStr } from "../values/convert.ts";
import { RException, unsupported } from "../values/exception.ts";
import { foreignErrors } from "../values/rescue.ts";
import { outward, outwardByDefault } from "./callbacks.ts";
import { leaveRuby } from "./calls.ts";
import { sharedFor } from "./convert.ts";
import { exceptionFor, thrownFor } from "./errors.ts";
import { foreign, ForeignClass, ForeignErrorClass } from "./foreign.ts";
import { adoptClass } from "./native/subclasses.ts";
import { native, NativeClass, nativeStyle } from "./native/view.ts";
import { defineAccess } from "./object-methods.ts";
import { library } from "./tasks.ts";
import { reportCallbackFailures } from "./uncaught.ts";

const JS = new RModule();

singletonMethod(JS, "native", 0, 1, (_self, value) => {
  if (value === undefined) return native(globalThis);
  return native(value instanceof RException ? thrownFor(value) : outward(value, nativeStyle));
});

/**
 * The compiler has replaced every call of these that can work, but the linker follows each as it is written.
 * Through `Reflect.apply` it sees what the replacement does: the argument is handed over, and anything may come back.
 */
function refuse(name: string, given: Value): Value {
  return Reflect.apply(unsupported, undefined, [`JS.${name}, unless it is written out in a file,`, given]);
}

singletonMethod(JS, "import", 1, 1, (_self, name) => refuse("import", name));
singletonMethod(JS, "use", 1, 1, (_self, name) => refuse("use", name));
singletonMethod(JS, "export_default", 1, 1, (_self, value) => refuse("export_default", value));

feature("js", () => {
  expose(JS, "JS");
  if (isLinked(native)) expose(NativeClass, "Native", JS);
  if (isLinked(foreignSuperclasses)) foreignSuperclasses.adopt = adoptClass;
  expose(ForeignClass, "Object", JS);
  expose(ForeignErrorClass, "Error", JS);
  for (const [name, value] of Object.entries({ Undefined: undefined, Null: null, True: true, False: false }))
    constant(JS, name, () => foreign(value));

  singletonMethod(JS, "global", 0, 0, () => foreign(globalThis));
  singletonMethod(JS, "eval", 1, 1, (_self, code) => {
    const { text } = toStr(code);
    return foreign(leaveRuby(() => new Function(text)()));
  });
  singletonMethod(JS, "is_a?", 2, 2, (_self, value, constructor) =>
    leaveRuby(() => outward(value) instanceof (outward(constructor) as typeof Object)),
  );
  singletonMethod(JS, "try_convert", 1, 1, (_self, value) => foreign(outward(value)));
  singletonMethod(ForeignClass, "wrap", 1, 1, (_self, value) =>
    foreign(typeof value === "object" ? sharedFor(value) : value),
  );

  method(Kernel, "to_js", 0, 0, (self) => foreign(outwardByDefault(self)));
  method(ForeignClass, "to_js", 0, 0, (self) => self);
  method(ForeignErrorClass, "to_js", 0, 0, (self) => self.details.value ?? foreign(outwardByDefault(self)));
  defineAccess();

  foreignErrors.convert = exceptionFor;
  library.isLoaded = true;
  outliveMain();
  reportCallbackFailures();
});
