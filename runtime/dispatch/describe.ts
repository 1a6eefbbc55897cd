// How objects are named in messages, without running any Ruby code.
import { classOf, main, nil } from "./classes.ts";
import type { Value } from "./model.ts";
import { RClass, RModule } from "./modules.ts";

const identity = Symbol();
let lastIdentity = 0;

/** A number that no other object has: the basis of `object_id`, `hash` and addresses. */
export function identityOf(object: object): number {
  // A WeakMap would leave the object's shape alone, but makes collecting garbage several times as slow.
  const marked = object as { [identity]?: number };
  if (!marked[identity]) Object.defineProperty(marked, identity, { value: (lastIdentity += 8) });
  return marked[identity]!;
}

export function addressOf(value: Value): string {
  const address = typeof value === "object" ? identityOf(value) : Math.abs(Number(value));
  return `0x${address.toString(16).padStart(16, "0")}`;
}

/** `Module#to_s` */
export function moduleName(module: RModule): string {
  const attached = (module as RClass).attached;
  if (attached)
    return `#<Class:${attached instanceof RModule ? moduleName(attached) : defaultText(attached)}>`;
  return module.name ?? defaultText(module);
}

export function className(value: Value): string {
  return moduleName(classOf(value));
}

/** `Kernel#to_s` */
export function defaultText(value: Value): string {
  return `#<${className(value)}:${addressOf(value)}>`;
}

/** "nil", "true", "false" or the class's name, as in "no implicit conversion of nil into String". */
export function typeName(value: Value): string {
  return value === nil ? "nil" : typeof value === "boolean" ? `${value}` : className(value);
}

/** As in "undefined method 'x' for an instance of Array". */
export function receiverName(value: Value, nameOf = moduleName): string {
  if (value === nil || typeof value === "boolean") return typeName(value);
  if (value === main) return "main";
  if (value instanceof RModule) return `${value instanceof RClass ? "class" : "module"} ${nameOf(value)}`;
  return typeof value === "object" && value.rubyClass.attached
    ? defaultText(value)
    : `an instance of ${nameOf(classOf(value))}`;
}
