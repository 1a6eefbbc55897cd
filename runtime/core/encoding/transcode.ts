// Converting a String to another encoding, by way of Unicode.
import { nil } from "../../dispatch/classes.ts";
import { toStr } from "../../values/convert.ts";
import { binary, type REncoding, usAscii, utf8 } from "../../values/encoding.ts";
import { ArgumentErrorClass, raise, unsupported } from "../../values/exception.ts";
import { RString } from "../../values/string.ts";
import { sequenceWidth, unitAt } from "../../values/utf8.ts";
import { codeAt, codesOf, findCharacter, textOfCodes } from "../string/codes.ts";
import { hexadecimal, quote } from "../string/quoting.ts";
import { isAscii, isValid, textAs, widthAt } from "../string/text.ts";
import {
  ConverterNotFoundErrorClass,
  InvalidByteSequenceErrorClass,
  raiseFault,
  UndefinedConversionErrorClass,
} from "./errors.ts";
import { faultWidth, replaceFaults } from "./invalid.ts";
import type { ConversionOptions } from "./options.ts";
import { encodingNamed } from "./registry.ts";

/** Ruby itself has no converter for these. */
const isolatedNames = /^(?:Emacs-Mule|UTF-7|ISO-2022-JP-2|MacJapanese|macThai|GB1988|Windows-1258|IBM864)$/;

export function raiseNoConverter(source: string, target: string): never {
  raise(ConverterNotFoundErrorClass, `code converter not found (${source} to ${target})`);
}

/** UTF-16 and UTF-32 proper, which start with a byte-order mark. */
function isMarked({ name }: REncoding): boolean {
  return name === "UTF-16" || name === "UTF-32";
}

export function checkConvertible(source: REncoding, target: REncoding): void {
  if (isolatedNames.test(source.name) || isolatedNames.test(target.name))
    raiseNoConverter(source.name, target.name);
  for (const encoding of [source, target]) {
    const isKnown =
      encoding.charset ||
      encoding === binary ||
      encoding === usAscii ||
      /^UTF-(?:8|16|32)/.test(encoding.name);
    if (!isKnown) unsupported(`Converting text to or from ${encoding.name}`);
  }
}

function showBytes(text: string): string {
  return quote(new RString(text, binary)).text;
}

function raiseInvalid({ text, encoding }: RString, start: number, end: number, target: REncoding): never {
  const bytesOf = (piece: string): string => textAs(new RString(piece, encoding), binary);
  const bytes = bytesOf(text.slice(start, end));
  const lead = bytes.charCodeAt(0);
  const isStarted =
    encoding === utf8 ? sequenceWidth(lead) > 0 : encoding.multibyte !== undefined && lead < 0xff;
  const next = isStarted ? bytesOf(text.slice(end, end + 2)).slice(0, 1) : "";
  const isIncomplete = isStarted && next === "";
  const problem = `${isIncomplete ? "incomplete " : ""}${showBytes(bytes)}${next && ` followed by ${showBytes(next)}`}`;
  raiseFault(InvalidByteSequenceErrorClass, `${problem} on ${encoding.name}`, {
    source: encoding,
    target: encoding === utf8 ? target : utf8,
    subject: new RString(bytes, binary),
    following: next ? new RString(next, binary) : undefined,
    isIncomplete,
  });
}

function endOfAscii(text: string, offset: number): number {
  while (offset < text.length && unitAt(text, offset) < 0x80) offset++;
  return offset;
}

/** One conversion of one String. */
class Conversion {
  constructor(
    readonly source: REncoding,
    readonly target: REncoding,
    readonly options: ConversionOptions,
  ) {}

  /** The text of `string` as UTF-8. */
  decode(string: RString): string {
    const { text, encoding } = string;
    if (encoding === utf8 && isValid(string)) return text;
    let result = "";
    for (let offset = 0, end; offset < text.length; offset = end) {
      end = encoding.isAsciiCompatible ? endOfAscii(text, offset) : offset;
      if (end > offset) {
        result += text.slice(offset, end);
        continue;
      }
      const code = codeAt(string, offset);
      end = offset + (code < 0 ? faultWidth(string, offset) : widthAt(string, offset));
      if (code < 0)
        result += this.options.replacesInvalid
          ? this.replacement()
          : raiseInvalid(string, offset, end, this.target);
      else if (code < 0x80 || encoding.isUnicode) result += String.fromCodePoint(code);
      else {
        const character = text.slice(offset, end);
        result += encoding.charset?.toUnicode(character) ?? this.substitute(new RString(character, encoding));
      }
    }
    return result;
  }

