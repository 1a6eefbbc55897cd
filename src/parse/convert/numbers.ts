import type { Span } from "../../diagnostics/source.ts";
import { syntaxErrors } from "../../diagnostics/syntax-errors.ts";
import type { FloatLiteral, ImaginaryLiteral, IntegerLiteral, RationalLiteral } from "../ast.ts";
import type { Context } from "./context.ts";

type Real = IntegerLiteral | FloatLiteral | RationalLiteral;

const plainInteger = /^(?:0|[1-9]\d*|0x[\da-fA-F]+)$/;

/** A numeric literal, with its sign if the span holds one. */
export function number(span: Span, context: Context): Real | ImaginaryLiteral {
  const written = context.slice(span);
  if (plainInteger.test(written))
    return { type: "integer", start: span.start, end: span.end, value: BigInt(written) };
  const text = written.replaceAll("_", "");
  if (!text.endsWith("i")) return real(span, text, context);
  return {
    type: "imaginary",
    start: span.start,
    end: span.end,
    value: real(span, text.slice(0, -1), context),
  };
}

function real(span: Span, text: string, context: Context): Real {
  const { start, end } = span;
  const sign = text[0] === "-" ? -1n : 1n;
  const isRational = text.endsWith("r");
  const digits = text.replace(/^[-+]|r$/g, "");
  if (/^0\d*[89]|^0\d+[.e]/i.test(digits)) context.fail(span, syntaxErrors.invalidNumber());
  if (!/^\d+[.e]/i.test(digits)) {
    const value = sign * BigInt(digits.replace(/^0(?=\d)/, "0o").replace(/^0d/i, ""));
    if (isRational) return { type: "rational", start, end, numerator: value, denominator: 1n };
    return { type: "integer", start, end, value };
  }
  if (!isRational) return { type: "float", start, end, value: Number(text) };
  if (/e/i.test(digits)) context.fail(span, syntaxErrors.invalidNumber());
  const [whole, fraction] = digits.split(".");
  let numerator = sign * BigInt(whole + fraction);
  let denominator = 10n ** BigInt(fraction.length);
  for (const factor of [2n, 5n]) {
    while (numerator % factor === 0n && denominator % factor === 0n) {
      numerator /= factor;
      denominator /= factor;
    }
  }
  return { type: "rational", start, end, numerator, denominator };
}
