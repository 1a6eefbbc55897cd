import { type Algorithm, scheduleLength } from "./algorithms.ts";

/** Feeds a message to an algorithm block by block, and pads its end. */
export class Hasher {
  private readonly state: Int32Array;
  private readonly block: Uint8Array;
  private readonly view: DataView;
  private readonly words = new Int32Array(scheduleLength);
  private length = 0;

  constructor(readonly algorithm: Algorithm) {
    this.state = algorithm.initialState();
    this.block = new Uint8Array(algorithm.blockLength);
    this.view = new DataView(this.block.buffer);
  }

  copy(): Hasher {
    const copy = new Hasher(this.algorithm);
    copy.state.set(this.state);
    copy.block.set(this.block);
    copy.length = this.length;
    return copy;
  }

  update(bytes: Uint8Array): void {
    const { block } = this;
    let filled = this.length % block.length;
    for (let index = 0; index < bytes.length; index++) {
      block[filled++] = bytes[index];
      if (filled < block.length) continue;
      this.compress();
      filled = 0;
    }
    this.length += bytes.length;
  }

  /** The hasher is of no further use. */
  finish(): Uint8Array {
    const { blockLength, digestLength, isLittleEndian } = this.algorithm;
    const filled = this.length % blockLength;
    this.block.fill(0, filled)[filled] = 0x80;
    // The message's length in bits takes the last eighth of a block.
    if (filled >= blockLength * (7 / 8)) {
      this.compress();
      this.block.fill(0);
    }
    this.view.setBigUint64(blockLength - 8, BigInt(this.length) * 8n, isLittleEndian);
    this.compress();
    this.state.forEach((word, index) => this.view.setInt32(index * 4, word, isLittleEndian));
    return this.block.slice(0, digestLength);
  }

  private compress(): void {
    const { blockLength, isLittleEndian } = this.algorithm;
    for (let index = 0; index < blockLength / 4; index++)
      this.words[index] = this.view.getInt32(index * 4, isLittleEndian);
    this.algorithm.compress(this.state, this.words);
  }
}
