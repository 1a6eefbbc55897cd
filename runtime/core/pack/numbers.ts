// Numbers to and from bytes, which stand one to a code unit.
import type { Value } from "../../dispatch/model.ts";
import { ArgumentErrorClass, raise, RangeErrorClass } from "../../values/exception.ts";
import { RFloat } from "../../values/float.ts";
import { type Integer, normalize, toIndex, toInteger } from "../../values/integer.ts";
import { unitAt } from "../../values/utf8.ts";
import { toDouble } from "../numeric/convert.ts";
import type { Output } from "./output.ts";
import type { Layout } from "./template.ts";

const scratch = new DataView(new ArrayBuffer(8));

/** The place in `scratch`, which is little-endian, of a number's byte `index`. */
function placeOf({ size, isLittleEndian }: Layout, index: number): number {
  return isLittleEndian ? index : size - 1 - index;
}

export function encodeNumber(output: Output, value: Value, layout: Layout): void {
  const { size, kind } = layout;
  if (typeof value === "number" && size < 8 && kind !== "float") {
    const start = output.extend(size);
    const { bytes } = output;
    let rest = value | 0;
    if (layout.isLittleEndian)
      for (let index = 0; index < size; index++, rest >>= 8) bytes[start + index] = rest;
    else for (let index = size - 1; index >= 0; index--, rest >>= 8) bytes[start + index] = rest;
    return;
  }
  if (kind === "float") {
    if (size === 4) scratch.setFloat32(0, toDouble(value), true);
    else scratch.setFloat64(0, toDouble(value), true);
  } else if (typeof value === "number") {
    scratch.setInt32(0, value, true);
    scratch.setInt32(4, Math.floor(value / 2 ** 32), true);
  } else scratch.setBigInt64(0, BigInt(toInteger(value)), true);
  const start = output.extend(size);
  for (let index = 0; index < size; index++)
    output.bytes[start + index] = scratch.getUint8(placeOf(layout, index));
}

export function decodeNumber(bytes: string, start: number, layout: Layout): Value {
  const { size, kind } = layout;
  if (size < 8 && kind !== "float") {
    let raised = 0;
    for (let index = 0; index < size; index++)
      raised = (raised >>> 8) | (unitAt(bytes, start + placeOf(layout, index)) << 24);
    return kind === "signed" ? raised >> (32 - 8 * size) : raised >>> (32 - 8 * size);
  }
  for (let index = 0; index < size; index++)
    scratch.setUint8(placeOf(layout, index), unitAt(bytes, start + index));
  if (kind === "float")
    return new RFloat(size === 4 ? scratch.getFloat32(0, true) : scratch.getFloat64(0, true));
  const high = kind === "signed" ? scratch.getInt32(4, true) : scratch.getUint32(4, true);
  const value = high * 2 ** 32 + scratch.getUint32(0, true);
  if (Number.isSafeInteger(value)) return value;
  return kind === "signed" ? scratch.getBigInt64(0, true) : scratch.getBigUint64(0, true);
}

/** The least code that needs each length of UTF-8, which here runs to six bytes and allows surrogates. */
const leastCodes = [0, 0x80, 0x800, 0x10000, 0x200000, 0x4000000];

export function encodeCodePoint(value: Value): string {
  const code = toIndex(toInteger(value));
  if (code < 0 || code > 0x7fffffff) raise(RangeErrorClass, "pack(U): value out of range");
  let following = 0;
  while (following < 5 && code >= leastCodes[following + 1]) following++;
  let bytes = String.fromCharCode(
    following ? ((0xff80 >> following) & 0xff) | (code >> (6 * following)) : code,
  );
  while (following-- > 0) bytes += String.fromCharCode(0x80 | ((code >> (6 * following)) & 0x3f));
  return bytes;
}

export type Decoded = [value: Integer | undefined, end: number];

export function decodeCodePoint(bytes: string, start: number): Decoded {
  let code = unitAt(bytes, start);
  if (code < 0x80) return [code, start + 1];
  const width = Math.clz32(~code << 24);
  const malformed = "malformed UTF-8 character";
  const given = bytes.length - start;
  if (width < 2 || width > 6) raise(ArgumentErrorClass, malformed);
  if (width > given)
    raise(ArgumentErrorClass, `${malformed} (expected ${width} bytes, given ${given} bytes)`);
  code &= 0x7f >> width;
  for (let index = 1; index < width; index++) {
    const byte = bytes.charCodeAt(start + index);
    if (byte >> 6 !== 2) raise(ArgumentErrorClass, malformed);
    code = (code << 6) | (byte & 0x3f);
  }
  if (code < leastCodes[width - 1]) raise(ArgumentErrorClass, "redundant UTF-8 sequence");
  return [code, start + width];
}

/** BER: seven bits to a byte, with the top bit set on all but the last. */
export function encodeCompressed(value: Value): string {
  let rest = BigInt(toInteger(value));
  if (rest < 0) raise(ArgumentErrorClass, "can't compress negative numbers");
  let bytes = "";
  do bytes = String.fromCharCode(Number(rest & 0x7fn) | (bytes ? 0x80 : 0)) + bytes;
  while ((rest >>= 7n) > 0);
  return bytes;
}

export function decodeCompressed(bytes: string, position: number): Decoded {
  let total = 0n;
  while (position < bytes.length) {
    const byte = bytes.charCodeAt(position++);
    total = (total << 7n) | BigInt(byte & 0x7f);
    if (byte < 0x80) return [normalize(total), position];
  }
  return [undefined, position];
}
