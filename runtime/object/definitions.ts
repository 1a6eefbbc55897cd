// `def`, `alias` and `undef`, with the checks and hooks that Ruby gives them.
import { checked } from "../dispatch/arity.ts";
import { dispatchClassOf, nil, ObjectClass, singletonOf } from "../dispatch/classes.ts";
import { className, moduleName } from "../dispatch/describe.ts";
import { selector, setMethod } from "../dispatch/dispatch.ts";
import { findMethod } from "../dispatch/lookup.ts";
import type { FoundMethod, MethodEntry, MethodFunction, Selector, Value } from "../dispatch/model.ts";
import { RClass, RModule } from "../dispatch/modules.ts";
import { isLinked } from "../dispatch/reflection.ts";
import { toS } from "../values/convert.ts";
import { FrozenErrorClass, NameErrorClass, raise, TypeErrorClass } from "../values/exception.ts";
import { RFloat } from "../values/float.ts";
import { freeze } from "../values/frozen.ts";
import { frozenString, isInterned } from "../values/interning.ts";
import { RString } from "../values/string.ts";
import { RSymbol, symbol } from "../values/symbol.ts";
import { aliasedBody } from "./copied-methods.ts";
import { RRefinement } from "./refinements.ts";
import type { Definee } from "./scope.ts";
import { warn } from "./warnings.ts";

export const $method_added = selector("method_added");
export const $singleton_method_added = selector("singleton_method_added");
const $method_undefined = selector("method_undefined");
const $singleton_method_undefined = selector("singleton_method_undefined");

const alwaysPrivate = /^(initialize(_copy|_clone|_dup)?|respond_to_missing\?)$/;

/** `class << value` */
export function singletonClassFor(value: Value): RClass {
  if (value === nil || typeof value === "boolean") return dispatchClassOf(value);
  if (
    typeof value !== "object" ||
    value instanceof RSymbol ||
    value instanceof RFloat ||
    (value instanceof RString && isLinked(frozenString) && isInterned(value))
  ) {
    raise(TypeErrorClass, "can't define singleton");
  }
  const singleton = singletonOf(value);
  // A class's singleton class inherits class methods too, now that the program can see it.
  if (value instanceof RClass) singletonOf(singleton);
  return singleton;
}

export function checkModifiable(module: RModule): void {
  if (!isLinked(freeze) || module.mutable) return;
  const receiver = (module as RClass).attached ?? module;
  raise(FrozenErrorClass, `can't modify frozen ${className(receiver)}: ${toS(receiver).text}`, { receiver });
}

/** Calls `method_added` or its like, or for a singleton class the hook on its object. */
export function announceMethod(module: RModule, name: string, hook: Selector, singletonHook: Selector): void {
  const attached = (module as RClass).attached;
  (attached ?? module)[attached ? singletonHook : hook](null, symbol(name));
}

export function addMethod(entry: MethodEntry): void {
  checkModifiable(entry.owner);
  if (alwaysPrivate.test(entry.name) && !(entry.owner as RClass).attached) entry.visibility = "private";
  setMethod(entry);
  announceMethod(entry.owner, entry.name, $method_added, $singleton_method_added);
}

/** Defines a method with the visibility that `definee` currently gives. */
export function defineIn(
  { module, visibility }: Definee,
  name: string,
  body: MethodFunction,
  originalName?: string,
): RSymbol {
  const isFunction = visibility === "module_function";
  addMethod({ name, owner: module, visibility: isFunction ? "private" : visibility, body, originalName });
  if (isFunction) addMethod({ name, owner: singletonOf(module), visibility: "public", body });
  return symbol(name);
}

/** Compiled methods count their own arguments only if they take keywords. */
function checkedAs(signature: string, unchecked: MethodFunction): MethodFunction {
  const parameters = signature.slice(signature.lastIndexOf("|") + 1).match(/[^, ]+/g) ?? [];
  let minimum = 0;
  let maximum = 0;
  for (const parameter of parameters) {
    if (parameter[0] === "*") maximum = -Infinity;
    else if (parameter[0] !== "&") {
      maximum++;
      if (!parameter.endsWith("=")) minimum++;
    }
  }
  return checked(unchecked, minimum, Math.max(maximum, -1));
}

export function def(definee: Definee, name: string, signature: string, body: MethodFunction): RSymbol {
  body.signature = signature;
  return defineIn(definee, name, body.takesKeywords ? body : checkedAs(signature, body));
}

/** `def object.name` */
export function defOn(object: Value, name: string, signature: string, body: MethodFunction): RSymbol {
  return def({ module: singletonClassFor(object), visibility: "public" }, name, signature, body);
}

export function raiseUndefinedMethod(module: RModule, name: string): never {
  const kind = module instanceof RClass ? "class" : "module";
  raise(NameErrorClass, `undefined method '${name}' for ${kind} '${moduleName(module)}'`, {
    name: symbol(name),
    receiver: module,
  });
}

/** The method that `alias` or `private` means: in a module, it may also be one of Object's, or of what it refines. */
export function existingMethod(module: RModule, name: string): FoundMethod {
  return (
    findMethod(module, name) ??
    (module instanceof RRefinement ? findMethod(module.target, name) : undefined) ??
    (module instanceof RClass ? undefined : findMethod(ObjectClass, name)) ??
    raiseUndefinedMethod(module, name)
  );
}

export function aliasMethod(module: RModule, newName: string, oldName: string): Value {
  checkModifiable(module);
  const {
    body,
    visibility,
    owner,
    originalName = oldName,
    definer = owner,
  } = existingMethod(module, oldName);
  addMethod({
    name: newName,
    owner: module,
    visibility,
    body: aliasedBody(body, newName, module),
    originalName,
    definer,
  });
  return nil;
}

export function undefMethod(module: RModule, name: string): Value {
  checkModifiable(module);
  if (/^(object_id|__id__|__send__|initialize)$/.test(name))
    warn(`undefining '${name}' may cause serious problems`);
  const attached = (module as RClass).attached;
  if (!findMethod(module, name) && !(module instanceof RRefinement && findMethod(module.target, name)))
    raiseUndefinedMethod(attached instanceof RModule ? attached : module, name);
  setMethod({ name, owner: module, visibility: "public", body: undefined });
  announceMethod(module, name, $method_undefined, $singleton_method_undefined);
  return nil;
}
