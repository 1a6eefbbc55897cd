import { IntegerClass, nil } from "../../dispatch/classes.ts";
import { method } from "../../dispatch/define.ts";
import { ArgumentErrorClass, raise } from "../../values/exception.ts";
import { type Integer, toInteger } from "../../values/integer.ts";
import { RRange } from "../range/range.ts";
import { absolute, add, bitLength, isOdd, subtract } from "./arithmetic.ts";
import { bitAnd, shiftLeft, shiftRight } from "./bits.ts";

method(IntegerClass, "~", 0, 0, (self) => subtract(-1, self));
method(IntegerClass, "bit_length", 0, 0, (self) => bitLength(self));
method(IntegerClass, "size", 0, 0, (self) => Math.max(8, Math.ceil(bitLength(absolute(self)) / 8)));
method(IntegerClass, "anybits?", 1, 1, (self, mask) => bitAnd(self, toInteger(mask)) !== 0);
method(IntegerClass, "nobits?", 1, 1, (self, mask) => bitAnd(self, toInteger(mask)) === 0);
method(IntegerClass, "allbits?", 1, 1, (self, given) => {
  const mask = toInteger(given);
  return bitAnd(self, mask) === mask;
});

/** A negative length takes every bit from `start` on. */
function bitField(value: Integer, start: Integer, length: Integer): Integer {
  const shifted = shiftRight(value, start);
  return length < 0 ? shifted : bitAnd(shifted, subtract(shiftLeft(1, length), 1));
}

function bitsInRange(value: Integer, { begin, end, excludesEnd }: RRange): Integer {
  const start = begin === nil ? 0 : toInteger(begin);
  const span = end === nil ? -1 : subtract(toInteger(end), start);
  const field = bitField(value, start, span < 0 || excludesEnd ? span : add(span, 1));
  if (begin !== nil) return field;
  if (field === 0 || span < 0) return 0;
  raise(ArgumentErrorClass, "The beginless range for Integer#[] results in infinity");
}

method(IntegerClass, "[]", 1, 2, (self, index, length) => {
  if (length !== undefined) return bitField(self, toInteger(index), toInteger(length));
  if (index instanceof RRange) return bitsInRange(self, index);
  const position = toInteger(index);
  return position >= 0 && isOdd(shiftRight(self, position)) ? 1 : 0;
});
