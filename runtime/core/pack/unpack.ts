// `String#unpack` and `unpack1`. The bytes are read one to a code unit.
import { checkArity } from "../../control/arguments.ts";
import { bindKeywords, keywordNames } from "../../control/keyword-parameters.ts";
import { popKeywords } from "../../control/keywords.ts";
import { nil } from "../../dispatch/classes.ts";
import { many, method, withKeywords } from "../../dispatch/define.ts";
import type { Value } from "../../dispatch/model.ts";
import { RArray } from "../../values/array.ts";
import { binary, usAscii } from "../../values/encoding.ts";
import { ArgumentErrorClass, raise } from "../../values/exception.ts";
import { toIndex } from "../../values/integer.ts";
import { RString, StringClass } from "../../values/string.ts";
import { isAsciiText, unitAt } from "../../values/utf8.ts";
import { textOfCodes } from "../string/codes.ts";
import { textAs } from "../string/text.ts";
import { decodeCodePoint, decodeCompressed, decodeNumber } from "./numbers.ts";
import { type Directive, type Layout, parseTemplate } from "./template.ts";
import { decodeBase64, decodeQuotedPrintable, decodeStrictBase64, decodeUu } from "./transfer-encodings.ts";

const unpackKeywords = keywordNames("offset");

class Unpacker {
  readonly values: Value[] = [];

  constructor(
    readonly bytes: string,
    public position: number,
    /** Whether a number that is not there gives nil, or nothing. */
    readonly pads: boolean,
  ) {}

  read(directive: Directive): void {
    const { type, count = 1, layout } = directive;
    if (layout) this.readNumbers(layout, count);
    else if (type === "U" || type === "w") this.readVariable(type, count);
    else if ("xX@".includes(type)) this.move(directive);
    else if ("aAZ".includes(type)) this.values.push(new RString(this.readText(type, count), binary));
    else if ("mMu".includes(type)) this.values.push(this.readEncoded(type, count));
    else this.values.push(new RString(this.readDigits(type, count), usAscii));
  }

  private take(count: number): string {
    const taken = this.bytes.slice(this.position, this.position + count);
    this.position += taken.length;
    return taken;
  }

  private readNumbers(layout: Layout, count: number): void {
    for (; count > 0 && this.position + layout.size <= this.bytes.length; count--) {
      this.values.push(decodeNumber(this.bytes, this.position, layout));
      this.position += layout.size;
    }
    if (this.pads && count < Infinity) while (count-- > 0) this.values.push(nil);
  }

  private readVariable(type: string, count: number): void {
    while (count-- > 0 && this.position < this.bytes.length) {
      const [value, end] = (type === "U" ? decodeCodePoint : decodeCompressed)(this.bytes, this.position);
      if (value !== undefined) this.values.push(value);
      this.position = end;
    }
  }

  private readText(type: string, count: number): string {
    if (type === "Z" && count === Infinity) {
      const end = this.bytes.indexOf("\0", this.position);
      if (end >= 0) count = end + 1 - this.position;
    }
    const text = this.take(count);
    if (type === "Z") return text.split("\0", 1)[0];
    let end = text.length;
    if (type === "A") while (text[end - 1] === " " || text[end - 1] === "\0") end--;
    return text.slice(0, end);
  }

  private readDigits(type: string, count: number): string {
    const width = "bB".includes(type) ? 1 : 4;
    const isHighFirst = "BH".includes(type);
    const bytes = this.take(Math.ceil((count * width) / 8));
    const digits: number[] = [];
    for (let bit = 0; bit < bytes.length * 8 && digits.length < count; bit += width) {
      const shift = isHighFirst ? 8 - width - (bit & 7) : bit & 7;
      const digit = (unitAt(bytes, bit >> 3) >> shift) & ((1 << width) - 1);
      digits.push(digit + (digit < 10 ? 0x30 : 0x57));
    }
    return textOfCodes(digits, usAscii);
  }

  private readEncoded(type: string, count: number): RString {
    const text = this.take(Infinity);
    if (type !== "M") {
      return new RString((type === "u" ? decodeUu : count ? decodeBase64 : decodeStrictBase64)(text), binary);
    }
    const decoded = decodeQuotedPrintable(text);
    return new RString(decoded, isAsciiText(decoded) ? usAscii : binary);
  }

  private move({ type, count = type === "@" ? 0 : 1 }: Directive): void {
    const amount = count === Infinity ? this.bytes.length - this.position : count;
    this.position = type === "@" ? amount : this.position + (type === "x" ? amount : -amount);
    if (this.position < 0 || this.position > this.bytes.length) {
      raise(ArgumentErrorClass, `${type} outside of string`);
    }
  }
}

/** Reads no further once it has `wanted` values. */
function unpack(self: RString, values: Value[], pads: boolean, wanted = Infinity): Value[] {
  const keywords = popKeywords(values);
  checkArity(values.length, 1, 1);
  const offset = toIndex((keywords && bindKeywords(keywords, unpackKeywords, 0)[0]) ?? 0);
  const directives = parseTemplate(values[0], "unpack");
  const unpacker = new Unpacker(textAs(self, binary), offset, pads);
  if (offset < 0) raise(ArgumentErrorClass, "offset can't be negative");
  if (offset > unpacker.bytes.length) raise(ArgumentErrorClass, "offset outside of string");
  for (const directive of directives) if (unpacker.values.length < wanted) unpacker.read(directive);
  return unpacker.values;
}

method(
  StringClass,
  "unpack",
  0,
  many,
  withKeywords((self, values, block) => {
    const unpacked = unpack(self, values, !block);
    if (!block) return new RArray(unpacked);
    for (const value of unpacked) block(value);
    return nil;
  }),
);

method(
  StringClass,
  "unpack1",
  0,
  many,
  withKeywords((self, values) => unpack(self, values, false, 1)[0] ?? nil),
);
