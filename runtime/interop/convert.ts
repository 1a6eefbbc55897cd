// The conversion table of docs/interop.md. Copies are filled from a work list, so that neither cycles nor
// depth matter.
import { RMethod } from "../core/proc/method.ts";
import { classOf, nil } from "../dispatch/classes.ts";
import { RObject, type Value } from "../dispatch/model.ts";
import { isLinked } from "../dispatch/reflection.ts";
import { $to_proc } from "../dispatch/selectors.ts";
import { ArrayClass, RArray } from "../values/array.ts";
import { RFloat } from "../values/float.ts";
import { HashClass, RHash } from "../values/hash.ts";
import { normalize } from "../values/integer.ts";
import { procOf, RProc } from "../values/proc.ts";
import { RString, StringClass } from "../values/string.ts";
import { RSymbol, symbol } from "../values/symbol.ts";
import { blockFor, functionFor, type ScriptFunction } from "./calls.ts";
import { explicitValue } from "./explicit.ts";
import { foreign, RForeign, wellFormed } from "./foreign.ts";
import { handleFor } from "./handles.ts";

/** What keeps its identity, in both directions. */
export const rubyValues = new WeakMap<object, RObject>();
export const scriptValues = new WeakMap<RObject, unknown>();

export function pair<Script extends object>(value: RObject, script: Script): Script {
  rubyValues.set(script, value);
  scriptValues.set(value, script);
  return script;
}

function isName(key: Value): boolean {
  return key instanceof RSymbol || key instanceof RString;
}

function mapToJson(this: Map<string, unknown>): object {
  return Object.fromEntries(this);
}

/** JSON.stringify would write any other Map as `{}`. */
function newMap(): Map<unknown, unknown> {
  return Object.defineProperty(new Map(), "toJSON", { value: mapToJson });
}

export function sharedFor(value: RObject): unknown {
  return (
    scriptValues.get(value) ?? (value instanceof RProc ? pair(value, functionFor(value)) : handleFor(value))
  );
}

/** `share` gives what stands for an object that is not copied. */
export function toJavaScript(root: Value, share = sharedFor): unknown {
  const copies = new Map<Value, object>();

  function convert(value: Value): unknown {
    if (typeof value !== "object") return value;
    if (value === nil) return null;
    if (value instanceof RFloat || value instanceof RForeign) return value.value;
    if (value instanceof RSymbol) return value.name;
    const rubyClass = classOf(value);
    if (rubyClass === StringClass) return wellFormed((value as RString).text);
    if (rubyClass === ArrayClass || rubyClass === HashClass) {
      if (!copies.has(value))
        copies.set(value, value instanceof RHash ? (value.keys().every(isName) ? {} : newMap()) : []);
      return copies.get(value);
    }
    return share(value instanceof RMethod ? (value[$to_proc](null) as RProc) : value);
  }

  const result = convert(root);
  for (const [source, copy] of copies) {
    if (source instanceof RArray) for (const item of source.items) (copy as unknown[]).push(convert(item));
    else {
      (source as RHash).forEach((key, value) =>
        copy instanceof Map
          ? copy.set(convert(key), convert(value))
          : // Assigning would take the key "__proto__" for something else.
            Object.defineProperties(
              copy,
              Object.getOwnPropertyDescriptors({ [convert(key) as string]: convert(value) }),
            ),
      );
    }
  }
  return result;
}

export function isPlainObject(value: unknown): boolean {
  const prototype = value && typeof value === "object" && Object.getPrototypeOf(value);
  return prototype === null ? value !== null : prototype === Object.prototype;
}

/** Tells the linker that Symbols can have names which the program does not spell out. */
export function keyToSymbol(key: string): RSymbol {
  return symbol(wellFormed(key));
}

/** Marks a Ruby value that is put among JavaScript's, for `toRuby` to leave as it is. */
export function embedded(value: Value): unknown {
  return value;
}

export function toRuby(root: unknown): Value {
  const copies = new Map<object, RArray | RHash>();

  function convert(value: unknown): Value {
    if (value === null || value === undefined) return nil;
    if (typeof value === "boolean") return value;
    // Adding zero turns -0 into 0.
    if (typeof value === "number") return Number.isSafeInteger(value) ? value + 0 : new RFloat(value);
    if (typeof value === "bigint") return normalize(value);
    if (typeof value === "string") return new RString(wellFormed(value));
    const known = rubyValues.get(value) ?? copies.get(value);
    if (known) return known;
    if (isLinked(embedded) && value instanceof RObject) return value;
    if (isLinked(explicitValue) && value instanceof Map && explicitValue(value)) return explicitValue(value)!;
    if (typeof value === "function") pair(procOf(blockFor(value as ScriptFunction)), value);
    else if (Array.isArray(value)) copies.set(value, new RArray());
    else if (value instanceof Map || isPlainObject(value)) copies.set(value, new RHash());
    else return foreign(value);
    return convert(value);
  }

  const result = convert(root);
  for (const [source, copy] of copies) {
    if (copy instanceof RArray) copy.items = Array.from(source as unknown[], convert);
    else if (source instanceof Map) for (const [key, value] of source) copy.set(convert(key), convert(value));
    else for (const [key, value] of Object.entries(source)) copy.set(keyToSymbol(key), convert(value));
  }
  return result;
}
