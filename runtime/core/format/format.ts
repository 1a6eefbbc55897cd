import { truthy } from "../../dispatch/classes.ts";
import type { Value } from "../../dispatch/model.ts";
import { $inspect } from "../../dispatch/selectors.ts";
import { globalVariables } from "../../object/globals.ts";
import { warnVerbose } from "../../object/warnings.ts";
import { toS, tryStr } from "../../values/convert.ts";
import { binary, type REncoding, usAscii } from "../../values/encoding.ts";
import { RFloat } from "../../values/float.ts";
import { RHash } from "../../values/hash.ts";
import { type Integer, isInteger, toInteger } from "../../values/integer.ts";
import { RString } from "../../values/string.ts";
import { truncateDouble } from "../numeric/arithmetic.ts";
import { toInt32 } from "../numeric/convert.ts";
import { explicitDouble, explicitInteger } from "../numeric/explicit.ts";
import { RRational } from "../numeric/rational.ts";
import { characterFor, checkAsciiCompatible, findCharacter } from "../string/codes.ts";
import { append, appendText, characterCount, substring } from "../string/text.ts";
import { FormatReader, malformed } from "./directive.ts";
import { formatDouble, formatRatio } from "./floats.ts";
import { formatInteger } from "./integers.ts";

function integerOf(value: Value): Integer {
  return typeof value === "number"
    ? value
    : value instanceof RFloat
      ? truncateDouble(value.value)
      : explicitInteger(value);
}

function formatReal(value: Value, letter: string, directive: FormatReader): string {
  if (value instanceof RFloat) return formatDouble(value.value, letter, directive);
  if (letter === "f") {
    if (isInteger(value)) return formatRatio(value, 1, directive);
    if (value instanceof RRational) return formatRatio(value.numerator, value.denominator, directive);
  }
  return formatDouble(explicitDouble(value), letter, directive);
}

function characterOf(value: Value, encoding: REncoding): RString {
  const string = tryStr(value);
  if (string) return substring(string, 0, 1);
  const code = toInt32(toInteger(value));
  if (code < 0) malformed("invalid character");
  if (encoding === usAscii && code > 0x7f) encoding = binary;
  const character = encoding.isUnicode ? findCharacter(code, encoding) : characterFor(code, encoding);
  return new RString(character ?? malformed("invalid character"), encoding);
}

function appendPadded(result: RString, piece: RString, precision: number, directive: FormatReader): void {
  if (precision >= 0) piece = substring(piece, 0, precision);
  append(
    result,
    directive.width > 0
      ? new RString(directive.pad(piece.text, characterCount(piece)), piece.encoding)
      : piece,
  );
}

function appendDirective(result: RString, directive: FormatReader): unknown {
  const letter = directive.read();
  switch (letter) {
    case "s":
      return appendPadded(result, toS(directive.argument()), directive.precision, directive);
    case "d":
    case "i":
    case "u":
      return appendText(result, formatInteger(integerOf(directive.argument()), letter, 10, directive));
    case "f":
    case "e":
    case "E":
    case "g":
    case "G":
    case "a":
    case "A":
      return appendText(result, formatReal(directive.argument(), letter, directive));
    case "x":
    case "X":
    case "o":
    case "b":
    case "B": {
      const base = letter === "o" ? 8 : letter === "b" || letter === "B" ? 2 : 16;
      return appendText(result, formatInteger(integerOf(directive.argument()), letter, base, directive));
    }
    case "p":
      return appendPadded(result, toS(directive.argument()[$inspect](null)), directive.precision, directive);
    case "c":
      return appendPadded(result, characterOf(directive.argument(), result.encoding), -1, directive);
    case "%":
      return directive.hasFlags ? malformed("invalid format character - %") : appendText(result, "%");
    default:
      malformed(`malformed format string${letter >= " " && letter <= "~" ? ` - %${letter}` : ""}`);
  }
}

function noteUnusedArguments(): void {
  const message = "too many arguments for format string";
  if (truthy(globalVariables.get("$DEBUG")?.get() ?? false)) malformed(message);
  warnVerbose(message);
}

/** `Kernel#format` */
export function format(template: RString, values: Value[]): RString {
  const { text, encoding } = template;
  checkAsciiCompatible(encoding);
  const result = new RString("", encoding);
  const directive = new FormatReader(template, text, values);
  while (directive.offset < text.length) {
    const percent = text.indexOf("%", directive.offset);
    const literal = text.slice(directive.offset, percent < 0 ? text.length : percent);
    if (result.encoding === encoding) appendText(result, literal);
    else append(result, new RString(literal, encoding));
    if (percent < 0) break;
    directive.offset = percent + 1;
    if (directive.offset === text.length) malformed("incomplete format specifier; use %% (double %) instead");
    appendDirective(result, directive);
  }
  const isInTurn = (directive.style ?? "unnumbered") === "unnumbered";
  if (isInTurn && directive.taken < values.length && !(values.length === 1 && values[0] instanceof RHash))
    noteUnusedArguments();
  return result;
}
