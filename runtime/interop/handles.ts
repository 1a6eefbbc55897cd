// A Ruby object reaches JavaScript as a handle, whose prototypes mirror its classes and end in a Proxy that
// looks up methods as they are asked for.
import { classOf, dispatchClassOf } from "../dispatch/classes.ts";
import { moduleName } from "../dispatch/describe.ts";
import { findMethod } from "../dispatch/lookup.ts";
import type { RObject } from "../dispatch/model.ts";
import { RClass, RModule } from "../dispatch/modules.ts";
import { $new } from "../dispatch/selectors.ts";
import { findConstant } from "../object/constants.ts";
import { generalNew } from "../object/instantiate.ts";
import { callMissing } from "../object/missing.ts";
import { sendByName } from "../object/send.ts";
import { toS } from "../values/convert.ts";
import { ExceptionClass, RException } from "../values/exception.ts";
import { claimsMissing, isUserDefined } from "../values/probing.ts";
import { enterRuby, scriptFunction, type ScriptFunction } from "./calls.ts";
import { pair, rubyValues, toJavaScript } from "./convert.ts";
import { describeError } from "./errors.ts";
import { isIterable, iterate } from "./iteration.ts";

/** JavaScript sees no other core method, since the linker would then have to keep them all. */
const coreNames = [$new.description, "to_s"];

export function caller(receiver: RObject, name: string, isPublic = true): ScriptFunction {
  const body = findMethod(dispatchClassOf(receiver), name)?.body;
  return scriptFunction(
    (block, values) => sendByName(receiver, name, block, values, isPublic),
    !/\w=$|]=$/.test(name),
    body === generalNew ? findMethod(receiver as RClass, "initialize")?.body : body,
  );
}

function methodOf(receiver: RObject, name: string): ScriptFunction | undefined {
  const found = findMethod(dispatchClassOf(receiver), name);
  const isVisible =
    found?.visibility === "public" &&
    (isUserDefined(found.body) || found.originalName || found.isMember || coreNames.includes(name));
  if (isVisible) return caller(receiver, name);
  // Every promise asks its result for `then`.
  if (name !== "then" && enterRuby(() => claimsMissing(receiver, name, false)))
    return scriptFunction((block, values) => callMissing(receiver, name, block, values, "absent"), true);
}

/** A core constant has no location. */
export function constantOf(module: RModule, name: string): unknown {
  return enterRuby(() => {
    const entry = findConstant(module, name, false)?.entry;
    return entry?.location && !entry.isPrivate ? toJavaScript(entry.value!) : undefined;
  });
}

function memberOf(receiver: RObject | undefined, key: string | symbol): unknown {
  if (!receiver) return;
  if (key === Symbol.iterator && isIterable(receiver)) return () => iterate(receiver);
  if (key === "toString" && !(receiver instanceof RException))
    return () => enterRuby(() => toS(receiver).text);
  if (typeof key === "symbol" || key in Object.prototype) return;
  const constant = receiver instanceof RModule ? constantOf(receiver, key) : undefined;
  return constant === undefined ? methodOf(receiver, key) : constant;
}

function lookingUp(base: object): object {
  return new Proxy(Object.create(base), {
    get(target, key, handle) {
      const member = memberOf(rubyValues.get(handle), key);
      return member === undefined ? Reflect.get(target, key, handle) : member;
    },
    set(target, key, value, handle) {
      const writer =
        typeof key === "string" && (memberOf(rubyValues.get(handle), `${key}=`) as ScriptFunction);
      if (writer) writer(value ?? null, undefined);
      return !!writer || Reflect.set(target, key, value, handle);
    },
  });
}

const prototypes = new WeakMap<RClass, object>();

function prototypeOf(rubyClass: RClass): object {
  if (!prototypes.has(rubyClass)) {
    const { superclass } = rubyClass;
    const parent =
      superclass && rubyClass !== ExceptionClass
        ? prototypeOf(superclass)
        : lookingUp((superclass ? Error : Object).prototype);
    prototypes.set(
      rubyClass,
      Object.create(parent, { [Symbol.toStringTag]: { value: moduleName(rubyClass) } }),
    );
  }
  return prototypes.get(rubyClass)!;
}

function constructorFor(rubyClass: RClass): object {
  const prototype = prototypeOf(rubyClass);
  function construct(...values: unknown[]): unknown {
    const handle = caller(rubyClass, "new")(...values);
    // A JavaScript class may extend it.
    if (new.target && new.target !== construct) Object.setPrototypeOf(handle, new.target.prototype);
    return handle;
  }
  construct.prototype = Object.defineProperty(prototype, "constructor", { value: construct });
  Object.defineProperty(construct, "name", { value: moduleName(rubyClass) });
  Reflect.deleteProperty(construct, "length");
  return Object.setPrototypeOf(construct, lookingUp(Function.prototype));
}

export function handleFor(value: RObject): object {
  if (value instanceof RClass) return pair(value, constructorFor(value));
  const handle = Object.setPrototypeOf(
    value instanceof RException ? new Error() : {},
    prototypeOf(classOf(value)),
  );
  pair(value, handle);
  if (value instanceof RException) describeError(handle, value);
  return handle;
}
