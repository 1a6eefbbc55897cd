// Calling a method by name, and asking whether one is there.
import { callFrom, takeCaller } from "../../control/caller.ts";
import { forwardTo } from "../../control/keywords.ts";
import { BasicObjectClass, dispatchClassOf, Kernel, nil, truthy } from "../../object/classes.ts";
import { toMethodName } from "../../object/convert.ts";
import {
  method,
  moduleFunction,
  privateMethod,
  rawMethod,
  readingCaller,
  withKeywords,
} from "../../object/define.ts";
import { selector } from "../../object/dispatch.ts";
import { findMethod } from "../../object/lookup.ts";
import type { MethodFunction, Value } from "../../object/model.ts";
import { sendByName } from "../../object/send.ts";
import { ArgumentErrorClass, raise, unsupported } from "../exception/exception.ts";
import { symbol } from "../symbol/symbol.ts";

const $respond_to_missing = selector("respond_to_missing?");

function sender(publicOnly: boolean): MethodFunction {
  return readingCaller(
    withKeywords<MethodFunction>(function (block, given, ...values) {
      const caller = takeCaller();
      if (given === undefined) raise(ArgumentErrorClass, "no method name given");
      const name = toMethodName(given, "first");
      const found =
        caller &&
        (caller.findRefined?.(dispatchClassOf(this), name) ?? findMethod(dispatchClassOf(this), name));
      if (found && (!publicOnly || found.visibility === "public")) {
        return callFrom(caller, found.body, this, block, ...forwardTo(found.body, values));
      }
      return sendByName(this, name, block, values, publicOnly);
    }),
  );
}

rawMethod(BasicObjectClass, "__send__", -1, sender(false));
rawMethod(Kernel, "send", -1, sender(false));
rawMethod(Kernel, "public_send", -1, sender(true));

method(
  Kernel,
  "respond_to?",
  1,
  2,
  readingCaller((self, given, flag) => {
    const caller = takeCaller();
    const name = toMethodName(given, "first");
    const includesAll = flag !== undefined && truthy(flag);
    const found =
      caller?.findRefined?.(dispatchClassOf(self), name) ?? findMethod(dispatchClassOf(self), name);
    if (found && (includesAll || found.visibility === "public")) return true;
    const fallback = self[$respond_to_missing];
    return !fallback.isStub && truthy(fallback.call(self, null, symbol(name), includesAll));
  }),
);

privateMethod(Kernel, "respond_to_missing?", 2, 2, () => false);

function runningName(asCalled: boolean): Value {
  const running = takeCaller()?.method;
  const name = (asCalled && running?.calledAs) || running?.entry?.name;
  return name ? symbol(name) : nil;
}

moduleFunction(
  Kernel,
  "__method__",
  0,
  0,
  readingCaller(() => runningName(false)),
);
moduleFunction(
  Kernel,
  "__callee__",
  0,
  0,
  readingCaller(() => runningName(true)),
);

// A plain `block_given?` is compiled in place.
moduleFunction(Kernel, "block_given?", 0, 0, () => unsupported("Calling block_given? indirectly"));
