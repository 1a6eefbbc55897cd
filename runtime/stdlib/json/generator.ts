import { ArrayClass, RArray } from "../../core/array/array.ts";
import { createError, raise, throwError } from "../../core/exception/exception.ts";
import { HashClass, RHash } from "../../core/hash/hash.ts";
import { formatFloat, RFloat } from "../../core/numeric/float.ts";
import { RString, StringClass } from "../../core/string/string.ts";
import { RSymbol } from "../../core/symbol/symbol.ts";
import { nil } from "../../object/classes.ts";
import { raiseWrongType, toS } from "../../object/convert.ts";
import { className } from "../../object/describe.ts";
import { selector } from "../../object/dispatch.ts";
import type { Value } from "../../object/model.ts";
import { respondsTo } from "../../object/send.ts";
import { GeneratorErrorClass, NestingErrorClass } from "./json.ts";
import { gather, write, writeIfPlain } from "./output.ts";
import { unicodeText } from "./parser.ts";
import type { RState, Settings } from "./state.ts";

const $to_json = selector("to_json");

function refuse(message: string, value: Value): never {
  const error = createError(GeneratorErrorClass, message);
  error["@invalid_object"] = value;
  throwError(error);
}

function escapeUnit(unit: string): string {
  return unit === "/" ? "\\/" : `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`;
}

function writeText(text: string, source: Value, settings: Settings): void {
  if (!settings.script_safe && writeIfPlain(text)) return;
  if (/\p{Cs}/u.test(text)) refuse("source sequence is illegal/malformed utf-8", source);
  let quoted = JSON.stringify(text);
  if (settings.script_safe) quoted = quoted.replace(/[/\u2028\u2029]/g, escapeUnit);
  write(settings.ascii_only ? quoted.replace(/[^\0-\x7f]/g, escapeUnit) : quoted);
}

export function writeString(string: RString, { settings }: RState): void {
  writeText(unicodeText(string), string, settings);
}

/** The library's own notation, which keeps to decimals over a different range from `Float#to_s`. */
function floatText(float: RFloat, { settings }: RState): string {
  const { value } = float;
  if (!Number.isFinite(value) && !settings.allow_nan)
    refuse(`${formatFloat(value)} not allowed in JSON`, float);
  const size = Math.abs(value);
  if (!Number.isFinite(value) || size === 0) return formatFloat(value);
  if (size < 1e-9 || (size >= 1e15 && Number.isInteger(value))) return value.toExponential();
  if (size >= 1e-6) return Number.isInteger(value) ? `${value}.0` : `${value}`;
  const [digits, exponent] = size.toExponential().replace(".", "").split("e-");
  return `${value < 0 ? "-" : ""}0.${"0".repeat(Number(exponent) - 1)}${digits}`;
}

/** Goes one level deeper, and gives what comes before each element there. */
function descend(settings: Settings, newline: string): string {
  if (settings.max_nesting !== 0 && settings.depth >= settings.max_nesting) {
    raise(
      NestingErrorClass,
      `nesting of ${settings.depth} is too deep. Did you try to serialize objects with circular references?`,
    );
  }
  settings.depth++;
  return settings.indent ? newline + settings.indent.repeat(settings.depth) : newline;
}

/** Comes back up a level, and gives what comes before the closing bracket. */
function ascend(settings: Settings, newline: string): string {
  settings.depth--;
  return newline && newline + settings.indent.repeat(settings.depth);
}

export function writeArray(array: RArray, state: RState): void {
  const { settings } = state;
  const lead = descend(settings, settings.array_nl);
  write("[");
  for (let index = 0; index < array.items.length; index++) {
    if (index > 0) write(",");
    if (lead) write(lead);
    writeValue(array.items[index], state);
  }
  const tail = ascend(settings, settings.array_nl);
  write(array.items.length === 0 ? "]" : `${tail}]`);
}

export function writeHash(hash: RHash, state: RState): void {
  const { settings } = state;
  const lead = descend(settings, settings.object_nl);
  const colon = `${settings.space_before}:${settings.space}`;
  const keys = hash.keys();
  const values = hash.values();
  write("{");
  for (let index = 0; index < keys.length; index++) {
    const key = keys[index];
    if (index > 0) write(",");
    if (lead) write(lead);
    if (key instanceof RSymbol) writeText(key.name, key, settings);
    else writeString(toS(key), state);
    write(colon);
    writeValue(values[index], state);
  }
  const tail = ascend(settings, settings.object_nl);
  write(keys.length === 0 ? "}" : `${tail}}`);
}

function writeOther(value: Value, state: RState): void {
  if (state.settings.strict && !(value instanceof RSymbol))
    refuse(`${className(value)} not allowed in JSON`, value);
  if (!respondsTo(value, $to_json)) return writeString(toS(value), state);
  const result = value[$to_json](null, state);
  write(result instanceof RString ? unicodeText(result) : raiseWrongType(result, "String"));
}

/** As in Ruby, instances of the core classes themselves are written without a call of `to_json`. */
export function writeValue(value: Value, state: RState): void {
  if (typeof value !== "object") write(`${value}`);
  else if (value instanceof RString && value.rubyClass === StringClass) writeString(value, state);
  else if (value instanceof RHash && value.rubyClass === HashClass) writeHash(value, state);
  else if (value instanceof RArray && value.rubyClass === ArrayClass) writeArray(value, state);
  else if (value instanceof RFloat) write(floatText(value, state));
  else if (value === nil) write("null");
  else writeOther(value, state);
}

export function generate(value: Value, state: RState, writer = writeValue): RString {
  return new RString(gather(() => writer(value, state)));
}
