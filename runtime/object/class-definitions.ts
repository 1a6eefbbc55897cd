// `class` and `module`: finding or making the module, then running the body.
import { ClassClass, createClass, ObjectClass } from "../dispatch/classes.ts";
import { className } from "../dispatch/describe.ts";
import { selector } from "../dispatch/dispatch.ts";
import type { Value } from "../dispatch/model.ts";
import { RClass, RModule } from "../dispatch/modules.ts";
import { raise, TypeErrorClass } from "../values/exception.ts";
import {
  announceConstant,
  findConstant,
  ownConstant,
  storeConstant,
  toNamespace,
  unlessPrivate,
} from "./constants.ts";
import { singletonClassFor } from "./definitions.ts";
import { Scope } from "./scope.ts";

const $inherited = selector("inherited");

type Body = (self: RModule, scope: Scope) => Value;

/** `require "js"` lets a class of JavaScript's be a superclass. */
export const foreignSuperclasses: { adopt?(value: Value): RClass | undefined } = {};

export function toSuperclass(value: Value): RClass {
  if (!(value instanceof RClass)) {
    return (
      foreignSuperclasses.adopt?.(value) ??
      raise(
        TypeErrorClass,
        `superclass must be an instance of Class (given an instance of ${className(value)})`,
      )
    );
  }
  if (value.attached) raise(TypeErrorClass, "can't make subclass of singleton class");
  if (value === ClassClass) raise(TypeErrorClass, "can't make subclass of Class");
  return value;
}

function reopen(
  owner: RModule,
  name: string,
  isQualified: boolean,
  kind: "class" | "module",
): RModule | undefined {
  const found =
    owner === ObjectClass && kind === "class" ? findConstant(owner, name, true) : ownConstant(owner, name);
  if (!found) return;
  if (isQualified) unlessPrivate(owner, name, found);
  const { value, location } = found.entry;
  if (value instanceof RModule && value instanceof RClass === (kind === "class")) return value;
  raise(
    TypeErrorClass,
    `${name} is not a ${kind}${location ? `\n${location}: previous definition of ${name} was here` : ""}`,
  );
}

/** `parent` is the `A` of `class A::B`. */
export function defineClass(
  scope: Scope,
  parent: Value | null,
  name: string,
  superclass: Value | null,
  location: string,
  body: Body,
): Value {
  const owner = toNamespace(parent ?? scope.module);
  if (superclass !== null && !(superclass instanceof RClass)) superclass = toSuperclass(superclass);
  let rubyClass = reopen(owner, name, parent !== null, "class") as RClass | undefined;
  if (!rubyClass) {
    rubyClass = createClass(toSuperclass(superclass ?? ObjectClass));
    storeConstant(owner, name, rubyClass, location);
    announceConstant(owner, name);
    rubyClass.superclass![$inherited](null, rubyClass);
  } else if (superclass !== null && rubyClass.superclass !== superclass) {
    raise(TypeErrorClass, `superclass mismatch for class ${name}`);
  }
  return body(rubyClass, new Scope(rubyClass, scope));
}

export function defineModule(
  scope: Scope,
  parent: Value | null,
  name: string,
  location: string,
  body: Body,
): Value {
  const owner = toNamespace(parent ?? scope.module);
  let module = reopen(owner, name, parent !== null, "module");
  if (!module) {
    storeConstant(owner, name, (module = new RModule()), location);
    announceConstant(owner, name);
  }
  return body(module, new Scope(module, scope));
}

/** `class << object` */
export function openSingleton(scope: Scope, object: Value, body: Body): Value {
  const singleton = singletonClassFor(object);
  return body(singleton, new Scope(singleton, scope));
}
