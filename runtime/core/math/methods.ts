import { constant, moduleFunction } from "../../dispatch/define.ts";
import type { Value } from "../../dispatch/model.ts";
import { RArray } from "../../values/array.ts";
import { RFloat } from "../../values/float.ts";
import { bitLength, scaleDouble, splitDouble } from "../numeric/arithmetic.ts";
import { toDouble, toInt32 } from "../numeric/convert.ts";
import { MathModule, raiseDomainError } from "./math.ts";
import { complementaryError, errorFunction, gamma, gammaSign, hypotenuse, logGamma } from "./precise.ts";

constant(MathModule, "PI", () => new RFloat(Math.PI));
constant(MathModule, "E", () => new RFloat(Math.E));

function within(name: string, given: Value, least: number, most = Infinity): number {
  const value = toDouble(given);
  return value < least || value > most ? raiseDomainError(name) : value;
}

// Adding zero makes the root of -0.0 positive.
moduleFunction(MathModule, "sqrt", 1, 1, (_self, x) => new RFloat(Math.sqrt(within("sqrt", x, 0) + 0)));
moduleFunction(MathModule, "cbrt", 1, 1, (_self, x) => new RFloat(Math.cbrt(toDouble(x))));
moduleFunction(MathModule, "sin", 1, 1, (_self, x) => new RFloat(Math.sin(toDouble(x))));
moduleFunction(MathModule, "cos", 1, 1, (_self, x) => new RFloat(Math.cos(toDouble(x))));
moduleFunction(MathModule, "tan", 1, 1, (_self, x) => new RFloat(Math.tan(toDouble(x))));
moduleFunction(MathModule, "atan", 1, 1, (_self, x) => new RFloat(Math.atan(toDouble(x))));
moduleFunction(MathModule, "sinh", 1, 1, (_self, x) => new RFloat(Math.sinh(toDouble(x))));
moduleFunction(MathModule, "cosh", 1, 1, (_self, x) => new RFloat(Math.cosh(toDouble(x))));
moduleFunction(MathModule, "tanh", 1, 1, (_self, x) => new RFloat(Math.tanh(toDouble(x))));
moduleFunction(MathModule, "asinh", 1, 1, (_self, x) => new RFloat(Math.asinh(toDouble(x))));
moduleFunction(MathModule, "exp", 1, 1, (_self, x) => new RFloat(Math.exp(toDouble(x))));
moduleFunction(MathModule, "expm1", 1, 1, (_self, x) => new RFloat(Math.expm1(toDouble(x))));
moduleFunction(MathModule, "asin", 1, 1, (_self, x) => new RFloat(Math.asin(within("asin", x, -1, 1))));
moduleFunction(MathModule, "acos", 1, 1, (_self, x) => new RFloat(Math.acos(within("acos", x, -1, 1))));
moduleFunction(MathModule, "atanh", 1, 1, (_self, x) => new RFloat(Math.atanh(within("atanh", x, -1, 1))));
moduleFunction(MathModule, "acosh", 1, 1, (_self, x) => new RFloat(Math.acosh(within("acosh", x, 1))));
moduleFunction(MathModule, "log1p", 1, 1, (_self, x) => new RFloat(Math.log1p(within("log1p", x, -1))));
moduleFunction(MathModule, "atan2", 2, 2, (_self, y, x) => new RFloat(Math.atan2(toDouble(y), toDouble(x))));
moduleFunction(MathModule, "hypot", 2, 2, (_self, x, y) => new RFloat(hypotenuse(toDouble(x), toDouble(y))));
moduleFunction(MathModule, "erf", 1, 1, (_self, x) => new RFloat(errorFunction(toDouble(x))));
moduleFunction(MathModule, "erfc", 1, 1, (_self, x) => new RFloat(complementaryError(toDouble(x))));

/** An Integer too large for a double is shifted first, and the shift made good afterwards. */
function logarithm(name: string, x: Value, take: (value: number) => number): number {
  const shift = typeof x === "bigint" && x > 0 && bitLength(x) >= 1024 ? bitLength(x) - 53 : 0;
  if (shift === 0) return take(within(name, x, 0));
  return take(Number((x as bigint) >> BigInt(shift))) + shift * take(2);
}

moduleFunction(MathModule, "log2", 1, 1, (_self, x) => new RFloat(logarithm("log2", x, Math.log2)));
moduleFunction(MathModule, "log10", 1, 1, (_self, x) => new RFloat(logarithm("log10", x, Math.log10)));
moduleFunction(MathModule, "log", 1, 2, (_self, x, base) => {
  const natural = logarithm("log", x, Math.log);
  return new RFloat(base === undefined ? natural : natural / logarithm("log", base, Math.log));
});

moduleFunction(
  MathModule,
  "ldexp",
  2,
  2,
  (_self, x, exponent) => new RFloat(scaleDouble(toDouble(x), toInt32(exponent))),
);
moduleFunction(MathModule, "frexp", 1, 1, (_self, given) => {
  const x = toDouble(given);
  const [fraction, exponent] = Number.isFinite(x) ? splitDouble(x) : [x, 0];
  return new RArray([new RFloat(fraction), exponent]);
});

moduleFunction(MathModule, "gamma", 1, 1, (_self, given) => {
  const x = toDouble(given);
  return x < 0 && x === Math.floor(x) ? raiseDomainError("gamma") : new RFloat(gamma(x));
});

moduleFunction(MathModule, "lgamma", 1, 1, (_self, given) => {
  const x = within("lgamma", given, -Number.MAX_VALUE);
  return new RArray([new RFloat(logGamma(x)), gammaSign(x)]);
});
