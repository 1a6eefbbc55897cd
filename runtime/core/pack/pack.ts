// `Array#pack`. Bytes in a string stand one to a code unit.
import { checkArity } from "../../control/arguments.ts";
import { bindKeywords, keywordNames } from "../../control/keyword-parameters.ts";
import { popKeywords } from "../../control/keywords.ts";
import { nil } from "../../dispatch/classes.ts";
import { many, method, withKeywords } from "../../dispatch/define.ts";
import { className } from "../../dispatch/describe.ts";
import type { Value } from "../../dispatch/model.ts";
import { ArrayClass, type RArray } from "../../values/array.ts";
import { toS, toStr } from "../../values/convert.ts";
import { binary, type REncoding, usAscii, utf8 } from "../../values/encoding.ts";
import { ArgumentErrorClass, raise, TypeErrorClass } from "../../values/exception.ts";
import { checkMutable } from "../../values/frozen.ts";
import { RString } from "../../values/string.ts";
import { isAsciiLetter } from "../string/case-mapping.ts";
import { appendText, textAs } from "../string/text.ts";
import { encodeCodePoint, encodeCompressed, encodeNumber } from "./numbers.ts";
import { Output } from "./output.ts";
import { type Directive, parseTemplate } from "./template.ts";
import { encodeBase64, encodeQuotedPrintable, encodeUu } from "./transfer-encodings.ts";

const packKeywords = keywordNames("buffer");

/** Packs the digits of a bit string (`width` 1) or a hex string (`width` 4). */
function packDigits(digits: string, count: number, width: number, isHighFirst: boolean): string {
  const perByte = 8 / width;
  const used = Math.min(count, digits.length);
  let bytes = "";
  for (let start = 0; start < used; start += perByte) {
    let byte = 0;
    for (let place = 0; place < perByte && start + place < used; place++) {
      const code = digits.charCodeAt(start + place);
      const digit = width === 1 ? code & 1 : (isAsciiLetter(code) ? code + 9 : code) & 15;
      byte |= digit << (width * (isHighFirst ? perByte - 1 - place : place));
    }
    bytes += String.fromCharCode(byte);
  }
  if (count === Infinity) return bytes;
  return width === 1 ? bytes + "\0".repeat((count - used + 1) >> 1) : bytes.padEnd((count + 1) >> 1, "\0");
}

function packString({ type, count = 1 }: Directive, value: Value): string {
  const isEncoded = "mMu".includes(type);
  const source = type === "M" ? toS(value) : value === nil && !isEncoded ? new RString() : toStr(value);
  const bytes = textAs(source, binary);
  if (isEncoded) {
    const encode = type === "m" ? encodeBase64 : type === "M" ? encodeQuotedPrintable : encodeUu;
    return encode(bytes, count === Infinity ? 1 : count);
  }
  if ("bBhH".includes(type))
    return packDigits(bytes, count, "bB".includes(type) ? 1 : 4, "BH".includes(type));
  if (count === Infinity) return type === "Z" ? `${bytes}\0` : bytes;
  return bytes.slice(0, count).padEnd(count, type === "A" ? " " : "\0");
}

function reposition(output: Output, { type, count = 1 }: Directive): void {
  const amount = count === Infinity ? 0 : count;
  const length = type === "@" ? amount : output.length + (type === "x" ? amount : -amount);
  if (length < 0) raise(ArgumentErrorClass, "X outside of string");
  output.resize(length);
}

function itemAt(self: RArray, index: number): Value {
  return self.items[index] ?? raise(ArgumentErrorClass, "too few arguments");
}

function pack(self: RArray, directives: Directive[], start: string): string {
  const output = new Output();
  output.write(start);
  let index = 0;
  for (const directive of directives) {
    const { type, count = 1, layout } = directive;
    if (layout || type === "U" || type === "w") {
      for (let left = count === Infinity ? self.items.length - index : count; left > 0; left--) {
        const value = itemAt(self, index++);
        if (layout) encodeNumber(output, value, layout);
        else output.write(type === "U" ? encodeCodePoint(value) : encodeCompressed(value));
      }
    } else if (type === "x" || type === "X" || type === "@") reposition(output, directive);
    else output.write(packString(directive, itemAt(self, index++)));
  }
  return output.finish();
}

/** The first directive that gives more than ASCII decides. */
function encodingOf(directives: Directive[]): REncoding {
  const first = directives.find(({ type, layout }) => layout || !"mMu".includes(type));
  return !first ? usAscii : first.type === "U" ? utf8 : binary;
}

method(
  ArrayClass,
  "pack",
  0,
  many,
  withKeywords((self, values) => {
    const keywords = popKeywords(values);
    checkArity(values.length, 1, 1);
    const given = (keywords && bindKeywords(keywords, packKeywords, 0)[0]) ?? nil;
    const buffer = given === nil ? new RString("", binary) : given;
    if (!(buffer instanceof RString))
      raise(TypeErrorClass, `buffer must be String, not ${className(buffer)}`);
    checkMutable(buffer);
    const directives = parseTemplate(values[0], "pack");
    const encoding = encodingOf(directives);
    // Unless it may move back, it need not read a buffer that grows from call to call.
    if (
      given !== nil &&
      encoding === binary &&
      !directives.some(({ type }) => type === "X" || type === "@")
    ) {
      const added = new RString(pack(self, directives, ""), binary);
      return appendText(buffer, textAs(added, buffer.encoding));
    }
    const bytes = new RString(pack(self, directives, textAs(buffer, binary)), binary);
    if (encoding !== binary) buffer.encoding = encoding;
    buffer.text = textAs(bytes, buffer.encoding);
    return buffer;
  }),
);
