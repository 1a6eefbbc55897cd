import type { Diagnostic } from "../../diagnostics/compile-error.ts";
import { syntaxErrors } from "../../diagnostics/syntax-errors.ts";
import { byteAsText, joinStrayBytes } from "./bytes.ts";

const namedEscapes = new Map(
  Object.entries({ n: "\n", t: "\t", r: "\r", f: "\f", v: "\v", b: "\b", a: "\x07", e: "\x1b", s: " " }),
);

/** The text of an escape after its backslash. Malformed ones match too, and are refused when read. */
const escapeBody = String.raw`u\{[^}]*\}?|u[\da-fA-F]{0,4}|(?:(?:c|[CM]-)\\)*(?:(?:c|[CM]-)[^]|x[\da-fA-F]{0,2}|[0-7]{1,3}|[^])`;
const escapes = new RegExp(String.raw`\\(${escapeBody})`, "gu");

/** Where the escape whose backslash is at `start` ends. */
export function escapeEnd(text: string, start: number): number {
  const pattern = new RegExp(escapeBody, "uy");
  pattern.lastIndex = start + 1;
  return pattern.test(text) ? pattern.lastIndex : start + 1;
}

/** Reads the escapes of one literal. */
export class EscapeReader {
  /** Whether a `\u` escape gave a character outside ASCII. */
  forcesUtf8 = false;

  constructor(
    private readonly fail: (diagnostic: Diagnostic) => never,
    private readonly decode: (bytes: Uint8Array) => string,
  ) {}

  /** As between double quotes. A backslash and newline give `escapedNewline`. */
  doubleQuoted(raw: string, escapedNewline = ""): string {
    if (!raw.includes("\\")) return raw;
    const text = raw.replace(escapes, (_, body: string) => {
      if (body === "\n") return escapedNewline;
      if (body[0] === "u") return this.unicode(body);
      return body.charCodeAt(0) > 0x7f ? body : byteAsText(this.byte(body));
    });
    return joinStrayBytes(text, this.decode);
  }

  /** Escapes stay for the regexp engine, except those that only the literal's own syntax needed. */
  regexp(raw: string, closer: string): string {
    return raw.replace(escapes, (escape, body: string) => {
      if (body === "\n") return "";
      if (body.charCodeAt(0) > 0x7f) return body;
      if (body === closer && !"$)*+.>?]^|}".includes(closer)) return closer;
      if (!/^[cCM]/.test(body)) return escape;
      return `\\x${this.byte(body).toString(16).toUpperCase().padStart(2, "0")}`;
    });
  }

  private unicode(body: string): string {
    const isList = /^u\{\s*(?:[\da-f]{1,6}(?:\s+|(?=\})))*\}$/i.test(body);
    if (!isList && !/^u[\da-f]{4}$/i.test(body)) this.fail(syntaxErrors.invalidEscape("Unicode escape"));
    let text = "";
    for (const digits of body.match(/[\da-f]+/gi) ?? []) {
      const codePoint = parseInt(digits, 16);
      if (codePoint > 0x10ffff || (codePoint >= 0xd800 && codePoint <= 0xdfff)) {
        this.fail(syntaxErrors.invalidCodePoint());
      }
      this.forcesUtf8 ||= codePoint > 0x7f;
      text += String.fromCodePoint(codePoint);
    }
    return text;
  }

  private byte(body: string): number {
    if (body === "x") this.fail(syntaxErrors.invalidEscape("hex escape"));
    if (body[0] === "x") return parseInt(body.slice(1), 16);
    if (/^[0-7]/.test(body)) return parseInt(body, 8) & 0xff;
    if (!/^[cCM]/.test(body)) return (namedEscapes.get(body) ?? body).charCodeAt(0);
    const isMeta = body[0] === "M";
    const rest = body.slice(body[0] === "c" ? 1 : 2);
    const repeated = isMeta ? /\\M-/ : /\\(?:c|C-)/;
    if (!/^[\0-\x7f]+$/.test(rest) || rest.startsWith("\\u") || repeated.test(rest)) {
      this.fail(syntaxErrors.invalidEscape(isMeta ? "meta escape" : "control escape"));
    }
    const inner = rest.length > 1 ? this.byte(rest.slice(1)) : rest.charCodeAt(0);
    return isMeta ? inner | 0x80 : rest === "?" ? 0x7f : inner & 0x9f;
  }
}

/** As between single quotes: a backslash escapes only itself and the characters of `escapable`. */
export function singleQuoted(raw: string, escapable: string): string {
  if (!raw.includes("\\")) return raw;
  return raw.replace(/\\([^])/g, (escape, next: string) =>
    next === "\\" || escapable.includes(next) ? next : escape,
  );
}
