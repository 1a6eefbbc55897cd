import { toBytes } from "../../core/string/text.ts";
import { nil } from "../../dispatch/classes.ts";
import { moduleFunction } from "../../dispatch/define.ts";
import { RArray } from "../../values/array.ts";
import { toStr } from "../../values/convert.ts";
import { toIndex } from "../../values/integer.ts";
import { Zlib } from "./zlib.ts";

const crcPolynomial = 0xedb88320;
const adlerModulus = 65521;

let table: Uint32Array | undefined;

function crcTable(): Uint32Array {
  return (table ??= new Uint32Array(256).map((_, byte) => {
    for (let bit = 0; bit < 8; bit++) byte = byte & 1 ? crcPolynomial ^ (byte >>> 1) : byte >>> 1;
    return byte;
  }));
}

moduleFunction(Zlib, "crc_table", 0, 0, () => new RArray([...crcTable()]));

moduleFunction(Zlib, "crc32", 0, 2, (_self, data = nil, initial = nil) => {
  if (data === nil) return 0;
  const [bytes, steps] = [toBytes(toStr(data)), crcTable()];
  let crc = initial === nil ? -1 : ~toIndex(initial);
  for (let index = 0; index < bytes.length; index++) crc = steps[(crc ^ bytes[index]) & 0xff] ^ (crc >>> 8);
  return ~crc >>> 0;
});

moduleFunction(Zlib, "adler32", 0, 2, (_self, data = nil, initial = nil) => {
  if (data === nil) return 1;
  const [bytes, start] = [toBytes(toStr(data)), initial === nil ? 1 : toIndex(initial)];
  let [low, high] = [(start & 0xffff) % adlerModulus, (start >>> 16) % adlerModulus];
  for (let index = 0; index < bytes.length; index++) {
    low += bytes[index];
    high += low;
    // Both stay below 2³¹ for this long.
    if ((index & 2047) === 2047) {
      low %= adlerModulus;
      high %= adlerModulus;
    }
  }
  return (high % adlerModulus) * 0x10000 + (low % adlerModulus);
});
