// `base ** exponent` as `exp(exponent * log(base))`, with a table for each step and some 68 bits in between.
// That is quicker than V8's own, and nearly always rounds as C's `pow` does, where V8's is often one bit out.
import { exponential, leadingBits, logarithm, product, wide } from "./double-double.ts";

const steps = 128;
/** Its product with a whole number of 20 bits is exact. */
const ln2Head = 0.6931471803691238;
const ln2Tail = 1.9082149292705877e-10;

const bits = new DataView(new ArrayBuffer(8));
/** For each `step`: an inverse of `step / steps` in 21 bits, and the two halves of minus its logarithm. */
const logarithms = new Float64Array(3 * (2 * steps + 1));
/** The two halves of `2 ** (step / steps)`. */
const powers = new Float64Array(2 * steps);

/** `2 ** (place - 1023)` */
const scales = new Float64Array(2047);

function fillScales(): void {
  for (let place = 1, power = 2.2250738585072014e-308; place < scales.length; place++, power *= 2)
    scales[place] = power;
}

function fillLogarithm(step: number): void {
  const inverse = Math.round((2 ** 20 * steps) / step) / 2 ** 20;
  const { high, low } = logarithm(wide(inverse));
  // With no more bits than `ln2Head`, it can be added to a multiple of that exactly.
  const head = Math.round(high * 2 ** 32) / 2 ** 32;
  logarithms.set([inverse, -head, head - high - low], 3 * step);
}

function fillPower(step: number): void {
  const { high, low } = exponential(product(wide(Math.LN2, 2.3190468138462996e-17), wide(step / steps)));
  powers.set([high, low], 2 * step);
}

/** `exp(high + low)`, well within the range of doubles. */
function exponentialOf(high: number, low: number): number {
  const count = ((high * (steps / Math.LN2) + 131072.5) | 0) - 131072;
  const rest = high - count * (ln2Head / steps) + (low - count * (ln2Tail / steps));
  const place = 2 * (count & (steps - 1));
  if (powers[place] === 0) fillPower(place / 2);
  const square = rest * rest;
  const series =
    rest + square * (1 / 2 + rest * (1 / 6) + square * (1 / 24 + rest * (1 / 120) + square * (1 / 720)));
  return (powers[place] + (powers[place + 1] + powers[place] * series)) * scales[1023 + (count >> 7)];
}

export function fractionalPower(base: number, exponent: number): number {
  if (!(base > 1e-300 && base < 1e300 && Math.abs(exponent) < 1e15)) return base ** exponent;
  // The base is `2 ** twos * fraction`, with a fraction from 0.75 to 1.5 so that nothing cancels near 1.
  bits.setFloat64(0, base);
  const twos = (bits.getInt32(0) - 0x3fe80000) >> 20;
  if (scales[1] === 0) fillScales();
  const fraction = base * scales[1023 - twos];
  const step = (fraction * steps + 0.5) | 0;
  if (logarithms[3 * step] === 0) fillLogarithm(step);

  // log(base) = twos * log(2) - log(inverse) + log(1 + rest)
  const inverse = logarithms[3 * step];
  const head = leadingBits(fraction);
  const restHead = head * inverse - 1;
  const restTail = (fraction - head) * inverse;
  const rest = restHead + restTail;
  const restError = restHead - rest + restTail;
  const short = leadingBits(rest);
  const extra = rest - short + restError;
  const square = rest * rest;
  const later = 1 / 7 - rest * (1 / 8) + square * (1 / 9 - rest * (1 / 10));
  const series =
    rest * square * (1 / 3 - rest * (1 / 4) + square * (1 / 5 - rest * (1 / 6) + square * later));
  // The terms fall in size, so what rounding takes from each sum is simple to get back.
  const first = twos * ln2Head + logarithms[3 * step + 1];
  const second = first + rest;
  const halfSquare = -0.5 * short * short;
  const third = second + halfSquare;
  const errors = first - second + rest + (second - third + halfSquare);
  const tails = twos * ln2Tail + logarithms[3 * step + 2] + restError;
  const small = errors + tails - extra * (short + 0.5 * extra) + series;

  // Without `small`, so that the processor can go on while it sums the series.
  const logHead = leadingBits(third);
  const exponentHead = leadingBits(exponent);
  const high = exponentHead * logHead;
  const low = (exponent - exponentHead) * logHead + exponent * (third - logHead + small);
  return Math.abs(high) < 690 ? exponentialOf(high, low) : base ** exponent;
}
