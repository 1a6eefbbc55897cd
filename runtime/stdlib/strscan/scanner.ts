// A StringScanner's place in its String. Ruby counts bytes; this keeps an offset into the text, and
// works out bytes only when they are asked for.
import { type Found, offsetAfter } from "../../core/regexp/matching/matcher.ts";
import type { RRegexp } from "../../core/regexp/regexp.ts";
import { byteOffsetAt, offsetAroundByte } from "../../core/string-search/byte-offsets.ts";
import { createClass, ObjectClass } from "../../dispatch/classes.ts";
import { RObject } from "../../dispatch/model.ts";
import { ArgumentErrorClass, raise, type RException, StandardErrorClass } from "../../values/exception.ts";
import type { RString } from "../../values/string.ts";
import { encodeUtf8, joinTexts, utf8Width } from "../../values/utf8.ts";

/** Some bytes of the UTF-8 character at `offset`, as the text of a String that holds only those. */
function partOfCharacter(text: string, offset: number, start: number, end?: number): string {
  const bytes = encodeUtf8(text.slice(offset, offsetAfter(text, offset))).subarray(start, end);
  return String.fromCharCode(...Array.from(bytes, (byte) => 0xdc00 + byte));
}

export class RScanner extends RObject {
  /** Nothing until it is initialized. */
  source: RString | undefined = undefined;
  /** `\A` and look-behinds see the whole String, not only what is left of it. */
  hasFixedAnchor = false;
  offset = 0;
  /** How many bytes of the UTF-8 character at `offset` have been passed. */
  skew = 0;

  /** The last match, whose offsets are into `searched`: what was left at the previous place. */
  found: Found | null = null;
  regexp: RRegexp | undefined = undefined;
  searched = "";
  previousOffset = 0;
  previousSkew = 0;

  /** Many patterns are tried at each place, so what is left is kept until the place or the text changes. */
  private rest: string | undefined = undefined;
  /** The text that `rest` was worked out for. */
  private knownText = "";

  get string(): RString {
    const string = this.source ?? raise(ArgumentErrorClass, "uninitialized StringScanner object");
    if (string.text !== this.knownText) this.rest = undefined;
    // Even if they are equal, so that the next comparison need not read them.
    this.knownText = string.text;
    return string;
  }

  moveTo(offset: number, skew = 0): void {
    this.offset = offset;
    this.skew = skew;
    this.rest = undefined;
  }

  remaining(): string {
    const { text } = this.string;
    const { offset, skew } = this;
    return (this.rest ??= skew
      ? partOfCharacter(text, offset, skew) + text.slice(offsetAfter(text, offset))
      : text.slice(offset));
  }

  /** The text before a place. */
  passed(offset: number, skew: number): string {
    const { text } = this.string;
    return text.slice(0, offset) + (skew ? partOfCharacter(text, offset, 0, skew) : "");
  }

  /** Passes `length` code units of what is left. */
  advance(length: number): void {
    if (this.skew === 0) return this.moveTo(this.offset + length);
    const { text } = this.string;
    const beyond = this.skew + length - utf8Width(text.codePointAt(this.offset)!);
    if (beyond < 0) this.moveTo(this.offset, this.skew + length);
    else this.moveTo(offsetAfter(text, this.offset) + beyond);
  }

  /** Notes the outcome of a search of `searched`, which is what is left. */
  record(found: Found | null, searched: string, regexp?: RRegexp): Found | null {
    this.regexp = regexp;
    if (found) {
      this.searched = searched;
      this.previousOffset = this.offset;
      this.previousSkew = this.skew;
    }
    return (this.found = found);
  }

  preMatch(found: Found): string {
    return joinTexts(
      this.passed(this.previousOffset, this.previousSkew),
      this.searched.slice(0, found.index),
    );
  }

  position(): number {
    return byteOffsetAt(this.string, this.offset) + this.skew;
  }

  /** `target` is a number of bytes, within the String. */
  seek(target: number): void {
    const offset = offsetAroundByte(this.string, target);
    this.moveTo(offset, target - byteOffsetAt(this.string, offset));
  }
}

export const ScannerClass = createClass(ObjectClass, RScanner);
export const ScanErrorClass = createClass<RException>(StandardErrorClass);
