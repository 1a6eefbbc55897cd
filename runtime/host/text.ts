// Node's own conversions of text, which are many times as fast as a loop. Most give nothing in a browser.
// Bytes that are given or returned as a string stand one to a code unit.
import { nodeProcess } from "./node.ts";

const scratchSize = 65536;
let shared: Buffer | undefined;

/** At least `size` bytes, which hold only until the next call. */
export function scratch(size = scratchSize): Buffer {
  return size > scratchSize ? Buffer.allocUnsafe(size) : (shared ??= Buffer.allocUnsafe(scratchSize));
}

/** Bytes as UTF-8. Also nothing if they may not be valid. */
export function decodeValid(bytes: string): string | undefined {
  if (!nodeProcess) return;
  const buffer = scratch(bytes.length);
  const text = buffer.toString("utf8", 0, buffer.write(bytes, "latin1"));
  return text.includes("\ufffd") ? undefined : text;
}

/** The UTF-8 bytes of a text that has no lone surrogate. */
export function encodeValid(text: string): string | undefined {
  if (!nodeProcess) return;
  const buffer = scratch(text.length * 3);
  return buffer.toString("latin1", 0, buffer.write(text));
}

/** The length of what `encodeValid` gives. */
export function encodedLength(text: string): number | undefined {
  return nodeProcess && Buffer.byteLength(text);
}

/** `btoa`, which Node 20 has only as a slow loop. */
export function toBase64(bytes: string): string {
  if (!nodeProcess) return btoa(bytes);
  const buffer = scratch(bytes.length);
  return buffer.toString("base64", 0, buffer.write(bytes, "latin1"));
}

/** `atob`, likewise, for nothing but valid digits. */
export function fromBase64(digits: string): string {
  if (!nodeProcess) return atob(digits);
  const buffer = scratch(digits.length);
  return buffer.toString("latin1", 0, buffer.write(digits, "base64"));
}

/** The same memory, with Node's methods for reading and writing text. */
export function asBuffer(bytes: Uint8Array): Buffer | undefined {
  return nodeProcess && Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
}
