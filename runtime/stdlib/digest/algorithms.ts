// The compression functions of MD5 (RFC 1321) and of SHA-1 and SHA-2 (FIPS 180-4).

export interface Algorithm {
  blockLength: number;
  digestLength: number;
  isLittleEndian: boolean;
  initialState(): Int32Array;
  /** `words` starts with one block, and has room for the rest of the schedule. */
  compress(state: Int32Array, words: Int32Array): void;
}

export const scheduleLength = 160;

const rotateLeft = (word: number, bits: number): number => (word << bits) | (word >>> (32 - bits));
const rotateRight = (word: number, bits: number): number => (word >>> bits) | (word << (32 - bits));

function addInto(state: Int32Array, words: number[]): void {
  for (let index = 0; index < words.length; index++) state[index] += words[index];
}

const countingWords = [0x67452301, 0xefcdab89, 0x98badcfe, 0x10325476, 0xc3d2e1f0];
const md5Rotations = [7, 12, 17, 22, 5, 9, 14, 20, 4, 11, 16, 23, 6, 10, 15, 21];
let sines: Int32Array | undefined;

export const md5: Algorithm = {
  blockLength: 64,
  digestLength: 16,
  isLittleEndian: true,
  initialState: () => new Int32Array(countingWords.slice(0, 4)),
  compress(state, words) {
    const constants = (sines ??= Int32Array.from(
      { length: 64 },
      (_, index) => Math.abs(Math.sin(index + 1)) * 2 ** 32,
    ));
    let { 0: a, 1: b, 2: c, 3: d } = state;
    for (let step = 0; step < 64; step++) {
      const round = step >> 4;
      const mixed =
        round === 0
          ? (b & c) | (~b & d)
          : round === 1
            ? (d & b) | (~d & c)
            : round === 2
              ? b ^ c ^ d
              : c ^ (b | ~d);
      const word =
        words[(round === 0 ? step : round === 1 ? 5 * step + 1 : round === 2 ? 3 * step + 5 : 7 * step) & 15];
      const next =
        (b + rotateLeft((a + mixed + constants[step] + word) | 0, md5Rotations[round * 4 + (step & 3)])) | 0;
      a = d;
      d = c;
      c = b;
      b = next;
    }
    addInto(state, [a, b, c, d]);
  },
};

const sha1Constants = Int32Array.of(0x5a827999, 0x6ed9eba1, 0x8f1bbcdc, 0xca62c1d6);

export const sha1: Algorithm = {
  blockLength: 64,
  digestLength: 20,
  isLittleEndian: false,
  initialState: () => new Int32Array(countingWords),
  compress(state, words) {
    let { 0: a, 1: b, 2: c, 3: d, 4: e } = state;
    for (let step = 0; step < 80; step++) {
      if (step >= 16)
        words[step] = rotateLeft(words[step - 3] ^ words[step - 8] ^ words[step - 14] ^ words[step - 16], 1);
      const round = (step / 20) | 0;
      const mixed = round === 0 ? (b & c) | (~b & d) : round === 2 ? (b & c) | (b & d) | (c & d) : b ^ c ^ d;
      const next = (rotateLeft(a, 5) + mixed + e + sha1Constants[round] + words[step]) | 0;
      e = d;
      d = c;
      c = rotateLeft(b, 30);
      b = a;
      a = next;
    }
    addInto(state, [a, b, c, d, e]);
  },
};

/** The first 64 bits after the point of a root of each of the first `count` primes, as pairs of words. */
function rootsOfPrimes(degree: bigint, count: number): Int32Array {
  const primes: bigint[] = [];
  for (let number = 2n; primes.length < count; number++)
    if (primes.every((prime) => number % prime)) primes.push(number);
  return Int32Array.from(
    primes.flatMap((prime) => {
      let root = 0n;
      for (let bit = 1n << 68n; bit; bit >>= 1n)
        if ((root | bit) ** degree <= prime << (64n * degree)) root |= bit;
      return [root >> 32n, root].map((word) => Number(BigInt.asIntN(32, word)));
    }),
  );
}

let squareRoots: Int32Array | undefined;
let cubeRoots: Int32Array | undefined;

const initialWords = (): Int32Array => (squareRoots ??= rootsOfPrimes(2n, 16));
const roundConstants = (): Int32Array => (cubeRoots ??= rootsOfPrimes(3n, 80));

