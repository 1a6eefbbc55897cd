// Reads the part of a format between a "%" and its letter, and finds the arguments that it refers to.
import { nil } from "../../dispatch/classes.ts";
import type { Value } from "../../dispatch/model.ts";
import { ArgumentErrorClass, KeyErrorClass, raise } from "../../values/exception.ts";
import { tryHash } from "../../values/hash.ts";
import { RString } from "../../values/string.ts";
import { toInt32 } from "../numeric/convert.ts";
import { toSymbol } from "../string/literals.ts";

export function malformed(message: string): never {
  raise(ArgumentErrorClass, message);
}

/** A format refers to all of its arguments in one way. */
type Style = "unnumbered" | "numbered" | "named";

export class FormatReader {
  offset = 0;
  /** How many arguments have been taken in turn. */
  taken = 0;
  style: Style | undefined = undefined;

  // The rest describes the directive that was last read.
  /** What stands before a number that is not negative. */
  sign = "";
  isAlternate = false;
  padsRight = false;
  padsWithZeros = false;
  /** -1 if there is none. */
  width = -1;
  precision = -1;
  hasFlags = false;
  private hasPrecision = false;
  private value: Value | undefined = undefined;
  private name: string | undefined = undefined;

  constructor(
    private readonly format: RString,
    private readonly text: string,
    private readonly values: Value[],
  ) {}

  /** The argument of the directive that was last read. */
  argument(): Value {
    return this.value ?? this.nextArgument();
  }

  /** Reads from after a "%" through its letter, and gives that. `%{name}` gives "s". */
  read(): string {
    this.sign = "";
    this.isAlternate = this.padsRight = this.padsWithZeros = this.hasFlags = this.hasPrecision = false;
    this.width = this.precision = -1;
    this.value = this.name = undefined;
    for (;;) {
      const character = this.text.charAt(this.offset++);
      if (character >= "1" && character <= "9") this.readWidthOrPosition();
      else if (character === ".") this.readPrecision();
      else if (character === "*") this.setWidth(this.starArgument());
      else if (character === "<") this.readName(">");
      else if (character === "{") {
        this.readName("}");
        return "s";
      } else if (!this.readFlag(character)) return character;
    }
  }

  private readFlag(character: string): boolean {
    if (character === "-") this.padsRight = true;
    else if (character === "0") this.padsWithZeros = true;
    else if (character === "+") this.sign = "+";
    else if (character === " ") this.sign ||= " ";
    else if (character === "#") this.isAlternate = true;
    else return false;
    if (this.hasPrecision) malformed("flag after precision");
    if (this.width >= 0) malformed("flag after width");
    return (this.hasFlags = true);
  }

  private readNumber(what: string): number {
    let number = 0;
    for (let digit; (digit = this.text.charCodeAt(this.offset) - 48) >= 0 && digit <= 9; this.offset++) {
      number = number * 10 + digit;
    }
    if (number > 0x7fffffff) malformed(`${what} too big`);
    return this.offset < this.text.length ? number : malformed("malformed format string - %*[0-9]");
  }

  private readWidthOrPosition(): void {
    this.offset--;
    const number = this.readNumber("width");
    if (this.text[this.offset] !== "$") return this.setWidth(number);
    if (this.value !== undefined) malformed(`value given twice - ${number}$`);
    this.offset++;
    this.value = this.numberedArgument(number);
  }

  private setWidth(width: number): void {
    if (this.width >= 0) malformed("width given twice");
    if (this.hasPrecision) malformed("width after precision");
    if (width < -0x7fffffff) malformed("width too big");
    this.padsRight ||= width < 0;
    this.width = Math.abs(width);
    this.hasFlags = true;
  }

  private readPrecision(): void {
    if (this.hasPrecision) malformed("precision given twice");
    this.hasPrecision = this.hasFlags = true;
    if (this.text[this.offset] !== "*") this.precision = this.readNumber("precision");
    else {
      this.offset++;
      this.precision = Math.max(this.starArgument(), -1);
    }
  }

  /** After a "*". */
  private starArgument(): number {
    const start = this.offset;
    const number = this.readNumber("val");
    if (this.text[this.offset++] === "$") return toInt32(this.numberedArgument(number));
    this.offset = start;
    return toInt32(this.nextArgument());
  }

  private nextArgument(): Value {
    if ((this.style ??= "unnumbered") !== "unnumbered")
      malformed(`unnumbered(${this.taken + 1}) mixed with ${this.style}`);
    return this.values[this.taken++] ?? malformed("too few arguments");
  }

  private useStyle(style: Style, reference: string): void {
    if ((this.style ??= style) !== style)
      malformed(`${style}${reference} after ${this.style}${this.taken ? `(${this.taken})` : ""}`);
  }

  private numberedArgument(number: number): Value {
    this.useStyle("numbered", `(${number})`);
    if (number < 1) malformed(`invalid index - ${number}$`);
    return this.values[number - 1] ?? malformed("too few arguments");
  }

  private readName(closer: string): void {
    const { text, offset, values } = this;
    this.offset = text.indexOf(closer, offset) + 1 || malformed("malformed name - unmatched parenthesis");
    const reference = text.slice(offset - 1, this.offset);
    if (this.name !== undefined) malformed(`named${reference} after named <${this.name}>`);
    this.useStyle("named", reference);
    const hash = (values.length === 1 && tryHash(values[0])) || malformed("one hash required");
    const key = toSymbol(new RString((this.name = reference.slice(1, -1)), this.format.encoding));
    this.value = hash.lookup(key);
    if (this.value === nil && !hash.has(key))
      raise(KeyErrorClass, `key${reference} not found`, { receiver: hash, key });
  }

  /** Fills the width around `text`, which is `length` characters long. */
  pad(text: string, length = text.length): string {
    if (length >= this.width) return text;
    const spaces = " ".repeat(this.width - length);
    return this.padsRight ? text + spaces : spaces + text;
  }

  /** `pad` for a number, whose zeros go between its sign or prefix and its digits. */
  padNumber(lead: string, digits: string, fill = "0"): string {
    if (!this.padsWithZeros || this.padsRight) return this.pad(lead + digits);
    return lead + digits.padStart(this.width - lead.length, fill);
  }
}
