// Ruby's JSON takes the digits of a Float from Loitsch's Grisu2, which works in 64 bits and keeps a safe distance from
// the neighbouring Floats. About one time in a thousand that gives other digits than the shortest.

/** The number `digits * 10 ** exponent`. */
type Decimal = [digits: string, exponent: number];

/** The largest power of ten that a double holds exactly. */
const largestExactPower = 22;

const powersOfTen = new Map<number, [bigint, number]>();

const bitLength = (value: bigint): number => value.toString(2).length;

/** `10 ** power`, rounded to 64 bits, and its binary exponent. */
function powerOfTen(power: number): [significand: bigint, exponent: number] {
  const known = powersOfTen.get(power);
  if (known) return known;
  const exact = 10n ** BigInt(Math.abs(power));
  const exponent = power < 0 ? -bitLength(exact) - 63 : bitLength(exact) - 64;
  const doubled = power < 0 ? (2n << BigInt(-exponent)) / exact : (2n * exact) >> BigInt(exponent);
  return powersOfTen.set(power, [(doubled + 1n) >> 1n, exponent]).get(power)!;
}

/** The value and the midpoints towards its neighbours, in 64 bits, and their binary exponent. */
function interval(value: number): [points: bigint[], exponent: number] {
  const [bits] = new BigUint64Array(Float64Array.of(value).buffer);
  const [biased, fraction] = [Number(bits >> 52n), BigInt.asUintN(52, bits)];
  const quarters = 4n * (biased > 0 ? fraction + (1n << 52n) : fraction);
  const shift = biased > 0 ? 9 : 64 - bitLength(quarters + 2n);
  const points = [quarters - (fraction === 0n ? 1n : 2n), quarters, quarters + 2n];
  return [points.map((point) => point << BigInt(shift)), Math.max(biased, 1) - 1077 - shift];
}

function grisu(value: number): Decimal {
  const [points, exponent] = interval(value);
  // The powers that it scales by are eight apart; this one leaves 32 to 60 bits after the point.
  let power = Math.trunc((Math.trunc(-(exponent + 87) * Math.log10(2)) + 348) / 8) * 8 - 348;
  const placesAt = (): number => -(exponent + powerOfTen(power)[1] + 64);
  for (let places; (places = placesAt()) < 32 || places > 60;) power += places < 32 ? -8 : 8;
  const [scale] = powerOfTen(power);
  const [low, middle, high] = points.map((point) => (point * scale + (1n << 63n)) >> 64n);
  let [top, width, distance] = [high - 1n, high - low - 2n, high - 1n - middle];
  let [unit, place] = [(10n ** 9n) << BigInt(placesAt()), 9];
  for (; place < 0 ? top % unit >= width : top % unit > width; place--) {
    if (place > 0) unit /= 10n;
    else [top, width, distance] = [top * 10n, width * 10n, distance * 10n];
  }
  // The last digit goes down for as long as that comes closer to the value.
  let digits = top / unit;
  for (let rest = top % unit; width - rest >= unit && 2n * (distance - rest) > unit; rest += unit) digits--;
  return [`${digits}`, place - power];
}

/** What rounding takes from `left * right`, by Dekker's splitting. */
function productError(left: number, right: number): number {
  const upperHalf = (value: number): number => value * 134217729 - (value * 134217729 - value);
  const [a, c] = [upperHalf(left), upperHalf(right)];
  const [b, d] = [left - a, right - c];
  return a * c - left * right + a * d + b * c + b * d;
}

/** Whether the shortest digits, with `places` of them after the point, are far from every close decision of Grisu2. */
function isClearCut(value: number, places: number): boolean {
  if (places > largestExactPower) return false;
  let scale = 1;
  for (let place = 0; place < places; place++) scale *= 10;
  const excess = ((value * scale) % 1) + productError(value, scale);
  const error = Math.abs(excess - Math.round(excess));
  // The sum rounds to the next double, which gives their spacing. At a power of two it gives zero.
  const spacing = (value + value * 2 ** -53 - value) * scale;
  if (error === 0 && value * scale < 1e15) return true;
  return error < 0.497 * spacing && 0.5 - error > 0.0015 * spacing;
}

/** The library's own notation for a finite Float above zero. */
export function floatText(value: number): string {
  const shortest = `${value}`;
  const isWhole = Number.isInteger(value);
  if (isWhole && value < 1e15) return `${shortest}.0`;
  if (!isWhole && value >= 1e-6 && isClearCut(value, shortest.length - shortest.indexOf(".") - 1))
    return shortest;
  const [digits, exponent] = grisu(value);
  const magnitude = digits.length + exponent - 1;
  if (exponent >= 0 || (exponent <= -7 && Math.abs(magnitude) >= 10))
    return `${digits.replace(/(?<=^.)(?=.)/, ".")}e${magnitude < 0 ? "" : "+"}${magnitude}`;
  const padded = digits.padStart(1 - exponent, "0");
  return `${padded.slice(0, exponent)}.${padded.slice(exponent)}`;
}
