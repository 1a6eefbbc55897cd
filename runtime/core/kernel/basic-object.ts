import { checkArity } from "../../control/arguments.ts";
import { takeCaller } from "../../control/caller.ts";
import { forwardTo } from "../../control/keywords.ts";
import { BasicObjectClass, classOf, nil, truthy } from "../../dispatch/classes.ts";
import {
  directMethod,
  many,
  method,
  privateMethod,
  readingCaller,
  withKeywords,
} from "../../dispatch/define.ts";
import type { MaybeBlock, Value } from "../../dispatch/model.ts";
import type { RModule } from "../../dispatch/modules.ts";
import { $equal } from "../../dispatch/selectors.ts";
import { singletonClassFor } from "../../object/definitions.ts";
import type { Definee } from "../../object/scope.ts";
import { LocalJumpErrorClass, raise } from "../../values/exception.ts";
import { evalUnder } from "../binding/eval.ts";
import { isIdentical, isImmediate, objectIdOf } from "./identity.ts";

privateMethod(BasicObjectClass, "initialize", 0, 0, () => nil);
privateMethod(BasicObjectClass, "singleton_method_added", 1, 1, () => nil);
privateMethod(BasicObjectClass, "singleton_method_removed", 1, 1, () => nil);
privateMethod(BasicObjectClass, "singleton_method_undefined", 1, 1, () => nil);

method(BasicObjectClass, "== equal?", 1, 1, isIdentical);
directMethod(BasicObjectClass, "!=", 1, function (_block, other) {
  // A call of their own, for the reason that `slotsOf` gives.
  if (typeof this === "number") return !truthy(this[$equal](null, other));
  return !truthy(this[$equal](null, other));
});
method(BasicObjectClass, "!", 0, 0, (self) => !truthy(self));
method(BasicObjectClass, "__id__", 0, 0, objectIdOf);

/** Makes the singleton class only if something is defined in it. */
export class SingletonDefinee implements Definee {
  visibility: Definee["visibility"] = "public";

  constructor(readonly object: Value) {}

  get module(): RModule {
    return singletonClassFor(this.object);
  }
}

/** Runs a block with another `self`. `values` may end in `Keywords`. */
export function runUnder(boundSelf: Value, boundDefinee: Definee, block: MaybeBlock, values: Value[]): Value {
  if (!block) raise(LocalJumpErrorClass, "no block given");
  return block.apply({ boundSelf, boundDefinee }, forwardTo(block, values));
}

method(
  BasicObjectClass,
  "instance_exec",
  0,
  many,
  withKeywords((self, values, block) => runUnder(self, new SingletonDefinee(self), block, values)),
);

method(
  BasicObjectClass,
  "instance_eval",
  0,
  many,
  readingCaller(
    (self, values, block) => {
      const caller = takeCaller();
      checkArity(values.length, block ? 0 : 1, block ? 0 : 3);
      const definee = new SingletonDefinee(self);
      if (block) return runUnder(self, definee, block, [self]);
      return evalUnder(caller, self, isImmediate(self) ? classOf(self) : definee.module, values, definee);
    },
    ["binding", "code"],
  ),
);
