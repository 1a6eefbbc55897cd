// The methods of JS::Native, beyond those of JS::Object. Any other name is JavaScript's.
import { enumeratorFor } from "../../core/enumerator/enumerator.ts";
import { BasicObjectClass, isKindOf, nil } from "../../dispatch/classes.ts";
import { many, method, privateMethod, undefineMethod } from "../../dispatch/define.ts";
import { findMethod } from "../../dispatch/lookup.ts";
import type { MaybeBlock, Value } from "../../dispatch/model.ts";
import { RModule } from "../../dispatch/modules.ts";
import { $each } from "../../dispatch/selectors.ts";
import { RArray } from "../../values/array.ts";
import { toName } from "../../values/convert.ts";
import { raise, TypeErrorClass } from "../../values/exception.ts";
import { RHash } from "../../values/hash.ts";
import { hashText, identityHash } from "../../values/hashing.ts";
import { procOf } from "../../values/proc.ts";
import { RString } from "../../values/string.ts";
import { RSymbol } from "../../values/symbol.ts";
import { outward, outwardArguments } from "../callbacks.ts";
import { leaveRuby, type ScriptFunction } from "../calls.ts";
import { keyToSymbol, scriptValues } from "../convert.ts";
import { foreign, foreignText, RForeign } from "../foreign.ts";
import { awaitPromise } from "../tasks.ts";
import { toTime } from "../types/marked.ts";
import { access, callNative, keyFor, readIndex, writeIndex } from "./access.ts";
import { IterableClass, native, NativeClass, nativeStyle, type RNative } from "./view.ts";

/** Ruby's own error for a name that JavaScript does not have either. */
export function raiseMissing(self: Value, name: Value, values: Value[], block: MaybeBlock): Value {
  return findMethod(BasicObjectClass, "method_missing")!.body.call(self, block, name, ...values);
}

function has({ value }: RNative, name: string): boolean {
  return leaveRuby(() => keyFor(Object(value), name) !== undefined);
}

function isInstance(value: Value, constructor: unknown): boolean {
  return leaveRuby(() => outward(value) instanceof (constructor as typeof Object));
}

function call({ value }: RNative, values: Value[], block: MaybeBlock): Value {
  if (typeof value === "function")
    return leaveRuby(() => native(callNative(value, undefined, values, block)));
  return access(value, "call", values, block) ?? raise(TypeErrorClass, "the receiver is not a function");
}

function toHash({ value }: RNative): RHash {
  const result = new RHash();
  for (const [key, part] of leaveRuby(() => Object.entries(value as object)))
    result.set(keyToSymbol(key), native(part));
  return result;
}

function toArray({ value }: RNative): RArray {
  return new RArray(leaveRuby(() => Array.from(value as unknown[], native)));
}

privateMethod(
  NativeClass,
  "method_missing",
  1,
  many,
  (self, [name, ...values], block) =>
    access(self.value, (name as RSymbol).name, values, block) ?? raiseMissing(self, name, values, block),
);
method(NativeClass, "respond_to?", 1, 2, (self, name) => has(self, toName(name)));
method(NativeClass, "[]", 1, 1, ({ value }, key) => readIndex(value, key));
method(NativeClass, "[]=", 2, 2, ({ value }, key, part) => writeIndex(value, key, part));

method(NativeClass, "call", 0, many, call);
method(NativeClass, "new", 0, many, ({ value }, values, block) =>
  leaveRuby(() =>
    native(Reflect.construct(value as ScriptFunction, outwardArguments(values, block, nativeStyle))),
  ),
);
method(NativeClass, "to_proc", 0, 0, (self) => {
  const proc = procOf((...values) => call(self, values, null));
  scriptValues.set(proc, self.value);
  return proc;
});
method(NativeClass, "await", 0, 0, (self) => {
  const result = awaitPromise(self);
  return result instanceof RForeign ? native(result.value) : result;
});
undefineMethod(NativeClass, "apply");

// A Hash can call this one, and `location.hash` gets past it.
privateMethod(NativeClass, "hash", 0, 0, (self) =>
  typeof self.value === "symbol" ? hashText(String(self.value)) : identityHash(self),
);
method(NativeClass, "is_a?", 1, 1, (self, kind) =>
  kind instanceof RModule ? isKindOf(self, kind) : isInstance(self, outward(kind)),
);
method(NativeClass, "===", 1, 1, ({ value }, other) =>
  typeof value === "function" && value.prototype ? isInstance(other, value) : value === outward(other),
);
method(NativeClass, "==", 1, 1, ({ value }, other) => value === outward(other));
method(
  NativeClass,
  "inspect",
  0,
  0,
  ({ value }) => new RString(`#<JS::Native ${leaveRuby(() => foreignText(value))}>`),
);
method(NativeClass, "tap", 0, 0, (self, block) => (block?.(self), self));

method(NativeClass, "to_js", 0, 0, ({ value }) => foreign(value));
method(NativeClass, "to_a", 0, 0, toArray);
method(NativeClass, "to_h", 0, 0, toHash);
method(NativeClass, "to_time", 0, 0, ({ value }) =>
  value instanceof Date ? toTime(value) : raise(TypeErrorClass, "the receiver is not a Date"),
);
method(NativeClass, "deconstruct_keys", 1, 1, (self, keys) => {
  if (!(keys instanceof RArray)) return toHash(self);
  const result = new RHash();
  for (const key of keys.items) {
    const found = key instanceof RSymbol && leaveRuby(() => keyFor(Object(self.value), key.name));
    if (found) result.set(key, readIndex(self.value, new RString(found)));
  }
  return result;
});

function sizeOf({ value }: RNative): number | undefined {
  const { length, size = length } = value as { length?: unknown; size?: unknown };
  return typeof size === "number" ? size : undefined;
}

method(IterableClass, "each", 0, 0, (self, block) => {
  if (!block) return enumeratorFor(self, $each, [], () => sizeOf(self) ?? nil);
  const iterator = leaveRuby(() => (self.value as Iterable<unknown>)[Symbol.iterator]());
  let isOpen = false;
  try {
    for (let step; !(step = leaveRuby(() => iterator.next())).done; isOpen = false) {
      isOpen = true;
      block(native(step.value));
    }
  } finally {
    if (isOpen) leaveRuby(() => iterator.return?.());
  }
  return self;
});
method(IterableClass, "size", 0, 0, (self) => sizeOf(self) ?? nil);
method(IterableClass, "empty?", 0, 0, (self) => (sizeOf(self) ?? toArray(self).items.length) === 0);
method(IterableClass, "last", 0, 0, (self) => toArray(self).items.at(-1) ?? nil);
method(IterableClass, "[]", 1, 1, (self, key) =>
  readIndex(self.value, typeof key === "number" && key < 0 ? key + (sizeOf(self) ?? 0) : key),
);
method(IterableClass, "deconstruct", 0, 0, toArray);
// A form and a select are iterable, but nobody means `flatten` or a block to take them apart.
method(IterableClass, "to_ary", 0, 0, (self) => ("nodeType" in (self.value as object) ? nil : toArray(self)));
