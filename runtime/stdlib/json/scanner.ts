// The tokens of JSON text, and errors that say where they are.
import { createError, throwError } from "../../values/exception.ts";
import { encodeUtf8, unitAt } from "../../values/utf8.ts";
import { ParserErrorClass } from "./json.ts";

export const quotationMark = 0x22;
const backslash = 0x5c;
const slash = 0x2f;

const escapes = new Map([...'"\\/bfnrt'].map((letter, index) => [letter, '"\\/\b\f\n\r\t'[index]]));

export class Scanner {
  offset = 0;

  constructor(readonly text: string) {}

  /** In `message`, "%s" stands for the text at `offset`. */
  fail(message: string, offset = this.offset): never {
    const lines = this.text.slice(0, offset).split("\n");
    const line = lines.length;
    const column = encodeUtf8(lines[line - 1]).length + 1;
    let word = /^[^ \t\r\n\0]{0,32}/u.exec(this.text.slice(offset))![0];
    while (encodeUtf8(word).length > 32) word = word.replace(/.$/u, "");
    const shown = offset < this.text.length ? `'${word}'` : "EOF";
    const error = createError(
      ParserErrorClass,
      `${message.replace("%s", () => shown)} at line ${line} column ${column}`,
    );
    error["@line"] = line;
    error["@column"] = column;
    throwError(error);
  }

  /** The code unit at `offset`, or -1 at the end. */
  unitAt(offset: number): number {
    return offset < this.text.length ? unitAt(this.text, offset) : -1;
  }

  /** Skips whitespace and comments, and gives the code unit that follows. */
  peek(): number {
    for (;;) {
      const unit = this.unitAt(this.offset);
      if (unit === 32 || unit === 10 || unit === 13 || unit === 9) this.offset++;
      else if (unit === slash) this.skipComment();
      else return unit;
    }
  }

  private skipComment(): void {
    const { text, offset } = this;
    const terminator =
      text[offset + 1] === "/" ? "\n" : text[offset + 1] === "*" ? "*/" : this.fail("unexpected token %s");
    const end = text.indexOf(terminator, offset + 2);
    if (end < 0 && terminator === "*/") this.fail("unterminated comment, expected closing '*/'");
    this.offset = end < 0 ? text.length : end + terminator.length;
  }

  expectWord(word: string, isAllowed = true): void {
    if (!isAllowed || !this.text.startsWith(word, this.offset)) this.fail("unexpected token %s");
    this.offset += word.length;
  }

  /** Reads the string whose opening quote is next. */
  readString(allowsControls: boolean): string {
    const { text } = this;
    let result = "";
    let start = this.offset + 1;
    for (let offset = start; offset < text.length;) {
      const unit = unitAt(text, offset);
      if (unit === quotationMark) {
        this.offset = offset + 1;
        return result + text.slice(start, offset);
      }
      if (unit === backslash && offset + 1 < text.length) {
        this.offset = offset;
        result += text.slice(start, offset) + this.readEscape();
        start = offset = this.offset;
      } else if (unit < 0x20 && !allowsControls)
        this.fail("invalid ASCII control character in string: %s", offset);
      else offset++;
    }
    this.fail('unexpected end of input, expected closing "', text.length);
  }

  private readEscape(): string {
    const letter = this.text[this.offset + 1];
    if (letter === "u") return this.readUnicodeEscape();
    const character = escapes.get(letter) ?? this.fail("invalid escape character in string: %s");
    this.offset += 2;
    return character;
  }

  private readUnit(): number {
    const digits = this.text.slice(this.offset + 2, this.offset + 6);
    if (!/^[\da-f]{4}$/i.test(digits)) this.fail("incomplete unicode character escape sequence at %s");
    this.offset += 6;
    return parseInt(digits, 16);
  }

  private readUnicodeEscape(): string {
    const start = this.offset;
    const first = this.readUnit();
    if (first < 0xd800 || first > 0xdfff) return String.fromCharCode(first);
    // A lone low surrogate comes out as its three invalid bytes.
    if (first >= 0xdc00)
      return String.fromCharCode(0xdced, 0xdc80 | ((first >> 6) & 0x3f), 0xdc80 | (first & 0x3f));
    if (!this.text.startsWith("\\u", this.offset)) this.fail("incomplete surrogate pair at %s", start);
    const second = this.readUnit();
    if (second < 0xdc00 || second > 0xdfff) this.fail("invalid surrogate pair at %s", start);
    return String.fromCharCode(first, second);
  }

  /** Skips one or more digits of the number that began at `start`. */
  skipDigits(start: number): void {
    const first = this.offset;
    for (let unit; (unit = this.unitAt(this.offset)) >= 0x30 && unit <= 0x39;) this.offset++;
    if (this.offset === first) this.fail("invalid number: %s", start);
  }
}
