// Random generators, and the drawing of numbers from them in the order that Ruby draws.
import { includeModule } from "../../dispatch/ancestry.ts";
import { coreClass, coreModule, ObjectClass, singletonOf } from "../../dispatch/classes.ts";
import { publicSelector } from "../../dispatch/dispatch.ts";
import { RObject, type Value } from "../../dispatch/model.ts";
import { raise, RangeErrorClass } from "../../values/exception.ts";
import { type Integer, normalize, toIndex } from "../../values/integer.ts";
import { bitLength } from "../numeric/arithmetic.ts";
import { Twister, type WordSource } from "./twister.ts";

const $rand = publicSelector("rand");

export class RRandom extends RObject {
  private generator: Twister | undefined = undefined;

  /** One that was only allocated seeds itself. */
  get twister(): Twister {
    return (this.generator ??= new Twister(newSeed()));
  }

  set twister(twister: Twister) {
    this.generator = twister;
  }
}

export const RandomClass = coreClass("Random", ObjectClass, RRandom);
export const Formatter = coreModule("Formatter", RandomClass);
includeModule(RandomClass, Formatter);
includeModule(singletonOf(RandomClass), Formatter);

let entropy: Uint32Array<ArrayBuffer> | undefined;
let entropyLeft = 0;

/** The system's random words. Asking for many costs little more than asking for one. */
export const systemSource: WordSource = {
  next() {
    entropy ??= new Uint32Array(64);
    if (entropyLeft === 0) entropyLeft = crypto.getRandomValues(entropy).length;
    return entropy[--entropyLeft];
  },
};

export function newSeed(): Integer {
  return drawLarge(systemSource, 2n ** 128n - 1n);
}

let shared: Twister | undefined;

/** The generator behind `Kernel#rand`. */
export function defaultTwister(): Twister {
  return (shared ??= new Twister(newSeed()));
}

export function seedDefault(seed: Integer): void {
  shared = new Twister(seed);
}

/** From 0 up to but not including 1. */
export function drawDouble(source: WordSource): number {
  return ((source.next() >>> 5) * 67108864 + (source.next() >>> 6)) / 9007199254740992;
}

/** From 0 to 1, both included. */
export function drawClosedDouble(source: WordSource): number {
  const bits = (BigInt(source.next()) << 32n) | BigInt(source.next());
  return Number((bits * 9007199254740993n) >> 64n) / 9007199254740992;
}

function drawLarge(source: WordSource, limit: bigint): Integer {
  const mask = (1n << BigInt(bitLength(limit))) - 1n;
  const top = BigInt((bitLength(limit) - 1) & ~31);
  for (;;) {
    let value = 0n;
    for (let shift = top; shift >= 0n && value <= limit; shift -= 32n)
      value |= (BigInt(source.next()) << shift) & mask;
    if (value <= limit) return normalize(value);
  }
}

/** `drawLarge` for a limit of two words that needs no BigInt. */
function drawWide(source: WordSource, limit: number): number {
  const mask = -1 >>> Math.clz32(limit / 2 ** 32);
  for (;;) {
    const high = (source.next() & mask) * 2 ** 32;
    const value = high > limit ? high : high + source.next();
    if (value <= limit) return value;
  }
}

/** From 0 to `limit`, both included. */
export function drawInteger(source: WordSource, limit: Integer): Integer {
  if (typeof limit !== "number") return drawLarge(source, limit);
  if (limit > 0xffffffff) return drawWide(source, limit);
  if (limit === 0) return 0;
  const mask = -1 >>> Math.clz32(limit);
  for (;;) {
    const value = (source.next() & mask) >>> 0;
    if (value <= limit) return value;
  }
}

/** An index below `count`, for `shuffle` and `sample`. `generator` is their `random:`, if they were given one. */
export function randomIndex(count: number, generator?: Value): number {
  if (count <= 1) return 0;
  if (generator === undefined) return Number(drawInteger(defaultTwister(), count - 1));
  if (generator instanceof RRandom) return Number(drawInteger(generator.twister, count - 1));
  const index = toIndex(generator[$rand](null, count));
  if (index < 0 || index >= count)
    raise(RangeErrorClass, `random number too ${index < 0 ? "small" : "big"} ${index}`);
  return index;
}
