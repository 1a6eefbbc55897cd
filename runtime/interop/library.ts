// `require "js"`
import { coreModule, expose, Kernel } from "../dispatch/classes.ts";
import { constant, method, singletonMethod } from "../dispatch/define.ts";
import { feature } from "../loading/features.ts";
import { outliveMain } from "../loading/main.ts";
import { toStr } from "../values/convert.ts";
import { unsupported } from "../values/exception.ts";
import { foreignErrors } from "../values/rescue.ts";
import { outward, outwardByDefault } from "./callbacks.ts";
import { leaveRuby } from "./calls.ts";
import { sharedFor } from "./convert.ts";
import { exceptionFor } from "./errors.ts";
import { foreign, ForeignClass, ForeignErrorClass } from "./foreign.ts";
import { defineAccess } from "./object-methods.ts";
import { library } from "./tasks.ts";
import { reportCallbackFailures } from "./uncaught.ts";

feature("js", () => {
  const JS = coreModule("JS");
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
  // The compiler has replaced every call that can work.
  singletonMethod(JS, "import", 1, 1, () => unsupported("JS.import, unless it is written out in a file,"));

  method(Kernel, "to_js", 0, 0, (self) => foreign(outwardByDefault(self)));
  method(ForeignClass, "to_js", 0, 0, (self) => self);
  method(ForeignErrorClass, "to_js", 0, 0, (self) => self.details.value ?? foreign(outwardByDefault(self)));
  defineAccess();

  foreignErrors.convert = exceptionFor;
  library.isLoaded = true;
  outliveMain();
  reportCallbackFailures();
});
