// Twins of the methods that run another method, or a block under another `self`.
import { forwardTo } from "../../control/keywords.ts";
import { type Steps, steps } from "../../control/suspension.ts";
import { dispatchClassOf } from "../../dispatch/classes.ts";
import { findMethod } from "../../dispatch/lookup.ts";
import type { Block, MaybeBlock, MethodFunction, Value } from "../../dispatch/model.ts";
import type { RClass } from "../../dispatch/modules.ts";
import { instantiating } from "../../object/instantiate.ts";
import { RString } from "../../values/string.ts";
import { RSymbol } from "../../values/symbol.ts";
import { SingletonDefinee } from "../kernel/basic-object.ts";
import type { RMethod } from "../proc/method.ts";
import { type CoreTwin, coreTwins, iterator, plainly, twin } from "./registry.ts";

function invoking(callee: MethodFunction, receiver: Value, block: MaybeBlock, values: Value[]): Steps {
  return steps(callee, receiver, block, ...forwardTo(callee, values));
}

function sending(publicOnly: boolean): CoreTwin<Value> {
  return (self, values, block, plain) => {
    const [given] = values;
    const name = given instanceof RSymbol ? given.name : given instanceof RString ? given.text : "";
    const found = findMethod(dispatchClassOf(self), name);
    const mayPause =
      found?.body.twin && !found.body.readsCaller && (!publicOnly || found.visibility === "public");
    return mayPause
      ? invoking(found.body, self, block, values.slice(1))
      : plainly(self, values, block, plain);
  };
}

twin(coreTwins, "__send__", "BasicObject", sending(false));
twin(coreTwins, "send", "Kernel", sending(false));
twin(coreTwins, "public_send", "Kernel", sending(true));

function under(self: Value, values: Value[], block: Block): Steps {
  return steps(
    block,
    { boundSelf: self, boundDefinee: new SingletonDefinee(self) },
    ...forwardTo(block, values),
  );
}

twin(coreTwins, "instance_exec", "BasicObject", iterator(under));

twin(
  coreTwins,
  "instance_eval",
  "BasicObject",
  iterator((self, values, block, plain) =>
    values.length > 0 ? plainly(self, values, block, plain) : under(self, [self], block),
  ),
);

twin<RMethod>(coreTwins, "call === []", "Method", ({ reference, receiver }, values, block) =>
  invoking(reference.body, receiver, block, values),
);

twin<RClass>(coreTwins, "new", "Class", (self, values, block) => instantiating.call(self, block, ...values));
