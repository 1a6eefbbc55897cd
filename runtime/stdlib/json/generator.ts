import { ArrayClass, type RArray } from "../../core/array/array.ts";
import { createError, raise, throwError } from "../../core/exception/exception.ts";
import { HashClass, type RHash } from "../../core/hash/hash.ts";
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

function isPlain(text: string): boolean {
  for (let offset = 0; offset < text.length; offset++) {
    const unit = text.charCodeAt(offset);
    if (unit < 0x20 || unit === 0x22 || unit === 0x5c || unit >= 0xd800) return false;
  }
  return true;
}

function quoteText(text: string, source: Value, settings: Settings): string {
  let quoted = `"${text}"`;
  if (!isPlain(text)) {
    if (/\p{Cs}/u.test(text)) refuse("source sequence is illegal/malformed utf-8", source);
    quoted = JSON.stringify(text);
  }
  if (settings.script_safe) quoted = quoted.replace(/[/\u2028\u2029]/g, escapeUnit);
  return settings.ascii_only ? quoted.replace(/[^\0-\x7f]/g, escapeUnit) : quoted;
}

export function generateString(string: RString, { settings }: RState): string {
  return quoteText(unicodeText(string), string, settings);
}

/** The library's own notation, which keeps to decimals over a different range from `Float#to_s`. */
export function generateFloat(float: RFloat, { settings }: RState): string {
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

export function generateArray(array: RArray, state: RState): string {
  const { settings } = state;
  const lead = descend(settings, settings.array_nl);
  let text = "";
  for (let index = 0; index < array.items.length; index++) {
    text += (index === 0 ? lead : `,${lead}`) + generate(array.items[index], state);
  }
  const tail = ascend(settings, settings.array_nl);
  return array.items.length === 0 ? "[]" : `[${text}${tail}]`;
}

export function generateHash(hash: RHash, state: RState): string {
  const { settings } = state;
  const lead = descend(settings, settings.object_nl);
  const colon = `${settings.space_before}:${settings.space}`;
  const keys = hash.keys();
  const values = hash.values();
  let text = "";
  for (let index = 0; index < keys.length; index++) {
    const key = keys[index];
    const name =
      key instanceof RSymbol ? quoteText(key.name, key, settings) : generateString(toS(key), state);
    text += (index === 0 ? lead : `,${lead}`) + name + colon + generate(values[index], state);
  }
  const tail = ascend(settings, settings.object_nl);
  return keys.length === 0 ? "{}" : `{${text}${tail}}`;
}

function generateOther(value: Value, state: RState): string {
  if (state.settings.strict && !(value instanceof RSymbol))
    refuse(`${className(value)} not allowed in JSON`, value);
  if (!respondsTo(value, $to_json)) return generateString(toS(value), state);
  const result = value[$to_json](null, state);
  if (result instanceof RString) return unicodeText(result);
  raiseWrongType(result, "String");
}

/** As in Ruby, instances of the core classes themselves are written without a call of `to_json`. */
export function generate(value: Value, state: RState): string {
  if (typeof value !== "object") return `${value}`;
  const { rubyClass } = value;
  if (rubyClass === StringClass) return generateString(value as RString, state);
  if (rubyClass === HashClass) return generateHash(value as RHash, state);
  if (rubyClass === ArrayClass) return generateArray(value as RArray, state);
  if (value === nil) return "null";
  return value instanceof RFloat ? generateFloat(value, state) : generateOther(value, state);
}
