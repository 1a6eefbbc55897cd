// The methods of JS::Object. Any other name is a method or a property of the JavaScript value.
import { BasicObjectClass, isKindOf, nil } from "../dispatch/classes.ts";
import { many, method, privateMethod } from "../dispatch/define.ts";
import { findMethod } from "../dispatch/lookup.ts";
import type { MaybeBlock, Value } from "../dispatch/model.ts";
import { RModule } from "../dispatch/modules.ts";
import { $to_f, $to_i } from "../dispatch/selectors.ts";
import { RArray } from "../values/array.ts";
import { toName } from "../values/convert.ts";
import { raise, TypeErrorClass } from "../values/exception.ts";
import { hashText, identityHash } from "../values/hashing.ts";
import { RString } from "../values/string.ts";
import { RSymbol } from "../values/symbol.ts";
import { outward, outwardArguments } from "./callbacks.ts";
import { applyScript, leaveRuby, type ScriptFunction } from "./calls.ts";
import { toRuby } from "./convert.ts";
import { foreign, ForeignClass, foreignText, RForeign } from "./foreign.ts";
import { awaitPromise } from "./tasks.ts";

type Properties = Record<PropertyKey, unknown>;

function read({ value }: RForeign, key: unknown): unknown {
  return leaveRuby(() => (value as Properties)[key as PropertyKey]);
}

function write({ value: target }: RForeign, key: unknown, value: Value): Value {
  leaveRuby(() => ((target as Properties)[key as PropertyKey] = outward(value)));
  return value;
}

function callable(value: unknown, name: string): ScriptFunction {
  return typeof value === "function"
    ? (value as ScriptFunction)
    : raise(TypeErrorClass, `${name} is not a function`);
}

function apply(callee: ScriptFunction, receiver: unknown, values: Value[], block: MaybeBlock): RForeign {
  return foreign(leaveRuby(() => applyScript(callee, receiver, outwardArguments(values, block))));
}

function has({ value }: RForeign, key: string): boolean {
  return value !== null && value !== undefined && leaveRuby(() => key in Object(value));
}

function textOf({ value }: RForeign): RString {
  return new RString(leaveRuby(() => foreignText(value)));
}

/** A number as it is, and anything else as text, for `to_i` and `to_f` to read. */
function numeralOf(self: RForeign): Value {
  return typeof self.value === "number" || typeof self.value === "bigint" ? toRuby(self.value) : textOf(self);
}

method(ForeignClass, "to_s inspect", 0, 0, textOf);
method(ForeignClass, "nil?", 0, 0, () => false);
method(ForeignClass, "is_a?", 1, 1, (self, module) =>
  module instanceof RModule ? isKindOf(self, module) : raise(TypeErrorClass, "class or module required"),
);

method(ForeignClass, "eql?", 1, 1, ({ value }, other) => other instanceof RForeign && value === other.value);
method(ForeignClass, "hash", 0, 0, (self) =>
  Object(self.value) === self.value ? identityHash(self) : hashText(String(self.value)),
);

method(ForeignClass, "await", 0, 0, awaitPromise);

/** These mean nothing without the rest of the library, so only `require "js"` adds them. */
export function defineAccess(): void {
  method(ForeignClass, "to_i", 0, 0, (self) => numeralOf(self)[$to_i](null));
  method(ForeignClass, "to_f", 0, 0, (self) => numeralOf(self)[$to_f](null));
  method(ForeignClass, "to_rb", 0, 0, ({ value }) => leaveRuby(() => toRuby(value)));
  method(ForeignClass, "typeof", 0, 0, ({ value }) => new RString(typeof value));
  method(ForeignClass, "==", 1, 1, ({ value }, other) => leaveRuby(() => value == outward(other)));
  method(ForeignClass, "strictly_eql?", 1, 1, ({ value }, other) => value === outward(other));

  method(ForeignClass, "[]", 1, 1, (self, key) => foreign(read(self, outward(key))));
  method(ForeignClass, "[]=", 2, 2, (self, key, value) => write(self, outward(key), value));
  method(
    ForeignClass,
    "to_a",
    0,
    0,
    ({ value }) => new RArray(leaveRuby(() => Array.from(value as unknown[], foreign))),
  );

  method(ForeignClass, "call", 0, many, (self, [name, ...values], block) => {
    const isName = name instanceof RSymbol || name instanceof RString;
    const property = isName ? read(self, outward(name)) : undefined;
    if (typeof self.value === "function" && typeof property !== "function")
      raise(TypeErrorClass, "call takes the name of a method; to call the function itself, use apply");
    return apply(callable(property, toName(name ?? nil)), self.value, values, block);
  });
  method(ForeignClass, "apply", 0, many, ({ value }, values, block) =>
    apply(callable(value, "the receiver"), undefined, values, block),
  );
  method(ForeignClass, "new", 0, many, ({ value }, values, block) =>
    foreign(leaveRuby(() => Reflect.construct(value as ScriptFunction, outwardArguments(values, block)))),
  );
  method(ForeignClass, "respond_to?", 1, 2, (self, name) => has(self, toName(name).replace(/[?=]$/, "")));

  privateMethod(ForeignClass, "method_missing", 1, many, (self, [selected, ...values], block) => {
    const [, name, suffix] = /^(.*?)((?<=\w)[?=]|)$/s.exec((selected as RSymbol).name)!;
    if (suffix === "=") return write(self, name, values[0]);
    if (!has(self, name))
      return findMethod(BasicObjectClass, "method_missing")!.body.call(self, block, selected, ...values);
    const property = read(self, name);
    const isRead = typeof property !== "function" && values.length === 0 && !block;
    const result = isRead ? foreign(property) : apply(callable(property, name), self.value, values, block);
    return suffix ? !!result.value : result;
  });
}
