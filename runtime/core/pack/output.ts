// The bytes that `pack` has written so far.
import { bytesToUnits, unitAt, unitsToBytes } from "../../values/utf8.ts";

const usualSize = 16384;
/** Below this length, a loop is quicker than making another typed array. */
const worthCopying = 1024;

/** Making a typed array takes longer than most packing does. It is away while in use, since `to_int` may pack too. */
let spare: Uint8Array | undefined;

export class Output {
  bytes = spare ?? new Uint8Array(usualSize);
  length = 0;

  constructor() {
    spare = undefined;
  }

  /** Adds `count` bytes for the caller to fill in, and gives where they start. It may replace `bytes`. */
  extend(count: number): number {
    const start = this.length;
    if ((this.length += count) > this.bytes.length) {
      const { bytes } = this;
      (this.bytes = new Uint8Array(start + this.length)).set(bytes);
    }
    return start;
  }

  /** Cuts the bytes short, or fills them out with zeros. */
  resize(length: number): void {
    if (length <= this.length) this.length = length;
    else for (let index = this.extend(length - this.length); index < length; index++) this.bytes[index] = 0;
  }

  /** `units` has a code unit for each byte. */
  write(units: string): void {
    const start = this.extend(units.length);
    if (units.length > worthCopying) this.bytes.set(unitsToBytes(units), start);
    else
      for (let offset = 0; offset < units.length; offset++)
        this.bytes[start + offset] = unitAt(units, offset);
  }

  /** Gives a code unit for each byte, and ends its use. */
  finish(): string {
    const { bytes, length } = this;
    if (bytes.length === usualSize) spare = bytes;
    if (length > 8) return bytesToUnits(bytes.subarray(0, length));
    const units = String.fromCharCode(
      bytes[0],
      bytes[1],
      bytes[2],
      bytes[3],
      bytes[4],
      bytes[5],
      bytes[6],
      bytes[7],
    );
    return units.slice(0, length);
  }
}
