import "./state-methods.ts";
import { popOptions } from "../../control/keyword-parameters.ts";
import { includeModule } from "../../dispatch/ancestry.ts";
import {
  coreModule,
  expose,
  FalseClass,
  IntegerClass,
  Kernel,
  nil,
  NilClass,
  ObjectClass,
  TrueClass,
  truthy,
} from "../../dispatch/classes.ts";
import {
  constant,
  many,
  method,
  moduleFunction,
  privateMethod,
  singletonMethod,
} from "../../dispatch/define.ts";
import { selector } from "../../dispatch/dispatch.ts";
import type { Value } from "../../dispatch/model.ts";
import type { RClass, RModule } from "../../dispatch/modules.ts";
import { feature } from "../../loading/features.ts";
import { requireFeature } from "../../loading/require.ts";
import { ArrayClass, type RArray } from "../../values/array.ts";
import { toS, tryStr } from "../../values/convert.ts";
import { ArgumentErrorClass, raise } from "../../values/exception.ts";
import { FloatClass, RFloat } from "../../values/float.ts";
import { hash, HashClass, RHash } from "../../values/hash.ts";
import { frozenString } from "../../values/interning.ts";
import { respondsTo, tryCall } from "../../values/probing.ts";
import { attempt } from "../../values/rescue.ts";
import { RString, StringClass } from "../../values/string.ts";
import { symbol } from "../../values/symbol.ts";
import { createId } from "./additions.ts";
import { generate, generateTo, writeArray, writeHash, writeString, writeValue } from "./generator.ts";
import {
  GeneratorErrorClass,
  Json,
  JsonErrorClass,
  JsonExt,
  NestingErrorClass,
  ParserErrorClass,
} from "./json.ts";
import { readFile } from "./objects.ts";
import { optionsOf, parse } from "./parser.ts";
import { RState, type Settings, StateClass, stateFrom } from "./state.ts";

const $read = selector("read");
const $to_io = selector("to_io");
const $write = selector("write");

const pretty: Partial<Settings> = { indent: "  ", space: " ", object_nl: "\n", array_nl: "\n" };

/** The options of `parse!` and `load`, which accept NaN, and nesting to `deepest`, unless told otherwise. */
function lenient(given: RHash | undefined, deepest: Value): RHash {
  const options = hash([symbol("max_nesting"), deepest, symbol("allow_nan"), true]);
  for (const key of given?.keys() ?? []) options.set(key, given!.get(key)!);
  return options;
}

function generateWith(value: Value, options: Value | undefined, defaults?: Partial<Settings>): RString {
  return generate(value, stateFrom(options, defaults));
}

function parseOrGenerate(value: Value, options: Value | undefined): Value {
  const source = tryStr(value);
  return source ? parse(source, optionsOf(options)) : generateWith(value, options);
}

moduleFunction(Json, "parse", 1, 2, (_self, source, options) => parse(source, optionsOf(options)));
moduleFunction(Json, "parse!", 1, 2, (_self, source, options) =>
  parse(source, lenient(optionsOf(options), false)),
);
moduleFunction(Json, "generate unparse", 1, 2, (_self, value, options) => generateWith(value, options));
moduleFunction(Json, "fast_generate", 1, 2, (_self, value, options) =>
  generateWith(value, options, { max_nesting: 0 }),
);
moduleFunction(Json, "pretty_generate pretty_unparse", 1, 2, (_self, value, options) =>
  generateWith(value, options, pretty),
);
singletonMethod(Json, "[]", 1, 2, (_self, value, options) => parseOrGenerate(value, options));

function load(deepest: Value, source: Value, second: Value = nil, third?: Value): Value {
  const [callback, given] = second instanceof RHash && third === undefined ? [nil, second] : [second, third];
  const options = lenient(optionsOf(given), deepest);
  const text = tryStr(source) ?? tryCall(tryCall(source, $to_io) ?? source, $read) ?? source;
  const isBlank = text === nil || (text instanceof RString && text.text === "");
  if (isBlank && options.get(symbol("allow_blank")) !== false) return nil;
  if (!options.has(symbol("create_additions")) && !truthy(options.get(symbol("symbolize_names")) ?? nil))
    options.set(symbol("create_additions"), true);
  if (callback !== nil) options.set(symbol("on_load"), callback);
  return parse(text, options);
}

