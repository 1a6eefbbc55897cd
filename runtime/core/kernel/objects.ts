// What every object can tell of itself.
import { callFrom, takeCaller } from "../../control/caller.ts";
import { classCacheOf, classOf, Kernel, nil, truthy } from "../../dispatch/classes.ts";
import { directMethod, method, privateMethod, readingCaller } from "../../dispatch/define.ts";
import { defaultText } from "../../dispatch/describe.ts";
import { selector } from "../../dispatch/dispatch.ts";
import { descendsFrom } from "../../dispatch/lookup.ts";
import type { RObject, Value } from "../../dispatch/model.ts";
import type { LookupCache, RModule } from "../../dispatch/modules.ts";
import { singletonClassFor } from "../../object/definitions.ts";
import { inspect } from "../../values/convert.ts";
import { isEqual } from "../../values/equality.ts";
import { raise, TypeErrorClass } from "../../values/exception.ts";
import { identityHash } from "../../values/hashing.ts";
import { visitOnce, type Visits } from "../../values/recursion.ts";
import { string } from "../../values/string.ts";
import type { VariableName } from "./copy.ts";
import { isIdentical, objectIdOf } from "./identity.ts";
import { variablesToInspect } from "./inspected-variables.ts";

const $match = selector("=~", 1);

/** Only a module has a `cache`, and `instanceof` would walk through all its singleton classes. */
function cacheOfModule(value: Value): LookupCache {
  return (value as RModule).cache ?? raise(TypeErrorClass, "class or module required");
}

method(Kernel, "class", 0, 0, classOf);
method(Kernel, "singleton_class", 0, 0, singletonClassFor);
directMethod(Kernel, "is_a? kind_of?", 1, function (_block, module) {
  return descendsFrom(classCacheOf(this), cacheOfModule(module));
});
method(Kernel, "instance_of?", 1, 1, (self, module) => classOf(self).cache === cacheOfModule(module));
method(Kernel, "nil?", 0, 0, () => false);
method(Kernel, "itself", 0, 0, (self) => self);
method(Kernel, "object_id", 0, 0, objectIdOf);
method(Kernel, "hash", 0, 0, identityHash);
method(Kernel, "eql?", 1, 1, isIdentical);
method(Kernel, "===", 1, 1, isEqual);
method(Kernel, "<=>", 1, 1, (self, other) => (isEqual(self, other) ? 0 : nil));
method(
  Kernel,
  "!~",
  1,
  1,
  readingCaller((self, other) => !truthy(callFrom(takeCaller(), self[$match], self, null, other))),
);
method(Kernel, "to_s", 0, 0, (self) => string(defaultText(self)));

privateMethod(Kernel, "instance_variables_to_inspect", 0, 0, () => nil);

const inspecting: Visits = [];

method(Kernel, "inspect", 0, 0, (self) => {
  const describe = (name: VariableName): string => ` ${name}=${inspect((self as RObject)[name]!)}`;
  const variables = visitOnce(inspecting, self, undefined, () =>
    variablesToInspect(self).map(describe).join(),
  );
  return string(`${defaultText(self).slice(0, -1)}${variables ?? " ..."}>`);
});
