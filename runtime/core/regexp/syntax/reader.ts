// A cursor over a pattern's source, which also reads the escapes that stand for characters.

/** Its message is that of Ruby's RegexpError, without the pattern that Ruby adds after a colon. */
export class PatternError extends Error {}

export function fail(message: string): never {
  throw new PatternError(message);
}

/** The flags that `(?imx-imx)` and `(?adu)` change. */
export interface Mode {
  ignoresCase: boolean;
  isMultiline: boolean;
  isExtended: boolean;
  /** "a" makes all classes ASCII, "u" makes all Unicode; under "d" only `\w`, `\d` and `\s` are ASCII. */
  charset: string;
  isBehind: boolean;
}

/** JS pattern text for a character, valid both inside and outside a class. */
export function characterSource(character: string): string {
  if (character < " " || character === "-") return byteSource(character.charCodeAt(0));
  return "^$\\.*+?()[]{}|".includes(character) ? `\\${character}` : character;
}

function byteSource(byte: number): string {
  return byte === 10 ? "\\n" : `\\x${byte.toString(16).padStart(2, "0")}`;
}

export class Reader {
  position = 0;
  /** What has tied the pattern to one encoding: a `\u` escape, or anything else that is not ASCII. */
  fixedBy: "unicode" | "source" | undefined;

  constructor(
    readonly source: string,
    /** Whether each code unit of the source is a byte. */
    private readonly isBytes: boolean,
  ) {
    if (/\p{Cs}/u.test(source)) fail("invalid multibyte character");
    this.fixedBy = /[^\0-\x7f]/.test(source) ? "source" : undefined;
  }

  /** The next code unit, or "" at the end. */
  peek(ahead = 0): string {
    return this.source.charAt(this.position + ahead);
  }

  /** The next character. Fails with `complaint` at the end. */
  next(complaint: string): string {
    const character = String.fromCodePoint(this.source.codePointAt(this.position) ?? fail(complaint));
    this.position += character.length;
    return character;
  }

  eat(text: string): boolean {
    const isThere = this.source.startsWith(text, this.position);
    if (isThere) this.position += text.length;
    return isThere;
  }

  /** `pattern` must be sticky. */
  read(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.position;
    const found = pattern.exec(this.source);
    if (found) this.position = pattern.lastIndex;
    return found;
  }

  /** Whether `character` is a byte outside ASCII, which has no case and no Unicode properties. */
  isHighByte(character: string): boolean {
    return this.isBytes && this.fixedBy !== "unicode" && character > "\x7f";
  }

  sourceOf(character: string): string {
    return this.isHighByte(character) ? byteSource(character.charCodeAt(0)) : characterSource(character);
  }

  /** The characters that the escape after a backslash stands for. Only `\u{...}` gives several. */
  escapedCharacters(): string[] {
    if (this.eat("u")) return this.unicodeEscape();
    if (this.peek() > "\x7f") return [this.next("")];
    const byte = this.escapedByte();
    if (byte < 0x80) return [String.fromCharCode(byte)];
    if (!this.isBytes) return [this.multibyteEscape(byte)];
    if (this.fixedBy === "unicode") fail("escaped non ASCII character in UTF-8 regexp");
    this.fixedBy = "source";
    return [String.fromCharCode(byte)];
  }

  private unicodeEscape(): string[] {
    const found =
      this.peek() === "{"
        ? (this.read(/\{\s*([\da-f][\da-f\s]*)\}/iy) ?? fail("invalid Unicode list"))
        : (this.read(/([\da-f]{4})/iy) ?? fail("invalid Unicode escape"));
    return found[1].match(/\w+/g)!.map((digits) => {
      const code = parseInt(digits, 16);
      if (digits.length > 6 || code > 0x10ffff || code >> 11 === 0x1b) fail("invalid Unicode range");
      if (code > 0x7f) {
        if (this.isBytes && this.fixedBy === "source") fail("UTF-8 character in non UTF-8 regexp");
        this.fixedBy = "unicode";
      }
      return String.fromCodePoint(code);
    });
  }

  /** Escapes such as `\xE3\x81\x82` spell one UTF-8 character between them. */
  private multibyteEscape(lead: number): string {
    const length = lead < 0xc2 || lead > 0xf4 ? 1 : lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
    let encoded = `%${lead.toString(16)}`;
    for (let count = 1; count < length; count++) {
      if (!this.eat("\\"))
        fail(this.peek() ? "invalid multibyte escape" : "too short escaped multibyte character");
      encoded += `%${this.escapedByte().toString(16)}`;
    }
    this.fixedBy ??= "source";
    try {
      return decodeURIComponent(encoded);
    } catch (thrown) {
      if (!(thrown instanceof URIError)) throw thrown;
      fail("invalid multibyte escape");
    }
  }

  private escapedByte(): number {
    const octal = this.read(/[0-7]{1,3}/y);
    if (octal) return +octal[0] < 400 ? parseInt(octal[0], 8) : fail("invalid escape code");
    const letter = this.next("too short escape sequence");
    if (letter === "x") return parseInt((this.read(/[\da-f]{1,2}/iy) ?? fail("invalid hex escape"))[0], 16);
    if (!"cCM".includes(letter))
      return ("\t\n\v\f\r\x07\x1b\b"["tnvfraeb".indexOf(letter)] ?? letter).charCodeAt(0);
    const complaint = `too short ${letter === "M" ? "meta" : "control"} escape`;
    if (letter !== "c" && !this.eat("-")) fail(complaint);
    const inner = this.eat("\\") ? this.escapedByte() : this.next(complaint).charCodeAt(0);
    return letter === "M" ? inner | 0x80 : inner & 0x9f;
  }
}
