// `%d`, `%x`, `%o` and `%b`.
import type { Integer } from "../../values/integer.ts";
import type { FormatReader } from "./directive.ts";

/** The shortest two's complement of a negative number, led by one of the digits that repeat for ever. */
function complementDigits(value: Integer, base: number, fill: string): string {
  const digitCount = (-value).toString(base).length + 1;
  const digits = BigInt.asUintN(digitCount * Math.log2(base), BigInt(value)).toString(base);
  let start = 0;
  while (digits[start + 1] === fill) start++;
  return digits.slice(start);
}

export function formatInteger(value: Integer, letter: string, base: number, directive: FormatReader): string {
  const { precision, sign, isAlternate } = directive;
  const isComplement = value < 0 && base !== 10 && !sign;
  const fill = isComplement ? (base - 1).toString(base) : "0";
  let digits = isComplement
    ? complementDigits(value, base, fill)
    : (value < 0 ? -value : value).toString(base);
  if (precision === 0 && value === 0) digits = "";
  else if (precision > 0) digits = digits.padStart(isComplement ? precision - 2 : precision, fill);
  let lead = isComplement ? ".." : value < 0 ? "-" : sign;
  if (isAlternate && base === 8) {
    if (!isComplement && digits[0] !== "0") digits = `0${digits}`;
  } else if (isAlternate && base !== 10 && value !== 0)
    lead = isComplement ? `0${letter}..` : `${lead}0${letter}`;
  const text = precision < 0 ? directive.padNumber(lead, digits, fill) : directive.pad(lead + digits);
  return letter === "X" ? text.toUpperCase() : text;
}
