import { transcode } from "../../core/encoding/transcode.ts";
import { toSymbol } from "../../core/string/literals.ts";
import { textAs } from "../../core/string/text.ts";
import { main, nil, truthy } from "../../dispatch/classes.ts";
import { selector } from "../../dispatch/dispatch.ts";
import type { Value } from "../../dispatch/model.ts";
import type { RModule } from "../../dispatch/modules.ts";
import { $append, $call, $new } from "../../dispatch/selectors.ts";
import { RArray } from "../../values/array.ts";
import { inspect, toStr } from "../../values/convert.ts";
import { binary, usAscii, utf8 } from "../../values/encoding.ts";
import { ArgumentErrorClass, raise, unsupported } from "../../values/exception.ts";
import { RFloat } from "../../values/float.ts";
import { freeze } from "../../values/frozen.ts";
import { RHash, toHash } from "../../values/hash.ts";
import { normalize, toIndex } from "../../values/integer.ts";
import { frozenString } from "../../values/interning.ts";
import { RString } from "../../values/string.ts";
import { symbol } from "../../values/symbol.ts";
import { unitAt } from "../../values/utf8.ts";
import { create, createId } from "./additions.ts";
import { NestingErrorClass } from "./json.ts";
import { quotationMark, Scanner } from "./scanner.ts";

const $store = selector("[]=");
const $BigDecimal = selector("BigDecimal");

const comma = 0x2c;
const colon = 0x3a;
const minus = 0x2d;
const closingBracket = 0x5d;
const closingBrace = 0x7d;

/** Integers of up to this many characters are exact as doubles. */
const longestSafeInteger = 15;

const longDocument = 4096;
const mostSharedKeys = 128;

/** The text of a String, as the UTF-8 that JSON is in. */
export function unicodeText(string: RString): string {
  const { encoding } = string;
  if (encoding === utf8) return string.text;
  return encoding === binary || encoding === usAscii ? textAs(string, utf8) : transcode(string, utf8).text;
}

interface Key {
  text: string;
  value: Value;
  /** The key that last came after it, if that needs no escapes. Records repeat their order too. */
  next: Key | undefined;
}

class Parser extends Scanner {
  private readonly deepest: number;
  private readonly allowsNaN: boolean;
  private readonly allowsTrailingComma: boolean;
  private readonly allowsControls: boolean;
  private readonly refusesDuplicates: boolean;
  private readonly symbolizes: boolean;
  private readonly freezes: boolean;
  private readonly objectClass: Value | undefined;
  private readonly arrayClass: Value | undefined;
  private readonly decimalClass: Value | undefined;
  private readonly onLoad: Value | undefined;
  /** The key that names an object's class, if such objects are wanted. */
  private readonly createId: Value | undefined;
  /** Documents repeat their keys. */
  private readonly keys = new Map<string, Key>();
  private lastKey: Key = { text: "", value: nil, next: undefined };

  constructor(text: string, options: RHash | undefined) {
    super(text);
    const given = (name: string): Value | undefined => options?.get(symbol(name));
    const chosen = (name: string): Value | undefined =>
      truthy(given(name) ?? nil) ? given(name) : undefined;
    this.deepest = given("max_nesting") === undefined ? 100 : toIndex(chosen("max_nesting") ?? 0) || Infinity;
    this.allowsNaN = chosen("allow_nan") !== undefined;
    this.allowsTrailingComma = chosen("allow_trailing_comma") !== undefined;
    this.allowsControls = chosen("allow_control_characters") !== undefined;
    this.refusesDuplicates = given("allow_duplicate_key") === false;
    this.symbolizes = chosen("symbolize_names") !== undefined;
    this.freezes = chosen("freeze") !== undefined;
    this.objectClass = chosen("object_class");
    this.arrayClass = chosen("array_class");
    this.decimalClass = chosen("decimal_class");
    this.onLoad = chosen("on_load");
    this.createId = chosen("create_additions") && createId();
    if (!this.createId) return;
    if (chosen("match_string")) unsupported("JSON's match_string");
    if (!this.symbolizes) return;
    raise(
      ArgumentErrorClass,
      "options :symbolize_names and :create_additions cannot be  used in conjunction",
    );
  }

  readDocument(): Value {
    const value = this.readValue(0);
    if (this.peek() >= 0) this.fail("unexpected token at end of stream %s");
    return value;
  }

  private readValue(depth: number): Value {
    const value = this.readPlainValue(depth);
    if (this.freezes && typeof value === "object") freeze(value);
    return this.onLoad ? this.onLoad[$call](null, value) : value;
  }

  private readPlainValue(depth: number): Value {
    const unit = this.peek();
    if (unit === quotationMark) {
      const text = this.readString(this.allowsControls);
      return this.freezes ? frozenString(text) : new RString(text);
    }
    if (unit >= 0x30 && unit <= 0x39) return this.readNumber();
    switch (this.text[this.offset]) {
      case "{":
        return this.readObject(depth + 1);
      case "[":
        return this.readArray(depth + 1);
      case "t":
        return this.readWord("true", true);
      case "f":
        return this.readWord("false", false);
      case "n":
        return this.readWord("null", nil);
      case "N":
        return this.readWord("NaN", new RFloat(NaN));
      case "I":
        return this.readWord("Infinity", new RFloat(Infinity));
      case "-":
        return this.text[this.offset + 1] === "I"
          ? this.readWord("-Infinity", new RFloat(-Infinity))
          : this.readNumber();
      default:
        this.fail(unit < 0 ? "unexpected end of input" : "unexpected character: %s");
    }
  }

