// Upper, lower and title case. Ruby maps each character without regard to its neighbours.
import type { Value } from "../../dispatch/model.ts";
import { usAscii, utf8 } from "../../values/encoding.ts";
import { ArgumentErrorClass, raise } from "../../values/exception.ts";
import { RString } from "../../values/string.ts";
import { RSymbol } from "../../values/symbol.ts";
import { unitAt } from "../../values/utf8.ts";
import { codeAt, refuseDummy, textOfCodes } from "./codes.ts";
import { characters, isAscii, isValid } from "./text.ts";

export type Mapping = (text: string) => string;

/** What a method does to the first character, and to the others. */
export type Casing = [first: Mapping, rest: Mapping];

export const upper: Mapping = (text) => text.toUpperCase();

// JavaScript alone would give a final sigma at the end of a word.
export const lower: Mapping = (text) => (text.includes("Σ") ? text.replaceAll("Σ", "σ") : text).toLowerCase();

export function fold(character: string): string {
  if (character === "ı") return character;
  // Cherokee had capitals first, and folds to them.
  return /\p{Script=Cherokee}/u.test(character) ? upper(character) : lower(upper(lower(character)));
}

export function title(character: string): string {
  if (character < "\x80") return upper(character);
  // Georgian's capitals are for whole words only.
  if (/[\u1c90-\u1cbf]/.test(character)) return lower(character);
  if (!/\p{Changes_When_Titlecased}/u.test(character)) return character;
  // A digraph has a title case of its own just before its small letter, and so has Greek with a subscript iota.
  const code = lower(character).charCodeAt(0);
  const own = [code - 1, code + 8, code + 9]
    .map((candidate) => String.fromCharCode(candidate))
    .find((candidate) => /\p{Lt}/u.test(candidate) && lower(candidate) === lower(character));
  const titled = upper(character).replace(/(?<=\p{Lu}).+/u, lower);
  return own ?? (/.\u0345$/.test(character.normalize("NFD")) ? `${titled.slice(0, -1)}\u0345` : titled);
}

export function swap(character: string): string {
  const lowered = lower(character);
  const raised = upper(character);
  if (lowered === character) return raised;
  if (raised === character) return lowered;
  // A title-case letter stands for a capital and a small letter, and each is swapped.
  const letters = raised.length > 1 ? raised : raised.normalize("NFKC");
  return lower(letters[0]) + letters.slice(1);
}

function turkic(mapping: Mapping): Mapping {
  const [raises, lowers] = [mapping("a") === "A", mapping("A") === "a"];
  return (character) => {
    if (character === "i" && raises) return "İ";
    if (character === "I" && lowers) return "ı";
    return character === "İ" && lowers ? "i" : mapping(character);
  };
}

function asciiOnly(mapping: Mapping): Mapping {
  return (character) => (character < "\x80" ? mapping(character) : character);
}

function readOption([first, second, ...more]: Value[], allowsFold: boolean): string | undefined {
  if (first === undefined) return;
  const nameOf = (value: Value): string => (value instanceof RSymbol ? value.name : "");
  const name = nameOf(first);
  const isLanguage = name === "turkic" || name === "lithuanian";
  if (more.length > 0 || (second !== undefined && !isLanguage)) raise(ArgumentErrorClass, "too many options");
  if (second !== undefined) {
    const partner = name === "turkic" ? "lithuanian" : "turkic";
    return nameOf(second) === partner ? "turkic" : raise(ArgumentErrorClass, "invalid second option");
  }
  if (name === "fold" && !allowsFold) raise(ArgumentErrorClass, "option :fold only allowed for downcasing");
  return isLanguage || name === "ascii" || name === "fold"
    ? name
    : raise(ArgumentErrorClass, "invalid option");
}

function mapCharacter(character: RString, mapping: Mapping): string {
  const { text, encoding } = character;
  const code = codeAt(character, 0);
  if (code < 0) return text;
  if (encoding.isUnicode) {
    return textOfCodes(
      Array.from(mapping(String.fromCodePoint(code)), (result) => result.codePointAt(0)!),
      encoding,
    );
  }
  // Beyond ASCII, Ruby knows the case of letters only in the ISO and Windows alphabets.
  const charset = /^ISO-8859|^Windows-125[0-47]/.test(encoding.name) ? encoding.charset : undefined;
  const unicode = code < 0x80 ? text : charset?.toUnicode(text);
  const results = Array.from(mapping(unicode ?? ""), (result) =>
    result < "\x80" ? result : charset?.fromUnicode(result),
  );
  return unicode === undefined || results.includes(undefined) ? text : results.join("");
}

export function isAsciiLetter(code: number): boolean {
  return (code | 0x20) >= 0x61 && (code | 0x20) <= 0x7a;
}

/** Leaves every code unit beyond ASCII as it is. */
function changeAsciiCase(text: string, [first, rest]: Casing): string {
  const units: number[] = [];
  for (let offset = 0, mapping = first; offset < text.length; offset++, mapping = rest) {
    const unit = unitAt(text, offset);
    if (!isAsciiLetter(unit)) units.push(unit);
    else units.push(mapping === swap ? unit ^ 0x20 : mapping === lower ? unit | 0x20 : unit & ~0x20);
  }
  return textOfCodes(units, utf8);
}

/** The text of `string` under `casing` and the options of `upcase` and its like. */
export function changeCase(string: RString, casing: Casing, options: Value[]): string {
  const { text, encoding } = string;
  const [first, rest] = casing;
  if (options.length === 0 && rest !== swap && (isAscii(string) || (encoding === utf8 && isValid(string)))) {
    if (first === rest || text === "") return rest(text);
    const width = text.codePointAt(0)! > 0xffff ? 2 : 1;
    return first(text.slice(0, width)) + rest(text.slice(width));
  }
  if (options.length === 0 && isAscii(string)) return changeAsciiCase(text, casing);
  const option = readOption(options, first === lower);
  refuseDummy(encoding);
  if (option === "ascii" && !encoding.multibyte) return changeAsciiCase(text, casing);
  if (option !== "ascii" && encoding !== usAscii && !isValid(string))
    raise(ArgumentErrorClass, "input string invalid");
  const mappings = casing.map((mapping) => {
    if (option === "turkic") return turkic(mapping);
    return option === "ascii" ? asciiOnly(mapping) : option === "fold" ? fold : mapping;
  });
  if (encoding === utf8 && option !== "turkic" && first === rest)
    return changeAsciiCase(text, casing).replace(/[^\0-\x7f]/gu, mappings[0]);
  return characters(string)
    .map((character, index) => mapCharacter(new RString(character, encoding), mappings[index && 1]))
    .join("");
}
