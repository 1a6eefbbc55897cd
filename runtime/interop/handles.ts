// A Ruby object reaches JavaScript as a handle, whose prototypes mirror its classes and end in a Proxy that
// looks up methods as they are asked for.
import { RData, RStruct } from "../core/struct/record.ts";
import { classOf, dispatchClassOf } from "../dispatch/classes.ts";
import { moduleName } from "../dispatch/describe.ts";
import { followedSelector } from "../dispatch/dispatch.ts";
import { findMethod } from "../dispatch/lookup.ts";
import type { RObject } from "../dispatch/model.ts";
import { RClass, RModule } from "../dispatch/modules.ts";
import { isLinked } from "../dispatch/reflection.ts";
import { findConstant } from "../object/constants.ts";
import { generalNew } from "../object/instantiate.ts";
import { callMissing } from "../object/missing.ts";
import { sendByName } from "../object/send.ts";
import { textOf } from "../values/convert.ts";
import { ExceptionClass, RException } from "../values/exception.ts";
import { claimsMissing, isUserDefined } from "../values/probing.ts";
import { appearance, stateProperty } from "./appearance.ts";
import { enterRuby, type ScriptFunction, scriptFunction } from "./calls.ts";
import { pair, rubyValues, toJavaScript } from "./convert.ts";
import { describeError } from "./errors.ts";
import { isIterable, iterate } from "./iteration.ts";
import { subclassFor } from "./native/mirrors.ts";
import { instanceFor, RExtension } from "./native/subclasses.ts";
import { rubySpellings } from "./spelling.ts";
import { typed } from "./types/calls.ts";
import { declareSignature } from "./types/shapes.ts";

/** JavaScript sees no other core method, since the linker would then have to keep them all. */
const coreNames = ["new", "to_s"];

// The model follows what JavaScript can call.
const $to_s = followedSelector("to_s");
const $to_h = followedSelector("to_h");
const $with = followedSelector("with");

export function caller(receiver: RObject, name: string, isPublic = true): ScriptFunction {
  const body = findMethod(dispatchClassOf(receiver), name)?.body;
  const call = scriptFunction(
    (block, values) => sendByName(receiver, name, block, values, isPublic),
    !/\w=$|]=$/.test(name),
    body === generalNew ? findMethod(receiver as RClass, "initialize")?.body : body,
  );
  return isLinked(declareSignature) ? typed(call, receiver, name) : call;
}

function methodOf(receiver: RObject, name: string): ScriptFunction | undefined {
  const found = findMethod(dispatchClassOf(receiver), name);
  const isVisible =
    found?.visibility === "public" &&
    (isUserDefined(found.body) ||
      found.originalName ||
      found.isMember ||
      coreNames.includes(name) ||
      ((receiver instanceof RStruct || receiver instanceof RData) && name === $to_h.description) ||
      (receiver instanceof RData && name === $with.description));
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
    return () => enterRuby(() => textOf(receiver, receiver[$to_s](null)).text);
  if (typeof key === "symbol" || key in Object.prototype) return;
  const constant = receiver instanceof RModule ? constantOf(receiver, key) : undefined;
  if (constant !== undefined) return constant;
  let method = methodOf(receiver, key);
  if (!method && key !== "then") for (const name of rubySpellings(key)) method ??= methodOf(receiver, name);
  return method;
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
        : lookingUp(superclass ? Error.prototype : appearance);
    const name = moduleName(rubyClass);
    // Test runners take whatever is tagged "Date" or "Set" for JavaScript's own.
    const value = name in globalThis ? `Ruby ${name}` : name;
    prototypes.set(rubyClass, Object.create(parent, { [Symbol.toStringTag]: { value } }));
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
  if (value instanceof RExtension) return instanceFor(value);
  if (value instanceof RClass)
    return value.prototype instanceof RExtension ? subclassFor(value) : pair(value, constructorFor(value));
  const prototype = prototypeOf(classOf(value));
  if (!(value instanceof RException)) return pair(value, Object.create(prototype, stateProperty));
  const handle = pair(value, Object.setPrototypeOf(new Error(), prototype));
  describeError(handle, value);
  return handle;
}
