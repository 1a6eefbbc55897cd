import { classOf, Kernel, nil, truthy } from "../../dispatch/classes.ts";
import { method, moduleFunction, privateMethod, singletonMethod } from "../../dispatch/define.ts";
import { publicSelector } from "../../dispatch/dispatch.ts";
import type { Value } from "../../dispatch/model.ts";
import { checkInitializeCopy } from "../../object/copy.ts";
import { RArray } from "../../values/array.ts";
import { toS, toStr } from "../../values/convert.ts";
import { binary } from "../../values/encoding.ts";
import { ArgumentErrorClass, raise, RangeErrorClass } from "../../values/exception.ts";
import { RFloat } from "../../values/float.ts";
import { checkMutable } from "../../values/frozen.ts";
import { type Integer, normalize, toIndex, toInteger } from "../../values/integer.ts";
import type { RString } from "../../values/string.ts";
import { absolute, subtract } from "../numeric/arithmetic.ts";
import { RRange } from "../range/range.ts";
import { fromBytes, toBytes } from "../string/text.ts";
import {
  defaultTwister,
  drawDouble,
  drawInteger,
  Formatter,
  newSeed,
  RandomClass,
  RRandom,
  seedDefault,
  systemSource,
} from "./random.ts";
import { drawBelow, drawWithin } from "./ranges.ts";
import { Twister, type WordSource } from "./twister.ts";

const $bytes = publicSelector("bytes");

function refuse(limit: Value): never {
  raise(ArgumentErrorClass, `invalid argument - ${toS(limit).text}`);
}

function strictDraw(source: WordSource, limit: Value | undefined): Value {
  if (limit === undefined) return new RFloat(drawDouble(source));
  const result = limit === nil ? nil : (drawBelow(source, limit) ?? nil);
  return result === nil ? refuse(limit) : result;
}

function drawBytes(source: WordSource, given: Value): RString {
  const count = toIndex(given);
  if (count < 0) raise(ArgumentErrorClass, "negative string size (or size too big)");
  const bytes = new Uint8Array(count);
  for (let index = 0, word = 0; index < count; index++, word >>>= 8) {
    if (index % 4 === 0) word = source.next();
    bytes[index] = word;
  }
  return fromBytes(bytes, binary);
}

function reseed(seed: Value | undefined): Integer {
  const previous = defaultTwister().seed;
  seedDefault(seed === undefined ? newSeed() : toInteger(seed));
  return previous;
}

moduleFunction(Kernel, "srand", 0, 1, (_self, seed) => reseed(seed));
moduleFunction(Kernel, "rand", 0, 1, (_self, limit = nil) => {
  const source = defaultTwister();
  if (limit instanceof RRange) {
    const result = drawWithin(source, limit);
    if (result !== undefined) return result;
  }
  const count = truthy(limit) ? absolute(toInteger(limit)) : 0;
  return count === 0 ? new RFloat(drawDouble(source)) : drawInteger(source, subtract(count, 1));
});

singletonMethod(RandomClass, "srand", 0, 1, (_self, seed) => reseed(seed));
singletonMethod(RandomClass, "new_seed", 0, 0, () => newSeed());
singletonMethod(RandomClass, "seed", 0, 0, () => defaultTwister().seed);
singletonMethod(RandomClass, "rand", 0, 1, (_self, limit) => strictDraw(defaultTwister(), limit));
singletonMethod(RandomClass, "bytes", 1, 1, (_self, count) => drawBytes(defaultTwister(), count));
singletonMethod(RandomClass, "urandom", 1, 1, (_self, count) => drawBytes(systemSource, count));

privateMethod(RandomClass, "initialize", 0, 1, (self, seed) => {
  checkMutable(self);
  self.twister = new Twister(seed === undefined ? newSeed() : toInteger(seed));
  return self;
});

privateMethod(RandomClass, "initialize_copy", 1, 1, (self, original) => {
  if (checkInitializeCopy(self, original)) self.twister = original.twister.copy();
  return self;
});

method(RandomClass, "seed", 0, 0, (self) => self.twister.seed);
method(RandomClass, "rand", 0, 1, (self, limit) => strictDraw(self.twister, limit));
method(RandomClass, "bytes", 1, 1, (self, count) => drawBytes(self.twister, count));

/** The state as one Integer, the number of words left in it, and the seed. */
function dump({ twister }: RRandom): Integer[] {
  const state = twister.state.reduceRight((total, word) => (total << 32n) | BigInt(word >>> 0), 0n);
  return [normalize(state), twister.state.length + 1 - twister.position, twister.seed];
}

method(
  RandomClass,
  "==",
  1,
  1,
  (self, other) => classOf(self) === classOf(other) && `${dump(self)}` === `${dump(other as RRandom)}`,
);
privateMethod(RandomClass, "state", 0, 0, (self) => dump(self)[0]);
privateMethod(RandomClass, "marshal_dump", 0, 0, (self) => new RArray(dump(self)));
privateMethod(RandomClass, "marshal_load", 1, 1, (self, dumped) => {
  const [state, left, seed] = (dumped as RArray).items.map(toInteger);
  const twister = (self.twister = new Twister(seed));
  twister.state = twister.state.map((_, index) =>
    Number(BigInt.asIntN(32, BigInt(state) >> BigInt(index * 32))),
  );
  twister.position = twister.state.length + 1 - Number(left);
  return self;
});

/** Anything that has `bytes` can be a generator, as SecureRandom is. */
function sourceOf(generator: Value): WordSource {
  if (generator instanceof RRandom) return generator.twister;
  if (generator === RandomClass) return defaultTwister();
  return {
    next(): number {
      const bytes = toBytes(toStr(generator[$bytes](null, 4)));
      if (bytes.length !== 4)
        raise(RangeErrorClass, `random data too ${bytes.length < 4 ? "short" : "long"}`);
      return bytes.reduceRight((word, byte) => word * 256 + byte, 0);
    },
  };
}

method(Formatter, "rand", 0, 1, (self, limit) => strictDraw(sourceOf(self), limit));
method(Formatter, "random_number", 0, 1, (self, limit = nil) => {
  const source = sourceOf(self);
  const result = limit === nil ? nil : (drawBelow(source, limit) ?? refuse(limit));
  return result === nil ? new RFloat(drawDouble(source)) : result;
});
