// ASCII text as bytes, which a loop reads and writes several times as fast as the characters of a string.
import { unitAt, worthHostCall } from "../../values/utf8.ts";

const mostKept = 1 << 16;

let workspace: Uint8Array | undefined;
let encoder: InstanceType<typeof TextEncoder> | undefined;
let decoder: InstanceType<typeof TextDecoder> | undefined;

/** An array that starts with the bytes of `text`. It may be changed, and holds only until the next call. */
export function borrowBytes(text: string): Uint8Array {
  const bytes =
    text.length > mostKept ? new Uint8Array(text.length) : (workspace ??= new Uint8Array(mostKept));
  if (text.length > worthHostCall) (encoder ??= new TextEncoder()).encodeInto(text, bytes);
  else for (let offset = 0; offset < text.length; offset++) bytes[offset] = unitAt(text, offset);
  return bytes;
}

/** The text of the first `length` bytes, which must be ASCII. */
export function asciiText(bytes: Uint8Array, length: number): string {
  if (length > worthHostCall) return (decoder ??= new TextDecoder()).decode(bytes.subarray(0, length));
  const codes: number[] = [];
  for (let index = 0; index < length; index++) codes.push(bytes[index]);
  return String.fromCharCode(...codes);
}