  encode(text: string, encoding: REncoding): string {
    if (encoding === utf8) return text;
    if (encoding.isUnicode) return textOfCodes(codesOf(new RString(text)), encoding);
    const convert = (character: string): string | undefined =>
      character < "\x80" ? character : encoding.charset?.fromUnicode(character);
    const convertSubstitute = (character: string): string =>
      convert(character) ?? raise(ArgumentErrorClass, "too big fallback string");
    return text.replace(
      /[^\0-\x7f]/gu,
      (character) =>
        convert(character) ?? this.substitute(new RString(character)).replace(/[^]/gu, convertSubstitute),
    );
  }

  private replacement(): string {
    const { replacement } = this.options;
    if (replacement) return transcode(replacement, utf8).text;
    return this.target.isUnicode || isMarked(this.target) ? "\ufffd" : "?";
  }

  /** What stands, in UTF-8, for a character that the next encoding lacks. */
  private substitute(character: RString): string {
    const { usesReferences, replacesUndefined, fallback } = this.options;
    const isUnicode = character.encoding === utf8;
    if (usesReferences && isUnicode) return `&#x${hexadecimal(codeAt(character, 0), 1)};`;
    if (replacesUndefined) return this.replacement();
    const answer = fallback?.(character) ?? nil;
    if (answer !== nil) return transcode(toStr(answer), utf8).text;
    const shown = isUnicode ? `U+${hexadecimal(codeAt(character, 0), 4)}` : showBytes(character.text);
    raiseFault(UndefinedConversionErrorClass, `${shown} ${this.describeStep(isUnicode)}`, {
      source: character.encoding,
      target: isUnicode ? this.target : utf8,
      subject: character,
    });
  }

  private describeStep(isEncoding: boolean): string {
    // Ruby's converters spell the Windows code pages in capitals, and so never count as direct.
    const stepName = ({ name }: REncoding): string => name.replace(/^Windows-(?=12)/, "WINDOWS-");
    const { source, target } = this;
    const isDirect =
      [source, target].includes(utf8) && [source, target].every((end) => stepName(end) === end.name);
    if (isDirect) return `from ${source.name} to ${target.name}`;
    const path = new Set([source.name, utf8.name, stepName(target)]);
    return `to ${isEncoding ? stepName(target) : utf8.name} in conversion from ${[...path].join(" to ")}`;
  }
}

function withoutMark({ text, encoding }: RString): RString {
  for (const order of ["BE", "LE"]) {
    const ordered = encodingNamed(encoding.name + order);
    const mark = findCharacter(0xfeff, ordered)!;
    if (text.startsWith(mark)) return new RString(text.slice(mark.length), ordered);
  }
  if (text === "") return new RString(text);
  raiseInvalid(new RString(text, encoding), 0, encoding.name === "UTF-16" ? 2 : 4, utf8);
}

/** A new String with the characters of `string` in `target`. */
export function transcode(string: RString, target: REncoding, options: ConversionOptions = {}): RString {
  const source = string.encoding;
  const { decorate = (text: string): string => text } = options;
  if (isAscii(string) && target.isAsciiCompatible) return new RString(decorate(string.text), target);
  if (source === target && (source.isAsciiCompatible || !options.decorate)) {
    if (!options.replacesInvalid) return new RString(decorate(string.text), target);
    const replacement = options.replacement ?? new RString(target.isUnicode ? "\ufffd" : "?");
    return new RString(decorate(replaceFaults(string, () => transcode(replacement, target).text)), target);
  }
  checkConvertible(source, target);
  const conversion = new Conversion(source, target, options);
  const text = decorate(conversion.decode(isMarked(source) ? withoutMark(string) : string));
  if (!isMarked(target)) return new RString(conversion.encode(text, target), target);
  return new RString(text && conversion.encode(`\ufeff${text}`, encodingNamed(`${target.name}BE`)), target);
}
