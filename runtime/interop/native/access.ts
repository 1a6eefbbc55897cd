// A Ruby call as the use of a JavaScript property: `text_content`, `text_content=`, `hidden?`, `add_event_listener(...)`.
import type { MaybeBlock, Value } from "../../dispatch/model.ts";
import { raise, TypeErrorClass } from "../../values/exception.ts";
import { RSymbol } from "../../values/symbol.ts";
import { outward, outwardArguments } from "../callbacks.ts";
import { applyScript, leaveRuby, type ScriptFunction } from "../calls.ts";
import { camelCase } from "../spelling.ts";
import { native, nativeStyle } from "./view.ts";

export type Properties = Record<PropertyKey, unknown>;

interface Use {
  /** The name without its `?` or `=`. */
  stem: string;
  suffix: string;
  /** The properties that it may mean, best first. Those with acronyms join as they are found. */
  keys: string[];
}

const uses = new Map<string, Use>();

function useOf(name: string): Use {
  if (!uses.has(name)) {
    const [, stem, suffix] = /^(.*?)((?<=\w)[?=]|)$/s.exec(name)!;
    const names = suffix === "?" ? [stem, `is_${stem}`, `has_${stem}`] : [stem];
    uses.set(name, { stem, suffix, keys: [...new Set(names.flatMap((each) => [each, camelCase(each)]))] });
  }
  return uses.get(name)!;
}

/** `innerHTML` for `inner_html` */
function keyIgnoringCase(holder: object | null, letters: string): string | undefined {
  if (!holder) return;
  const own = Object.getOwnPropertyNames(holder).find((key) => key.toLowerCase() === letters);
  return own ?? keyIgnoringCase(Object.getPrototypeOf(holder), letters);
}

/** The property of `holder` that a method's name means. */
export function keyFor(holder: Properties, name: string): string | undefined {
  const { stem, keys } = useOf(name);
  for (const key of keys) if (key in holder) return key;
  const found = stem.includes("_")
    ? keyIgnoringCase(holder, stem.replaceAll("_", "").toLowerCase())
    : undefined;
  if (found) keys.push(found);
  // A Proxy may give what it does not admit to having.
  return found ?? keys.find((key) => holder[key] !== undefined);
}

export function callNative(callee: unknown, receiver: unknown, values: Value[], block: MaybeBlock): unknown {
  return applyScript(callee as ScriptFunction, receiver, outwardArguments(values, block, nativeStyle));
}

function write(holder: object, key: PropertyKey, value: Value, receiver: unknown): Value {
  if (!Reflect.set(holder, key, outward(value, nativeStyle), receiver))
    raise(TypeErrorClass, `cannot set the property ${String(key)}`);
  return value;
}

/** Gives nothing if there is no such property. For `super`, `holder` is the prototype at which to start looking. */
export function access(
  receiver: unknown,
  name: string,
  values: Value[],
  block: MaybeBlock,
  holder: Properties = Object(receiver),
): Value | undefined {
  const { stem, suffix } = useOf(name);
  return leaveRuby(() => {
    const key = keyFor(holder, name);
    if (suffix === "=") return write(holder, key ?? camelCase(stem), values[0], receiver);
    if (key === undefined) return;
    const property = Reflect.get(holder, key, receiver);
    const isBare = values.length === 0 && !block;
    // `window.Date.now` reads the class, and `module.default` the export.
    const isRead = isBare && (typeof property !== "function" || /^([A-Z]|(default|constructor)$)/.test(stem));
    if (!isRead && typeof property !== "function") raise(TypeErrorClass, `${key} is not a function`);
    const result = isRead ? property : callNative(property, receiver, values, block);
    return suffix ? !!result : native(result);
  });
}

/** A Symbol also finds its camel case. Any other key means just itself. */
function indexFor(holder: object, key: Value): PropertyKey {
  if (!(key instanceof RSymbol)) return outward(key, nativeStyle) as PropertyKey;
  return key.name in holder || !(camelCase(key.name) in holder) ? key.name : camelCase(key.name);
}

export function readIndex(target: unknown, key: Value): Value {
  return leaveRuby(() => native((target as Properties)[indexFor(Object(target), key)]));
}

export function writeIndex(target: unknown, key: Value, value: Value): Value {
  return leaveRuby(() => write(Object(target), indexFor(Object(target), key), value, target));
}
