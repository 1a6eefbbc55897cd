// What happens when a call finds no method, or the wrong number of arguments.
import { wrongArity } from "../control/arguments.ts";
import { invoke } from "../control/keywords.ts";
import { BasicObjectClass, dispatchClassOf, nil, truthy } from "../dispatch/classes.ts";
import { rawMethod, withKeywords } from "../dispatch/define.ts";
import { moduleName, receiverName } from "../dispatch/describe.ts";
import { hooks, setHooks } from "../dispatch/hooks.ts";
import { findMethod } from "../dispatch/lookup.ts";
import type { MaybeBlock, MethodFunction, Value, Visibility } from "../dispatch/model.ts";
import type { RModule } from "../dispatch/modules.ts";
import { isLinked } from "../dispatch/reflection.ts";
import { $method_missing, $ownName } from "../dispatch/selectors.ts";
import {
  ArgumentErrorClass,
  NameErrorClass,
  NoMethodErrorClass,
  raise,
  type RException,
} from "../values/exception.ts";
import { isUserDefined } from "../values/probing.ts";
import { RString } from "../values/string.ts";
import { RSymbol, symbol } from "../values/symbol.ts";

/** Why `method_missing` was last called, which decides the error if the default one is reached. */
type Reason = Visibility | "absent" | "variable" | "super";
let lastReason: Reason = "absent";
/** Whether a private method would have answered that call. */
let wasPrivateCall = false;

export function isPrivateCall({ details }: RException): boolean {
  return truthy(details.isPrivateCall ?? nil);
}

export function callMissing(
  receiver: Value,
  name: string,
  block: MaybeBlock,
  values: Value[],
  reason: Reason,
  isOwn = reason === "super",
): Value {
  lastReason = reason;
  if (isLinked(isPrivateCall)) wasPrivateCall = isOwn;
  const handler = receiver[$method_missing];
  if (handler.isStub) raiseMissing(receiver, name, values);
  return invoke(handler, receiver, block, [symbol(name), ...values]);
}

/** Stands in for a method that is not there. */
export function missingMethod(name: string, reason: Reason): MethodFunction {
  return withKeywords<MethodFunction>(function (block, ...values) {
    return callMissing(this, name, block, values, reason);
  });
}

/** A module may override `name`. Looking that up without a selector keeps the core method out of bundles. */
function chosenName(module: RModule): string {
  if (!isUserDefined(module[$ownName])) return moduleName(module);
  const body = findMethod(module.rubyClass, $ownName.description!)?.body;
  const name = body?.minimum === 0 && body.signature ? body.call(module, null) : undefined;
  return name instanceof RString ? name.text : moduleName(module);
}

function raiseMissing(receiver: Value, name: string, values: Value[]): never {
  const reason = lastReason;
  lastReason = "absent";
  const problem =
    reason === "absent"
      ? `undefined method '${name}'`
      : reason === "variable"
        ? `undefined local variable or method '${name}'`
        : reason === "super"
          ? `super: no superclass method '${name}'`
          : `${reason} method '${name}' called`;
  raise(
    reason === "variable" ? NameErrorClass : NoMethodErrorClass,
    `${problem} for ${receiverName(receiver, chosenName)}`,
    {
      name: symbol(name),
      receiver,
      arguments: values,
      ...(isLinked(isPrivateCall) && { isPrivateCall: wasPrivateCall }),
    },
  );
}

/** Stands in for a method that the linker found no way to. */
export function prunedMethod(): MethodFunction {
  return () => {
    throw new Error("Rubellite left out code that this program needs. That is its bug: turn pruning off.");
  };
}

rawMethod(
  BasicObjectClass,
  "method_missing",
  -1,
  function (_block, name, ...values) {
    if (!(name instanceof RSymbol)) raise(ArgumentErrorClass, "no method name given");
    raiseMissing(this, name.name, values);
  },
  "private",
);

/** The linker keeps this only if some call can fail. */
export const callFailures: Pick<typeof hooks, "missing" | "wrongCount"> = {
  wrongCount: (method, given) => wrongArity(given, method.minimum!, method.maximum, "", method),
  missing(receiver, name, call, isOwn, hidden) {
    const [block, ...values] = call;
    // JS looks a method up before it evaluates the arguments, and one of those may have defined it.
    const found = hidden ?? findMethod(dispatchClassOf(receiver), name);
    if (
      found &&
      (isOwn ||
        found.visibility === "public" ||
        (found.visibility === "protected" && hooks.allowsProtected?.(found)))
    ) {
      return invoke(found.body, receiver, block, values);
    }
    // Only a lone identifier is compiled to a call on self that leaves out the block.
    const reason = hidden?.visibility ?? (isOwn && call.length === 0 ? "variable" : "absent");
    return callMissing(receiver, name, block, values, reason, isOwn);
  },
};
setHooks(callFailures);
