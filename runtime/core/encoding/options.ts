// The options of `String#encode`.
import { nil, truthy } from "../../dispatch/classes.ts";
import type { Value } from "../../dispatch/model.ts";
import { $call, $index } from "../../dispatch/selectors.ts";
import { inspect, toStr } from "../../values/convert.ts";
import { ArgumentErrorClass, raise } from "../../values/exception.ts";
import type { RHash } from "../../values/hash.ts";
import { respondsTo } from "../../values/probing.ts";
import type { RString } from "../../values/string.ts";
import { RSymbol, symbol } from "../../values/symbol.ts";
import { isValid } from "../string/text.ts";

export interface ConversionOptions {
  replacesInvalid?: boolean;
  replacesUndefined?: boolean;
  replacement?: RString;
  /** Gives nil if it has no answer either. */
  fallback?: (character: RString) => Value;
  /** Characters that the target lacks become XML character references. */
  usesReferences?: boolean;
  /** Changes to the text on its way: newlines and XML escapes. */
  decorate?: (text: string) => string;
}

const entities: Record<string, string> = { "&": "amp", "<": "lt", ">": "gt", '"': "quot", "'": "apos" };

const escapeXml = (text: string, pattern: RegExp): string =>
  text.replace(pattern, (sign) => `&${entities[sign]};`);

const xmlDecorators = new Map<string, (text: string) => string>([
  ["text", (text) => escapeXml(text, /[&<>]/g)],
  ["attr", (text) => `"${escapeXml(text, /[&<>"']/g)}"`],
]);

export const unifyNewlines = (text: string): string => text.replace(/\r\n?/g, "\n");

const newlineDecorators = new Map<string, (text: string) => string>([
  ["universal", unifyNewlines],
  ["lf", unifyNewlines],
  ["crlf", (text) => text.replaceAll("\n", "\r\n")],
  ["cr", (text) => text.replaceAll("\n", "\r")],
]);

function choose<Choice>(choices: Map<string, Choice>, value: Value, option: string): Choice | undefined {
  if (value === nil) return;
  const name = value instanceof RSymbol ? value.name : "";
  return (
    choices.get(name) ??
    raise(ArgumentErrorClass, `unexpected value for ${option} option${name && `: ${name}`}`)
  );
}

function asksToReplace(value: Value, kind: string): boolean {
  if (value !== nil && value !== symbol("replace"))
    raise(ArgumentErrorClass, `unknown value for ${kind} character option`);
  return value !== nil;
}

export function readConversionOptions(hash: RHash | undefined): ConversionOptions {
  if (!hash) return {};
  const option = (name: string): Value => hash.get(symbol(name)) ?? nil;
  const xml = choose(xmlDecorators, option("xml"), "xml");
  const newline =
    choose(newlineDecorators, option("newline"), "newline") ??
    [...newlineDecorators].find(([name]) => truthy(option(`${name}_newline`)))?.[1];
  const options: ConversionOptions = {
    replacesInvalid: asksToReplace(option("invalid"), "invalid"),
    replacesUndefined: asksToReplace(option("undef"), "undefined"),
    usesReferences: xml !== undefined,
    decorate: xml && newline ? (text) => newline(xml(text)) : (xml ?? newline),
  };
  if (option("replace") !== nil) {
    const replacement = (options.replacement = toStr(option("replace")));
    if (!isValid(replacement)) {
      raise(
        ArgumentErrorClass,
        `replacement string is broken: ${inspect(replacement)} as ${replacement.encoding.name}`,
      );
    }
    options.replacesUndefined ||= !options.replacesInvalid;
  }
  const fallback = option("fallback");
  const key = [$index, $call].find((candidate) => respondsTo(fallback, candidate));
  if (key) options.fallback = (character) => fallback[key](null, character);
  return options;
}
