// `dup` and `clone`, for any class that can supply a blank copy.
import { keywordsFor } from "../../control/keywords.ts";
import { includeModule, prependModule } from "../../dispatch/ancestry.ts";
import { classOf, nil, singletonOf } from "../../dispatch/classes.ts";
import { className } from "../../dispatch/describe.ts";
import { selector, setMethod } from "../../dispatch/dispatch.ts";
import type { MethodEntry, RObject, Value } from "../../dispatch/model.ts";
import { RClass, RModule } from "../../dispatch/modules.ts";
import { invalidateConstant } from "../../object/constants.ts";
import { aliasedBody, copiedEntry } from "../../object/copied-methods.ts";
import { raise, RException, TypeErrorClass } from "../../values/exception.ts";
import { freeze } from "../../values/frozen.ts";
import { symbol } from "../../values/symbol.ts";

const $initialize_clone = selector("initialize_clone");
const $initialize_dup = selector("initialize_dup");

export type VariableName = `@${string}`;

export function instanceVariableNames(value: Value): VariableName[] {
  const names = Object.keys(value).filter((key): key is VariableName => key[0] === "@");
  return names.filter((name) => (value as RObject)[name] !== undefined);
}

export function copyInstanceVariables(source: RObject, target: RObject): void {
  const keys = Object.keys(source) as VariableName[];
  for (let index = 0; index < keys.length; index++) {
    const key = keys[index];
    if (key.charCodeAt(0) === 0x40 && source[key] !== undefined) target[key] = source[key];
  }
}

function movedEntry(entry: MethodEntry, owner: RModule): MethodEntry {
  // An alias of a mixin's method, or of an inherited one, still goes on from where that stands.
  if (entry.definer && !(entry.definer === entry.owner && owner instanceof RClass))
    return { ...entry, owner, body: aliasedBody(entry.body!, entry.name, owner) };
  // Ruby defines a `def` afresh, under the name that it has now.
  const moved = { ...entry, owner, definer: undefined };
  return entry.body?.signature
    ? copiedEntry({ ...moved, originalName: undefined }, entry.name)
    : copiedEntry(moved);
}

/** Gives `target` the methods, constants, variables and mixins of `source`. */
export function copyModule(source: RModule, target: RModule, define = setMethod): void {
  const position = source.segment.indexOf(source);
  for (const module of source.segment.slice(position + 1).reverse()) includeModule(target, module);
  for (const module of source.segment.slice(0, position).reverse()) prependModule(target, module);
  for (const entry of source.methods.values()) (entry.body ? define : setMethod)(movedEntry(entry, target));
  for (const [name, entry] of source.constants) {
    if (entry.value === undefined && !entry.autoload) entry.load?.();
    target.constants.set(name, { ...source.constants.get(name)! });
    invalidateConstant(name);
  }
  target.classVariables = source.classVariables && new Map(source.classVariables);
  copyInstanceVariables(source, target);
}

function allocateLike(original: RObject): RObject {
  const { Instance } = classOf(original);
  return Instance
    ? (new Instance() as RObject)
    : raise(TypeErrorClass, `allocator undefined for ${className(original)}`);
}

function copyState(original: RObject, copy: RObject): void {
  copyInstanceVariables(original, copy);
  if (original instanceof RException) {
    const { message, cause, trace, backtrace, details } = original;
    Object.assign(copy, { message, cause, trace, backtrace, details: { ...details } });
  }
}

export function dupObject(original: RObject, copy = allocateLike(original)): RObject {
  copyState(original, copy);
  copy[$initialize_dup](null, original);
  return copy;
}

/** `freezes` is true, false, or nil to do as the original does. */
export function cloneObject(original: RObject, freezes: Value = nil, copy = allocateLike(original)): RObject {
  // A module's singleton class goes with it even under `dup`: see `Module#initialize_copy`.
  if (original.rubyClass.attached === original && !(original instanceof RModule)) {
    copyModule(original.rubyClass, singletonOf(copy));
  }
  copyState(original, copy);
  const initialize = copy[$initialize_clone];
  if (freezes === nil) initialize.call(copy, null, original);
  else initialize.call(copy, null, original, keywordsFor(initialize, [symbol("freeze")], [freezes]));
  return (freezes === nil ? !original.mutable : freezes) ? freeze(copy) : copy;
}
