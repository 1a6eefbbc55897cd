import type { Integer } from "../../values/integer.ts";
import { absolute } from "../numeric/arithmetic.ts";

/** Gives 32 random bits at a time. */
export interface WordSource {
  next(): number;
}

const size = 624;

/** MT19937, seeded as Ruby seeds it. */
export class Twister implements WordSource {
  state = new Int32Array(size);
  position = size;

  constructor(readonly seed: Integer) {
    const key: number[] = [];
    for (let rest = BigInt(absolute(seed)); rest > 0n; rest >>= 32n)
      key.push(Number(BigInt.asIntN(32, rest)));
    this.state[0] = key.length > 1 ? 19650218 : (key[0] ?? 0);
    for (let index = 1; index < size; index++)
      this.state[index] = this.spreadBefore(index, 1812433253) + index;
    // Ruby takes a last word of 1 to be there only to keep the zeros before it.
    if (key.length > 1) this.stir(key.at(-1) === 1 ? key.slice(0, -1) : key);
  }

  next(): number {
    if (this.position === size) this.refill();
    let word = this.state[this.position++];
    word ^= word >>> 11;
    word ^= (word << 7) & 0x9d2c5680;
    word ^= (word << 15) & 0xefc60000;
    return (word ^ (word >>> 18)) >>> 0;
  }

  copy(): Twister {
    return Object.assign(new Twister(this.seed), { state: this.state.slice(), position: this.position });
  }

  private spreadBefore(index: number, factor: number): number {
    const previous = this.state[index - 1];
    return Math.imul(previous ^ (previous >>> 30), factor);
  }

  private stir(key: number[]): void {
    const { state } = this;
    const keyed = Math.max(size, key.length);
    for (let round = 0; round < keyed + size - 1; round++) {
      const index = (round % (size - 1)) + 1;
      const place = round % key.length;
      state[index] =
        round < keyed
          ? (state[index] ^ this.spreadBefore(index, 1664525)) + key[place] + place
          : (state[index] ^ this.spreadBefore(index, 1566083941)) - index;
      if (index === size - 1) state[0] = state[index];
    }
    state[0] = 0x80000000;
  }

  private refill(): void {
    const { state } = this;
    for (let index = 0; index < size; index++) {
      const joined = (state[index] & 0x80000000) | (state[(index + 1) % size] & 0x7fffffff);
      state[index] = state[(index + 397) % size] ^ (joined >>> 1) ^ (-(joined & 1) & 0x9908b0df);
    }
    this.position = 0;
  }
}
