// The functions of C's maths library that JavaScript lacks, or rounds poorly.
import {
  difference,
  exponential,
  logarithm,
  product,
  quotient,
  sum,
  type Wide,
  wide,
} from "../numeric/double-double.ts";

function widePi(): Wide {
  return wide(Math.PI, 1.2246467991473532e-16);
}

function squareRoot(value: Wide): Wide {
  const root = wide(Math.sqrt(value.high));
  return wide(root.high, difference(value, product(root, root)).high / (2 * root.high));
}

export function hypotenuse(x: number, y: number): number {
  const rough = Math.sqrt(x * x + y * y);
  if (!(rough > 1e-140 && rough < 1e140)) return Math.hypot(x, y);
  return squareRoot(sum(product(wide(x), wide(x)), product(wide(y), wide(y)))).high;
}

/** erfc for a positive argument. */
function errorTail(size: number): Wide {
  if (size > 28) return wide(0);
  const x = wide(size);
  const square = product(x, x);
  const bell = quotient(exponential(difference(wide(0), square)), squareRoot(widePi()));
  if (size >= 3) {
    let fraction = x;
    for (let term = 120; term > 0; term--) fraction = sum(x, quotient(wide(term / 2), fraction));
    return quotient(bell, fraction);
  }
  let series = wide(1);
  for (let term = 70; term > 0; term--)
    series = sum(wide(1), quotient(product(series, square), wide(term + 0.5)));
  return difference(wide(1), product(product(bell, series), wide(2 * size)));
}

export function errorFunction(x: number): number {
  if (Math.abs(x) < 1e-9) return x * 1.1283791670955126;
  return Math.sign(x) * difference(wide(1), errorTail(Math.abs(x))).high;
}

export function complementaryError(x: number): number {
  return x < 0 ? difference(wide(2), errorTail(-x)).high : errorTail(x).high;
}

/** Stirling's series, after the argument has been raised to where that is accurate. */
function positiveLogGamma(given: Wide): Wide {
  let x = given;
  let skipped = wide(1);
  for (; x.high < 40; x = sum(x, wide(1))) skipped = product(skipped, x);
  const inverse = 1 / (x.high * x.high);
  const tail =
    (inverse / x.high) * (-1 / 360 + inverse * (1 / 1260 + inverse * (-1 / 1680 + inverse / 1188)));
  const main = difference(product(difference(x, wide(0.5)), logarithm(x)), x);
  const correction = sum(quotient(wide(1), product(wide(12), x)), wide(tail));
  return sum(sum(main, correction), logarithm(quotient(squareRoot(product(widePi(), wide(2))), skipped)));
}

function sineOfHalfTurns(x: number): Wide {
  const angle = product(widePi(), wide(Math.abs(x - Math.round(x))));
  const square = product(angle, angle);
  let series = wide(1);
  for (let term = 30; term > 0; term -= 2)
    series = difference(wide(1), quotient(product(series, square), wide(term * (term + 1))));
  return product(angle, series);
}

/** The logarithm of the size of gamma, for a finite argument that is not a pole. */
function wideLogGamma(x: number): Wide {
  if (Math.abs(x) < 1e-200) return wide(-Math.log(Math.abs(x)));
  if (x > 1e200) return wide(x * (Math.log(x) - 1));
  if (x > 0) return x === 1 || x === 2 ? wide(0) : positiveLogGamma(wide(x));
  return difference(
    logarithm(quotient(widePi(), sineOfHalfTurns(x))),
    positiveLogGamma(sum(wide(1), wide(-x))),
  );
}

export function gammaSign(x: number): number {
  return Object.is(x, -0) || (x < 0 && x % 1 !== 0 && Math.floor(x) % 2 !== 0) ? -1 : 1;
}

export function logGamma(x: number): number {
  return x === Infinity || (x <= 0 && x % 1 === 0) ? Infinity : wideLogGamma(x).high;
}

export function gamma(x: number): number {
  // A double holds each factorial up to that of 22 exactly.
  if (Number.isInteger(x) && x >= 1 && x <= 23) return x === 1 ? 1 : (x - 1) * gamma(x - 1);
  if (Math.abs(x) < 1e-200) return 1 / x;
  return x > 172 ? Infinity : gammaSign(x) * exponential(wideLogGamma(x)).high;
}
