// JavaScript's side of a Ruby class that extends one of its own: a real subclass, with a property for each method.
import { signatureOf } from "../../core/proc/signature.ts";
import { dispatchClassOf } from "../../dispatch/classes.ts";
import { moduleName } from "../../dispatch/describe.ts";
import { methodWatchers } from "../../dispatch/dispatch.ts";
import { findMethod } from "../../dispatch/lookup.ts";
import type { MethodFunction, RObject } from "../../dispatch/model.ts";
import type { RClass, RModule } from "../../dispatch/modules.ts";
import { isUserDefined } from "../../values/probing.ts";
import type { ScriptFunction } from "../calls.ts";
import { embedded, isPlainObject, pair, rubyValues, sharedFor } from "../convert.ts";
import { caller, constantOf } from "../handles.ts";
import { scriptSpelling } from "../spelling.ts";
import { keyFor, type Properties } from "./access.ts";
import { underWay } from "./subclasses.ts";
import { native } from "./view.ts";

const constructors = new WeakMap<RClass, ScriptFunction>();

/** For each class and singleton class: the prototype or constructor that has its methods. */
const holders = new Map<RClass, object>();

/** Primitives are left to the table, and so to any signature. */
function asView(value: unknown): unknown {
  return Object(value) === value || typeof value === "symbol" ? embedded(native(value)) : value;
}

/** JavaScript passes a method as many arguments as it likes. */
function argumentsFor(body: MethodFunction, given: unknown[]): unknown[] {
  const { minimum, maximum, hasKeywords } = signatureOf(body);
  const values = [...given];
  const last: unknown[] = [];
  if (maximum >= 0 && values.length > maximum && typeof values.at(-1) === "function") last.push(values.pop());
  if (hasKeywords && values.length > minimum && isPlainObject(values.at(-1))) {
    const entries = Object.entries(values.pop() as object);
    last.unshift(Object.fromEntries(entries.map(([key, value]) => [key, asView(value)])));
  }
  while (values.at(-1) === undefined && values.length > minimum) values.pop();
  values.length = Math.max(minimum, maximum < 0 ? values.length : Math.min(values.length, maximum));
  return [...Array.from(values, asView), ...last];
}

/** A static method also serves JavaScript's subclasses, and a constructor may call a method before it returns. */
function receiverOf(script: object, isStatic: boolean): RObject {
  const known = rubyValues.get(script);
  if (known) return known;
  if (isStatic && typeof script === "function") return receiverOf(Object.getPrototypeOf(script), true);
  if (isStatic || !underWay.object || !script) throw new TypeError("Illegal invocation");
  pair(underWay.object, script);
  return underWay.object;
}

function forwarder(name: string, isStatic: boolean): ScriptFunction {
  return function (this: object, ...given) {
    const receiver = receiverOf(this, isStatic);
    const body = findMethod(dispatchClassOf(receiver), name)?.body;
    return caller(receiver, name)(...(body ? argumentsFor(body, given) : given));
  };
}

function descriptorOf(holder: object | null, key: string): PropertyDescriptor | undefined {
  if (holder)
    return Object.getOwnPropertyDescriptor(holder, key) ?? descriptorOf(Object.getPrototypeOf(holder), key);
}

function publicBody(side: RClass, name: string): MethodFunction | undefined {
  const found = findMethod(side, name);
  return found?.visibility === "public" && isUserDefined(found.body) ? found.body : undefined;
}

/** A method's own name, and its JavaScript spelling or that of what it overrides. */
function keysOf(side: RClass, parent: Properties, name: string): string[] {
  const spelling = scriptSpelling(name);
  const isMarked = /[?!]$/.test(name);
  const key = isMarked ? spelling : (keyFor(parent, name) ?? spelling);
  return findMethod(side, key) || (isMarked && key in parent) ? [name] : [name, key];
}

function mirror(side: RClass, changed: string): void {
  const holder = holders.get(side)!;
  const parent = Object.getPrototypeOf(holder);
  const isStatic = typeof holder === "function";
  const name = changed.replace(/(?<=\w)=$/, "");
  if (/^(new|constructor|prototype)$/.test(name)) return;
  const [reader, writer] = [publicBody(side, name), publicBody(side, `${name}=`)];
  const keys = keysOf(side, parent, name);
  const inherited = keys.map((key) => descriptorOf(parent, key)).find(Boolean);
  // Frameworks read their settings from static properties.
  const isProperty =
    writer || (inherited ? typeof inherited.value !== "function" : isStatic && reader?.maximum === 0);
  for (const key of keys) {
    const accessors = {
      get: reader
        ? forwarder(name, isStatic)
        : function (this: object) {
            return Reflect.get(parent, key, this);
          },
      set: writer
        ? forwarder(`${name}=`, isStatic)
        : function (this: object, value: unknown) {
            Reflect.set(parent, key, value, this);
          },
    };
    const descriptor = isProperty ? accessors : { value: accessors.get, writable: true };
    if (reader || writer) Object.defineProperty(holder, key, { ...descriptor, configurable: true });
    else Reflect.deleteProperty(holder, key);
  }
}

function mirrorChange(module: RModule, name: string): void {
  for (const host of module.hosts as RClass[]) if (holders.has(host)) mirror(host, name);
}

function mirrorAll(side: RClass, holder: object): void {
  if (holders.size === 0) methodWatchers.push(mirrorChange);
  holders.set(side, holder);
  for (const { methods } of side.segment) for (const name of methods.keys()) mirror(side, name);
}

function createConstructor(rubyClass: RClass): ScriptFunction {
  const parent = sharedFor(rubyClass.superclass!) as ScriptFunction;
  function construct(...given: unknown[]): unknown {
    const body = publicBody(rubyClass.rubyClass, "new") ?? findMethod(rubyClass, "initialize")!.body;
    underWay.construction = { target: new.target, given: () => given };
    try {
      return caller(rubyClass, "new")(...argumentsFor(body, given));
    } finally {
      underWay.construction = undefined;
    }
  }
  Object.setPrototypeOf(construct, parent);
  Object.setPrototypeOf(construct.prototype, parent.prototype);
  Object.defineProperty(construct, "name", { value: moduleName(rubyClass) });
  constructors.set(rubyClass, construct);
  rubyValues.set(construct, rubyClass);
  mirrorAll(rubyClass, construct.prototype);
  mirrorAll(rubyClass.rubyClass, construct);
  return construct;
}

/** A class may first cross from its own body, so each crossing brings the constants that it has gained. */
export function subclassFor(rubyClass: RClass): ScriptFunction {
  const construct = constructors.get(rubyClass) ?? createConstructor(rubyClass);
  for (const name of rubyClass.constants.keys())
    if (!Object.hasOwn(construct, name))
      Object.defineProperty(construct, name, { get: () => constantOf(rubyClass, name), configurable: true });
  return construct;
}
