// Calling a method by name, and asking whether one is there.
import { type Caller, callFrom, takeCaller } from "../../control/caller.ts";
import { forwardTo, Keywords } from "../../control/keywords.ts";
import { BasicObjectClass, dispatchClassOf, Kernel, nil, truthy } from "../../dispatch/classes.ts";
import {
  method,
  moduleFunction,
  privateMethod,
  rawMethod,
  readingCaller,
  withKeywords,
} from "../../dispatch/define.ts";
import { selector } from "../../dispatch/dispatch.ts";
import { findMethod } from "../../dispatch/lookup.ts";
import type { MaybeBlock, MethodFunction, Value } from "../../dispatch/model.ts";
import { resolve } from "../../object/resolution.ts";
import { sendByName } from "../../object/send.ts";
import { toMethodName } from "../../values/convert.ts";
import { ArgumentErrorClass, raise, unsupported } from "../../values/exception.ts";
import { RSymbol, symbol } from "../../values/symbol.ts";

const $respond_to_missing = selector("respond_to_missing?", 2);

function toMethodSymbol(given: Value): RSymbol {
  return given instanceof RSymbol ? given : symbol(toMethodName(given, "first"));
}

function sendFrom(
  caller: Caller | undefined,
  receiver: Value,
  { name }: RSymbol,
  block: MaybeBlock,
  values: Value[],
  publicOnly: boolean,
): Value {
  const rubyClass = dispatchClassOf(receiver);
  const found = caller?.findRefined?.(rubyClass, name) ?? findMethod(rubyClass, name);
  if (found && (!publicOnly || found.visibility === "public"))
    return callFrom(caller, found.body, receiver, block, ...forwardTo(found.body, values));
  return sendByName(receiver, name, block, values, publicOnly);
}

function sender(publicOnly: boolean): MethodFunction {
  return readingCaller(
    withKeywords<MethodFunction>(function (block, given, ...values) {
      const caller = takeCaller();
      if (given === undefined) raise(ArgumentErrorClass, "no method name given");
      const name = toMethodSymbol(given);
      if (caller?.findRefined) return sendFrom(caller, this, name, block, values, publicOnly);
      const resolution = resolve(this, name);
      const count = values.length;
      const isVisible = publicOnly ? resolution.isPublic : resolution.found !== undefined;
      if (!isVisible || resolution.readsCaller || (count > 0 && values[count - 1] instanceof Keywords))
        return sendFrom(caller, this, name, block, values, publicOnly);
      const callee = resolution.entryPoint(count);
      if (count === 0) return callee.call(this, block);
      return count === 1 ? callee.call(this, block, values[0]) : callee.call(this, block, ...values);
    }),
    ["match", "findRefined"],
  );
}

rawMethod(BasicObjectClass, "__send__", -1, sender(false));
rawMethod(Kernel, "send", -1, sender(false));
rawMethod(Kernel, "public_send", -1, sender(true));

function respondsInAnyWay(
  self: Value,
  given: Value,
  flag: Value | undefined,
  caller: Caller | undefined,
): boolean {
  const name = toMethodSymbol(given);
  const includesAll = flag !== undefined && truthy(flag);
  const { rubyClass, found, mayClaim } = resolve(self, name);
  const meant = caller?.findRefined?.(rubyClass, name.name) ?? found;
  if (meant && (includesAll || meant.visibility === "public")) return true;
  return mayClaim && truthy(self[$respond_to_missing](null, name, includesAll));
}

method(
  Kernel,
  "respond_to?",
  1,
  2,
  readingCaller(
    (self, given, flag) => {
      const caller = takeCaller();
      if (caller === undefined && flag === undefined && given instanceof RSymbol) {
        const { isPublic, mayClaim } = resolve(self, given);
        if (isPublic || !mayClaim) return isPublic;
      }
      return respondsInAnyWay(self, given, flag, caller);
    },
    ["findRefined"],
  ),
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
  readingCaller(() => runningName(false), ["method"]),
);
moduleFunction(
  Kernel,
  "__callee__",
  0,
  0,
  readingCaller(() => runningName(true), ["method"]),
);

// A plain `block_given?` is compiled in place.
moduleFunction(Kernel, "block_given?", 0, 0, () => unsupported("Calling block_given? indirectly"));
