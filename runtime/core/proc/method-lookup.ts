// Getting a Method or UnboundMethod, and binding one.
import { type Caller, takeCaller } from "../../control/caller.ts";
import { invoke } from "../../control/keywords.ts";
import { dispatchClassOf, isKindOf, Kernel, ModuleClass, nil, truthy } from "../../dispatch/classes.ts";
import { many, method, readingCaller, withKeywords } from "../../dispatch/define.ts";
import { moduleName } from "../../dispatch/describe.ts";
import { selector } from "../../dispatch/dispatch.ts";
import { ancestorsOf, findMethodAmong } from "../../dispatch/lookup.ts";
import type { Value } from "../../dispatch/model.ts";
import { RClass, type RModule } from "../../dispatch/modules.ts";
import { reachesAnyName } from "../../dispatch/reflection.ts";
import { raiseUndefinedMethod } from "../../object/definitions.ts";
import { missingMethod } from "../../object/missing.ts";
import { inspect, toMethodName } from "../../values/convert.ts";
import { NameErrorClass, raise, TypeErrorClass } from "../../values/exception.ts";
import { tryCall } from "../../values/probing.ts";
import { symbol } from "../../values/symbol.ts";
import {
  definerOf,
  MethodClass,
  type MethodReference,
  methodToProc,
  referTo,
  RMethod,
  RUnboundMethod,
  UnboundMethodClass,
} from "./method.ts";

const $respond_to_missing = selector("respond_to_missing?");

function refuse(module: RModule, name: string, hidden?: MethodReference): never {
  if (!hidden) raiseUndefinedMethod(module, name);
  const kind = module instanceof RClass ? "class" : "module";
  raise(NameErrorClass, `method '${name}' for ${kind} '${moduleName(module)}' is ${hidden.visibility}`, {
    name: symbol(name),
    receiver: module,
  });
}

function referAs(caller: Caller | undefined, origin: RModule, name: string): MethodReference | undefined {
  const refined = caller?.findRefined?.(origin, name);
  return refined ? { ...refined, origin } : referTo(origin, name);
}

function methodOf(receiver: Value, given: Value, publicOnly: boolean): RMethod {
  const caller = takeCaller();
  const name = toMethodName(given);
  const origin = dispatchClassOf(receiver);
  const found = referAs(caller, origin, name);
  if (found && (!publicOnly || found.visibility === "public")) return new RMethod(found, receiver);
  if (found || !truthy(tryCall(receiver, $respond_to_missing, symbol(name), !publicOnly) ?? nil))
    refuse(origin, name, found);
  const body = missingMethod(name, "absent");
  return new RMethod({ name, owner: origin, origin, visibility: "public", body, isMissing: true }, receiver);
}

method(
  Kernel,
  "method",
  1,
  1,
  readingCaller((self, name) => methodOf(self, name, false), ["findRefined"]),
);
method(
  Kernel,
  "public_method",
  1,
  1,
  readingCaller((self, name) => methodOf(self, name, true), ["findRefined"]),
);

method(Kernel, "singleton_method", 1, 1, (self, given) => {
  const name = toMethodName(given);
  const origin = dispatchClassOf(self);
  if (origin.attached && findMethodAmong(origin.segment, name))
    return new RMethod(referTo(origin, name)!, self);
  raise(NameErrorClass, `undefined singleton method '${name}' for '${inspect(self)}'`, {
    name: symbol(name),
    receiver: self,
  });
});

function instanceMethodOf(module: RModule, given: Value, publicOnly: boolean): RUnboundMethod {
  const caller = takeCaller();
  const name = toMethodName(given);
  const found = referAs(caller, module, name);
  return found && (!publicOnly || found.visibility === "public")
    ? new RUnboundMethod(found)
    : refuse(module, name, found);
}

method(
  ModuleClass,
  "instance_method",
  1,
  1,
  readingCaller((self, name) => instanceMethodOf(self, name, false), ["findRefined"]),
);
method(
  ModuleClass,
  "public_instance_method",
  1,
  1,
  readingCaller((self, name) => instanceMethodOf(self, name, true), ["findRefined"]),
);

function superReference(reference: MethodReference): MethodReference | undefined {
  const { name, originalName, origin, isMissing, owner, from } = reference;
  if (isMissing) return;
  reachesAnyName("module");
  const ancestors = ancestorsOf(origin);
  const start = ancestors.indexOf(owner, from);
  const next = Math.max(start, ancestors.indexOf(definerOf(reference), Math.max(start, 0))) + 1;
  const found = findMethodAmong(ancestors, originalName ?? name, next);
  return found && { ...found, origin, from: next };
}

method(MethodClass, "super_method", 0, 0, ({ reference, receiver }) => {
  const found = superReference(reference);
  return found ? new RMethod(found, receiver) : nil;
});

method(UnboundMethodClass, "super_method", 0, 0, ({ reference }) => {
  const found = superReference(reference);
  return found ? new RUnboundMethod(found) : nil;
});

method(
  MethodClass,
  "call === []",
  0,
  many,
  withKeywords((self, values, block) => invoke(self.reference.body, self.receiver, block, values)),
);
method(MethodClass, "to_proc", 0, 0, methodToProc);
method(MethodClass, "receiver", 0, 0, (self) => self.receiver);
method(MethodClass, "unbind", 0, 0, (self) => new RUnboundMethod(self.reference));

function checkBindable({ owner }: MethodReference, receiver: Value): void {
  if (!(owner instanceof RClass) || isKindOf(receiver, owner)) return;
  raise(
    TypeErrorClass,
    owner.attached
      ? "singleton method called for a different object"
      : `bind argument must be an instance of ${moduleName(owner)}`,
  );
}

method(UnboundMethodClass, "bind", 1, 1, ({ reference }, receiver) => {
  checkBindable(reference, receiver);
  return new RMethod({ ...reference, origin: dispatchClassOf(receiver) }, receiver);
});

method(
  UnboundMethodClass,
  "bind_call",
  1,
  many,
  withKeywords(({ reference }, [receiver, ...values], block) => {
    checkBindable(reference, receiver);
    return invoke(reference.body, receiver, block, values);
  }),
);
