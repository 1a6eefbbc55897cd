// `Kernel#warn` and the Warning module.
import { readOptions } from "../../control/keyword-parameters.ts";
import { keywordsFor, keywordsToHash, popKeywords } from "../../control/keywords.ts";
import { includeModule } from "../../dispatch/ancestry.ts";
import { Kernel, nil, singletonOf, truthy } from "../../dispatch/classes.ts";
import { many, method, moduleFunction, singletonMethod, withKeywords } from "../../dispatch/define.ts";
import { selector } from "../../dispatch/dispatch.ts";
import type { Value } from "../../dispatch/model.ts";
import { specialGlobal } from "../../object/globals.ts";
import { writeToStandardError } from "../../object/streams.ts";
import { Warning, warningSettings } from "../../object/warnings.ts";
import { array, RArray } from "../../values/array.ts";
import { convert, raiseWrongType, toS } from "../../values/convert.ts";
import { ArgumentErrorClass, raise } from "../../values/exception.ts";
import { RHash } from "../../values/hash.ts";
import { toIndex } from "../../values/integer.ts";
import { RString, string } from "../../values/string.ts";
import { RSymbol, symbol } from "../../values/symbol.ts";
import { methodArity } from "../proc/signature.ts";
import { currentFrames } from "./location.ts";

const $to_sym = selector("to_sym");
const $warn = selector("warn");

const categories = ["deprecated", "experimental", "performance", "strict_unused_block"] as const;

function toCategory(value: Value): (typeof categories)[number] {
  if (!(value instanceof RSymbol)) raiseWrongType(value, "Symbol");
  return (
    categories.find((name) => name === value.name) ??
    raise(ArgumentErrorClass, `unknown category: ${value.name}`)
  );
}

function isSilenced(category: Value = nil): boolean {
  return category !== nil && !warningSettings[toCategory(category)];
}

includeModule(singletonOf(Warning), Warning);

method(Warning, "warn", 1, 2, (_self, message, options) => {
  if (!(message instanceof RString)) raiseWrongType(message, "String");
  if (!(options instanceof RHash && isSilenced(readOptions(options, "category")[0])))
    writeToStandardError(message);
  return nil;
});

singletonMethod(Warning, "[]", 1, 1, (_self, category) => warningSettings[toCategory(category)]);
singletonMethod(Warning, "[]=", 2, 2, (_self, category, flag) => {
  warningSettings[toCategory(category)] = truthy(flag);
  return flag;
});
singletonMethod(Warning, "categories", 0, 0, () => array(categories.map(symbol)));

function asLines(value: Value): string[] {
  return value instanceof RArray ? value.items.flatMap(asLines) : [toS(value).text.replace(/\n?$/, "\n")];
}

function placePrefix(uplevel: Value): string {
  if (uplevel === nil) return "";
  const level = toIndex(uplevel);
  if (level < 0) raise(ArgumentErrorClass, "negative level for uplevel option");
  // The first frame is that of `warn` itself.
  const frame = currentFrames()[level + 1];
  return `${frame ? `${frame.file}:${frame.line}: ` : ""}warning: `;
}

moduleFunction(
  Kernel,
  "warn",
  0,
  many,
  withKeywords((self, values) => {
    const keywords = popKeywords(values);
    const [uplevel = nil, given = nil] = keywords
      ? readOptions(keywordsToHash(keywords), "uplevel", "category")
      : [];
    const lines = warningSettings.verbose === nil ? [] : values.flatMap(asLines);
    if (lines.length === 0) return nil;
    const message = string(placePrefix(uplevel) + lines.join(""));
    const category =
      given === nil ? nil : convert(given, $to_sym, "Symbol", (value) => value instanceof RSymbol);
    if (isSilenced(category)) return nil;
    const handler = Warning[$warn];
    if (self === Warning) writeToStandardError(message);
    else if (methodArity(handler) === 1) handler.call(Warning, null, message);
    else handler.call(Warning, null, message, keywordsFor(handler, [symbol("category")], [category]));
    return nil;
  }),
);

specialGlobal(
  "$VERBOSE $-v $-w",
  () => warningSettings.verbose,
  (value) => (warningSettings.verbose = value === nil ? nil : truthy(value)),
);
specialGlobal("$-W", () => (warningSettings.verbose === nil ? 0 : warningSettings.verbose ? 2 : 1));
