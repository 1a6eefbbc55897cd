import { classOf, nil } from "../../dispatch/classes.ts";
import { selector } from "../../dispatch/dispatch.ts";
import type { Value } from "../../dispatch/model.ts";
import { $to_s } from "../../dispatch/selectors.ts";
import { ArrayClass, RArray } from "../../values/array.ts";
import { inspect, raiseWrongType, toS } from "../../values/convert.ts";
import { createError, raise, throwError } from "../../values/exception.ts";
import { formatFloat, RFloat } from "../../values/float.ts";
import { HashClass, RHash } from "../../values/hash.ts";
import { respondsTo } from "../../values/probing.ts";
import { RString, StringClass } from "../../values/string.ts";
import { RSymbol } from "../../values/symbol.ts";
import { floatText } from "./floats.ts";
import { GeneratorErrorClass, NestingErrorClass, RFragment } from "./json.ts";
import { gather, write, writeIfPlain, writeUnit } from "./output.ts";
import { unicodeText } from "./parser.ts";
import type { RState, Settings } from "./state.ts";

const $to_json = selector("to_json");
const $write = selector("write");

const comma = 0x2c;

function classText(value: Value): string {
  return inspect(classOf(value));
}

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

function writeFloat(float: RFloat, state: RState): void {
  const { value } = float;
  if (Number.isFinite(value) && value !== 0) write(value < 0 ? `-${floatText(-value)}` : floatText(value));
  else if (value === 0 || state.settings.allow_nan) write(formatFloat(value));
  else writeConverted(float, state, `${formatFloat(value)} not allowed in JSON`);
}

/** Writes what the `as_json` of a strict State makes of a value that JSON has no form for. */
function writeConverted(value: Value, state: RState, complaint: string): void {
  const { convert } = state;
  const converted = (state.settings.strict && convert ? convert : () => refuse(complaint, value))(
    value,
    false,
  );
  const isNested = converted instanceof RArray || converted instanceof RHash;
  writeValue(converted, isNested ? state : Object.assign(state.copy(), { convert: undefined }));
}

function writeKey(key: Value, state: RState): void {
  if (key instanceof RSymbol) return writeText(key.name, key, state.settings);
  if (key instanceof RString && key.rubyClass === StringClass) return writeString(key, state);
  if (state.settings.strict && !(key instanceof RString)) {
    const converted = state.convert?.call(undefined, key, true) ?? key;
    if (converted instanceof RString || converted instanceof RSymbol) return writeKey(converted, state);
    refuse(`${classText(converted)} not allowed as object key in JSON`, converted);
  }
  const text = key[$to_s](null);
  writeValue(text instanceof RString ? text : raiseWrongType(text, "String"), state);
}

function checkKeys(hash: RHash): void {
  const names = hash.keys().map((key) => toS(key).text);
  const repeated = names.find((name, index) => names.indexOf(name) < index);
  if (repeated !== undefined)
    refuse(`detected duplicate key ${inspect(new RString(repeated))} in ${inspect(hash)}`, hash);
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
    if (index > 0) writeUnit(comma);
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
  const entries = hash.entries.slice();
  if (state.refusesDuplicates) checkKeys(hash);
  write("{");
  let count = 0;
  for (let position = 0; position < entries.length; position += 2) {
    const key = entries[position];
    if (key === undefined) continue;
    if (count++ > 0) writeUnit(comma);
    if (lead) write(lead);
    writeKey(key, state);
    write(colon);
    writeValue(entries[position + 1]!, state);
  }
  const tail = ascend(settings, settings.object_nl);
  write(count === 0 ? "}" : `${tail}}`);
}

function writeOther(value: Value, state: RState): void {
  const { strict, depth } = state.settings;
  if (strict && !(value instanceof RSymbol) && !(value instanceof RFragment))
    return writeConverted(value, state, `${classText(value)} not allowed in JSON`);
  if (!respondsTo(value, $to_json)) return writeString(toS(value), state);
  const result = value[$to_json](null, state);
  state.settings.depth = depth;
  write(result instanceof RString ? unicodeText(result) : raiseWrongType(result, "String"));
}

/** As in Ruby, instances of the core classes themselves are written without a call of `to_json`. */
export function writeValue(value: Value, state: RState): void {
  if (typeof value !== "object") write(`${value}`);
  else if (value instanceof RString && value.rubyClass === StringClass) writeString(value, state);
  else if (value instanceof RHash && value.rubyClass === HashClass) writeHash(value, state);
  else if (value instanceof RArray && value.rubyClass === ArrayClass) writeArray(value, state);
  else if (value instanceof RFloat) writeFloat(value, state);
  else if (value === nil) write("null");
  else writeOther(value, state);
}

export function generate(value: Value, state: RState, writer = writeValue): RString {
  const { depth } = state.settings;
  try {
    return new RString(gather(() => writer(value, state)));
  } finally {
    state.settings.depth = depth;
  }
}

/** Gives `output` if there is one, and else the text. */
export function generateTo(output: Value = nil, value: Value, state: RState): Value {
  const text = generate(value, state);
  if (output !== nil) output[$write](null, text);
  return output === nil ? text : output;
}