export const sha256: Algorithm = {
  blockLength: 64,
  digestLength: 32,
  isLittleEndian: false,
  initialState: () => initialWords().filter((_, index) => index < 16 && index % 2 === 0),
  compress(state, words) {
    const constants = roundConstants();
    let { 0: a, 1: b, 2: c, 3: d, 4: e, 5: f, 6: g, 7: h } = state;
    for (let step = 0; step < 64; step++) {
      if (step >= 16) {
        const early = words[step - 15];
        const late = words[step - 2];
        const first = rotateRight(early, 7) ^ rotateRight(early, 18) ^ (early >>> 3);
        const second = rotateRight(late, 17) ^ rotateRight(late, 19) ^ (late >>> 10);
        words[step] = words[step - 16] + first + words[step - 7] + second;
      }
      const choice = (rotateRight(e, 6) ^ rotateRight(e, 11) ^ rotateRight(e, 25)) + ((e & f) ^ (~e & g));
      const majority =
        (rotateRight(a, 2) ^ rotateRight(a, 13) ^ rotateRight(a, 22)) + ((a & b) ^ (a & c) ^ (b & c));
      const sum = (h + choice + constants[2 * step] + words[step]) | 0;
      h = g;
      g = f;
      f = e;
      e = (d + sum) | 0;
      d = c;
      c = b;
      b = a;
      a = (sum + majority) | 0;
    }
    addInto(state, [a, b, c, d, e, f, g, h]);
  },
};

// SHA-512 holds each 64-bit word as two entries, high then low. `index ^ 1` is the other half of `index`.

/** One half of a word, rotated to the right. */
function rotateHalf(words: Int32Array, index: number, bits: number): number {
  const own = bits < 32 ? index : index ^ 1;
  return (words[own] >>> bits) | (words[own ^ 1] << -bits);
}

function scheduleMix(words: Int32Array, index: number, first: number, second: number, shift: number): number {
  const shifted = index & 1 ? rotateHalf(words, index, shift) : words[index] >>> shift;
  return (rotateHalf(words, index, first) ^ rotateHalf(words, index, second) ^ shifted) >>> 0;
}

function roundMix(words: Int32Array, index: number, first: number, second: number, third: number): number {
  return (
    (rotateHalf(words, index, first) ^ rotateHalf(words, index, second) ^ rotateHalf(words, index, third)) >>>
    0
  );
}

/** Stores a word given as two sums, carrying from the low one to the high. */
function store(words: Int32Array, index: number, high: number, low: number): void {
  words[index] = high + Math.floor(low / 2 ** 32);
  words[index + 1] = low;
}

function scheduled(words: Int32Array, index: number): number {
  const mixed = scheduleMix(words, index - 30, 1, 8, 7) + scheduleMix(words, index - 4, 19, 61, 6);
  return mixed + (words[index - 32] >>> 0) + (words[index - 14] >>> 0);
}

function choiceSum(working: Int32Array, half: number): number {
  const e = working[8 + half];
  const choice = (e & working[10 + half]) ^ (~e & working[12 + half]);
  return roundMix(working, 8 + half, 14, 18, 41) + (choice >>> 0) + (working[14 + half] >>> 0);
}

function majoritySum(working: Int32Array, half: number): number {
  const a = working[half];
  const b = working[2 + half];
  return roundMix(working, half, 28, 34, 39) + (((a & b) | (working[4 + half] & (a | b))) >>> 0);
}

export const sha512: Algorithm = {
  blockLength: 128,
  digestLength: 64,
  isLittleEndian: false,
  initialState: () => initialWords().slice(0, 16),
  compress(state, words) {
    const constants = roundConstants();
    const working = state.slice();
    for (let index = 0; index < scheduleLength; index += 2) {
      if (index >= 32) store(words, index, scheduled(words, index), scheduled(words, index + 1));
      const high = choiceSum(working, 0) + constants[index] + words[index];
      const low = choiceSum(working, 1) + (constants[index + 1] >>> 0) + (words[index + 1] >>> 0);
      const majorityHigh = majoritySum(working, 0);
      const majorityLow = majoritySum(working, 1);
      for (let slot = 15; slot >= 2; slot--) working[slot] = working[slot - 2];
      store(working, 8, working[8] + high, (working[9] >>> 0) + low);
      store(working, 0, high + majorityHigh, low + majorityLow);
    }
    for (let index = 0; index < 16; index += 2) {
      store(
        state,
        index,
        state[index] + working[index],
        (state[index + 1] >>> 0) + (working[index + 1] >>> 0),
      );
    }
  },
};

export const sha384: Algorithm = {
  ...sha512,
  digestLength: 48,
  initialState: () => initialWords().slice(16),
};