  private readWord(word: string, value: Value): Value {
    this.expectWord(word, this.allowsNaN || !(value instanceof RFloat));
    return value;
  }

  private readNumber(): Value {
    const start = this.offset;
    if (this.unitAt(start) === minus) this.offset++;
    const firstDigit = this.offset;
    this.skipDigits(start);
    const integerEnd = this.offset;
    if (this.unitAt(firstDigit) === 0x30 && integerEnd > firstDigit + 1)
      this.fail("invalid number: %s", start);
    if (this.unitAt(this.offset) === 0x2e) {
      this.offset++;
      this.skipDigits(start);
    }
    if ((this.unitAt(this.offset) | 0x20) === 0x65) {
      const sign = this.text[++this.offset];
      if (sign === "+" || sign === "-") this.offset++;
      this.skipDigits(start);
    }
    if (this.offset === integerEnd && integerEnd - start <= longestSafeInteger) {
      let value = 0;
      for (let offset = firstDigit; offset < integerEnd; offset++)
        value = value * 10 + (unitAt(this.text, offset) - 0x30);
      return firstDigit > start ? 0 - value : value;
    }
    const digits = this.text.slice(start, this.offset);
    if (this.offset > integerEnd)
      return this.decimalClass ? this.decimal(digits) : new RFloat(Number(digits));
    return normalize(BigInt(digits));
  }

  private decimal(digits: string): Value {
    const { name } = this.decimalClass as RModule;
    if (name === "Float") return new RFloat(Number(digits));
    return name === "BigDecimal"
      ? main[$BigDecimal](null, new RString(digits))
      : this.decimalClass![$new](null, new RString(digits));
  }

  /** Steps over an opening bracket. True if `closer` follows at once. */
  private opens(depth: number, closer: number): boolean {
    this.offset++;
    if (this.peek() === closer) return true;
    return depth > this.deepest && raise(NestingErrorClass, `nesting of ${depth} is too deep`);
  }

  /** Steps over the comma after an element. False if `closer` is next instead. */
  private continues(closer: number, complaint: string): boolean {
    const unit = this.peek();
    if (unit === closer) return false;
    if (unit !== comma) this.fail(complaint);
    this.offset++;
    return !(this.allowsTrailingComma && this.peek() === closer);
  }

  private readArray(depth: number): Value {
    const items: Value[] = [];
    if (!this.opens(depth, closingBracket)) {
      do items.push(this.readValue(depth));
      while (this.continues(closingBracket, "expected ',' or ']' after array value"));
    }
    this.offset++;
    if (!this.arrayClass) return new RArray(items);
    const array = this.arrayClass[$new](null);
    for (const item of items) array[$append](null, item);
    return array;
  }

  private readExpectedKey(): Key | undefined {
    const { next } = this.lastKey;
    if (!next) return;
    const start = this.offset + 1;
    const { length } = next.text;
    if (this.unitAt(start + length) !== quotationMark) return;
    for (let index = 0; index < length; index++)
      if (unitAt(this.text, start + index) !== unitAt(next.text, index)) return;
    this.offset = start + length + 1;
    return next;
  }

  private readOtherKey(): Key {
    const start = this.offset;
    let text = this.readString(this.allowsControls);
    let key = this.keys.get(text);
    if (!key) {
      // V8 keeps one copy of a property's name, as of a literal, and then compares the two by their addresses.
      if (this.text.length > longDocument && this.keys.size < mostSharedKeys)
        [text] = Object.keys({ [text]: 0 });
      const string = this.freezes ? frozenString(text) : freeze(new RString(text));
      this.keys.set(
        text,
        (key = { text, value: this.symbolizes ? toSymbol(string) : string, next: undefined }),
      );
    }
    if (this.offset - start === text.length + 2) this.lastKey.next = key;
    return key;
  }

  private readKey(isFirst: boolean): Value {
    if (this.peek() !== quotationMark) this.fail(`expected object key, got${isFirst ? "" : ":"} %s`);
    const key = (this.lastKey = this.readExpectedKey() ?? this.readOtherKey()).value;
    if (this.peek() !== colon) this.fail("expected ':' after object key");
    this.offset++;
    return this.onLoad ? this.onLoad[$call](null, key) : key;
  }

  private readObject(depth: number): Value {
    const start = this.offset;
    const hash = new RHash();
    if (!this.opens(depth, closingBrace)) {
      do {
        const key = this.readKey(hash.size === 0);
        if (this.refusesDuplicates && hash.has(key)) this.fail(`duplicate key ${inspect(key)}`, start);
        hash.set(key, this.readValue(depth));
      } while (this.continues(closingBrace, "expected ',' or '}' after object value, got: %s"));
    }
    this.offset++;
    const created = this.createId && create(hash, this.createId);
    if (created !== undefined) return created;
    if (!this.objectClass) return hash;
    const object = this.objectClass[$new](null);
    for (const key of hash.keys()) object[$store](null, key, hash.get(key)!);
    return object;
  }
}

export function optionsOf(value: Value | undefined): RHash | undefined {
  return value === undefined || value === nil ? undefined : toHash(value);
}

export function parse(source: Value, options: RHash | undefined): Value {
  return new Parser(unicodeText(toStr(source)), options).readDocument();
}