moduleFunction(Json, "load restore", 1, 3, (_self, source, second, third) =>
  load(100, source, second, third),
);
moduleFunction(Json, "unsafe_load", 1, 3, (_self, source, second, third) =>
  load(false, source, second, third),
);
moduleFunction(Json, "load_file", 1, 2, (_self, path, options) => parse(readFile(path), optionsOf(options)));
moduleFunction(Json, "load_file!", 1, 2, (_self, path, options) =>
  parse(readFile(path), lenient(optionsOf(options), false)),
);

moduleFunction(Json, "dump", 1, many, (_self, [value, ...rest]) => {
  const options = popOptions(rest);
  const output = rest.length > 0 && respondsTo(rest[0], $write) ? rest.shift() : undefined;
  const state = new RState({ max_nesting: 0, allow_nan: true }).configure(options);
  const limit = rest.find((candidate) => candidate !== nil);
  if (limit !== undefined) state.set("max_nesting", limit);
  return attempt(
    () => generateTo(output, value, state),
    NestingErrorClass,
    () => raise(ArgumentErrorClass, "exceed depth limit"),
  );
});

method(ParserErrorClass, "line", 0, 0, (self) => self["@line"] ?? nil);
method(ParserErrorClass, "column", 0, 0, (self) => self["@column"] ?? nil);
method(GeneratorErrorClass, "invalid_object", 0, 0, (self) => self["@invalid_object"] ?? nil);

singletonMethod(Json, "state", 0, 0, () => StateClass);
singletonMethod(Json, "create_id", 0, 0, () => createId());
singletonMethod(Json, "create_id=", 1, 1, (_self, name) => (Json["@create_id"] = name));

constant(Json, "JSON_LOADED", () => true);
constant(Json, "PRETTY_STATE_PROTOTYPE", () => new RState(pretty));
constant(Json, "VERSION", () => frozenString("2.18.0"));
constant(Json, "NaN", () => new RFloat(NaN));
constant(Json, "Infinity", () => new RFloat(Infinity));
constant(Json, "MinusInfinity", () => new RFloat(-Infinity));

/** `to_json` comes from a module, so that a class's own can call `super`. */
function mixInToJson(namespace: RModule, target: RClass, writer: typeof writeValue): void {
  const mixin = coreModule(target.name!, namespace);
  method(mixin, "to_json", 0, many, (self, [options]) => generate(self, stateFrom(options), writer));
  includeModule(target, mixin);
}

feature("json", () => {
  expose(Json, "JSON");
  expose(JsonErrorClass, "JSONError", Json);
  expose(ParserErrorClass, "ParserError", Json);
  expose(NestingErrorClass, "NestingError", Json);
  expose(GeneratorErrorClass, "GeneratorError", Json);
  const generator = coreModule("Generator", expose(JsonExt, "Ext", Json));
  Json.constants.set("State", { value: expose(StateClass, "State", generator) });
  const mixins = coreModule("GeneratorMethods", generator);
  mixInToJson(mixins, ObjectClass, (self, state) => writeString(toS(self), state));
  mixInToJson(mixins, StringClass, (self, state) => writeString(self as RString, state));
  mixInToJson(mixins, ArrayClass, (self, state) => writeArray(self as RArray, state));
  mixInToJson(mixins, HashClass, (self, state) => writeHash(self as RHash, state));
  for (const target of [IntegerClass, FloatClass, TrueClass, FalseClass, NilClass])
    mixInToJson(mixins, target, writeValue);
  privateMethod(Kernel, "JSON", 1, 2, (_self, value, options) => parseOrGenerate(value, options));
});

feature("json/ext json/pure", () => requireFeature("json"));
