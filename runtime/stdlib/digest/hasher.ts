import { type Algorithm, scheduleLength } from "./algorithms.ts";

/** Typed arrays are slow to make, so every hasher works in these. */
const words = new Int32Array(scheduleLength);
const lastBlocks = new Uint8Array(256);
const lastView = new DataView(lastBlocks.buffer);

/** Feeds a message to an algorithm block by block, and pads its end. */
export class Hasher {
  private state: Int32Array;
  /** What has not yet filled a block. Replaced, never changed. */
  private pending: Uint8Array = lastBlocks.subarray(0, 0);
  private length = 0;

  constructor(readonly algorithm: Algorithm) {
    this.state = algorithm.initialState();
  }

  copy(): Hasher {
    return Object.assign(new Hasher(this.algorithm), this, { state: this.state.slice() });
  }

  /** Keeps `bytes`. */
  update(bytes: Uint8Array): void {
    this.length += bytes.length;
    let message = bytes;
    if (this.pending.length > 0) {
      message = new Uint8Array(this.pending.length + bytes.length);
      message.set(this.pending);
      message.set(bytes, this.pending.length);
    }
    const whole = message.length - (message.length % this.algorithm.blockLength);
    this.compress(message, whole);
    this.pending = whole > 0 ? message.slice(whole) : message;
  }

  /** The hasher is of no further use. */
  finish(): Uint8Array {
    const { blockLength, digestLength, isLittleEndian } = this.algorithm;
    const { pending } = this;
    lastBlocks.fill(0).set(pending);
    lastBlocks[pending.length] = 0x80;
    // The message's length in bits takes the last eighth of a block.
    const end = pending.length < blockLength * (7 / 8) ? blockLength : 2 * blockLength;
    lastView.setBigUint64(end - 8, BigInt(this.length * 8), isLittleEndian);
    this.compress(lastBlocks, end);
    this.state.forEach((word, index) => lastView.setInt32(index * 4, word, isLittleEndian));
    return lastBlocks.slice(0, digestLength);
  }

  private compress(bytes: Uint8Array, end: number): void {
    const { blockLength, isLittleEndian } = this.algorithm;
    const flip = isLittleEndian ? 3 : 0;
    for (let offset = 0; offset < end;) {
      for (let index = 0; index < blockLength >> 2; index++, offset += 4) {
        const high = (bytes[offset ^ flip] << 8) | bytes[(offset + 1) ^ flip];
        words[index] = (high << 16) | (bytes[(offset + 2) ^ flip] << 8) | bytes[(offset + 3) ^ flip];
      }
      this.algorithm.compress(this.state, words);
    }
  }
}
