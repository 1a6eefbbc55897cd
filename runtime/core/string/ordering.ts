// Equality and order, which go by bytes.
import type { RString } from "./string.ts";
import { toBytes } from "./text.ts";
import { isAsciiText } from "./utf8.ts";

export function isSameString(left: RString, right: RString): boolean {
  if (left.text !== right.text) return false;
  if (left.encoding === right.encoding || left.text === "") return true;
  return left.encoding.isAsciiCompatible && right.encoding.isAsciiCompatible && isAsciiText(left.text);
}

function compareBytes(left: RString, right: RString): number {
  const leftBytes = toBytes(left);
  const rightBytes = toBytes(right);
  const length = Math.min(leftBytes.length, rightBytes.length);
  for (let index = 0; index < length; index++) {
    if (leftBytes[index] !== rightBytes[index]) return leftBytes[index] < rightBytes[index] ? -1 : 1;
  }
  return Math.sign(leftBytes.length - rightBytes.length || left.encoding.order - right.encoding.order);
}

/** -1, 0 or 1. */
export function compareStrings(left: RString, right: RString): number {
  const leftText = left.text;
  const rightText = right.text;
  const length = Math.min(leftText.length, rightText.length);
  // Code units are in the order of their bytes, up to the surrogates.
  const highestPlain = left.encoding === right.encoding ? 0xd7ff : 0x7f;
  for (let offset = 0; offset < length; offset++) {
    const leftUnit = leftText.charCodeAt(offset);
    const rightUnit = rightText.charCodeAt(offset);
    if (leftUnit > highestPlain || rightUnit > highestPlain) return compareBytes(left, right);
    if (leftUnit !== rightUnit) return leftUnit < rightUnit ? -1 : 1;
  }
  if (leftText.length !== rightText.length) return leftText.length < rightText.length ? -1 : 1;
  return isSameString(left, right) ? 0 : Math.sign(left.encoding.order - right.encoding.order);
}
