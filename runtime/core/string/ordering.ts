// Equality and order, which go by bytes.
import { utf8 } from "../../values/encoding.ts";
import type { RString } from "../../values/string.ts";
import { isAsciiText, isStrayByte, unitAt } from "../../values/utf8.ts";

export function isSameString(left: RString, right: RString): boolean {
  if (left.text !== right.text) return false;
  if (left.encoding === right.encoding || left.text === "") return true;
  return left.encoding.isAsciiCompatible && right.encoding.isAsciiCompatible && isAsciiText(left.text);
}

/** A code unit for each byte. `textAs` is quicker, but would add a kilobyte to every program with `<=>` or `sum`. */
export function bytesOf({ text, encoding }: RString): string {
  if (encoding !== utf8) return text;
  return text.replace(/[\udc80-\udcff]|[^\0-\x7f\udc80-\udcff]{1,999}/gu, (run) => {
    const code = run.codePointAt(0)!;
    return String.fromCharCode(...(isStrayByte(code) ? [code & 0xff] : new TextEncoder().encode(run)));
  });
}

function compareBytes(left: RString, right: RString): number {
  const leftBytes = bytesOf(left);
  const rightBytes = bytesOf(right);
  if (leftBytes === rightBytes) return Math.sign(left.encoding.order - right.encoding.order);
  return leftBytes < rightBytes ? -1 : 1;
}

const stride = 256;

/** Moves `offset` on over whole strides that are the same in both texts, which V8 compares far sooner than a loop. */
function skipSame(left: string, right: string, offset: number): number {
  const last = Math.min(left.length, right.length) - stride;
  while (offset < last && left.slice(offset, offset + stride) === right.slice(offset, offset + stride))
    offset += stride;
  return offset;
}

/** -1, 0 or 1. */
export function compareStrings(left: RString, right: RString): number {
  const leftText = left.text;
  const rightText = right.text;
  const length = Math.min(leftText.length, rightText.length);
  const isAlike = left.encoding === right.encoding;
  for (let offset = 0; offset < length; offset++) {
    if (offset === stride && isAlike) offset = skipSame(leftText, rightText, offset);
    const leftUnit = unitAt(leftText, offset);
    const rightUnit = unitAt(rightText, offset);
    if (leftUnit === rightUnit && (isAlike || leftUnit <= 0x7f)) continue;
    // Code units are in the order of their bytes, up to the surrogates.
    const highestPlain = isAlike ? 0xd7ff : 0x7f;
    if (leftUnit <= highestPlain && rightUnit <= highestPlain) return leftUnit < rightUnit ? -1 : 1;
    // So are whole characters beyond U+FFFF. The first half of one may have been the same.
    const start = offset - Number(unitAt(leftText, offset - 1) >> 10 === 0xd800 >> 10);
    const leftCode = leftText.codePointAt(start)!;
    const rightCode = rightText.codePointAt(start)!;
    if (!isAlike || isStrayByte(leftCode) || isStrayByte(rightCode)) return compareBytes(left, right);
    return leftCode < rightCode ? -1 : 1;
  }
  if (leftText.length !== rightText.length) return leftText.length < rightText.length ? -1 : 1;
  return isSameString(left, right) ? 0 : Math.sign(left.encoding.order - right.encoding.order);
}
