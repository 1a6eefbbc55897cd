import { coreClass, ObjectClass } from "../../dispatch/classes.ts";
import { RObject, type Value } from "../../dispatch/model.ts";
import { warn } from "../../object/warnings.ts";
import { binary, describeEncoding, type REncoding, utf8 } from "../../values/encoding.ts";
import { CompatibilityErrorClass, raise, TypeErrorClass, unsupported } from "../../values/exception.ts";
import type { RString } from "../../values/string.ts";
import { raiseInvalidBytes } from "../string/codes.ts";
import { isAscii, isValid } from "../string/text.ts";
import { asciiDialect, bytesDialect, type Dialect, unicodeDialect } from "./matching/dialect.ts";
import type { Matcher, MatcherClass } from "./matching/matcher.ts";
import type { Translation } from "./translate.ts";

export const ignoreCase = 1;
export const extended = 2;
export const multiline = 4;
export const fixedEncoding = 16;
export const noEncoding = 32;

/** A translation and the matchers that have been made of it. Equal Regexps may share one. */
export class Pattern {
  private readonly matchers: (Matcher | undefined)[] = [undefined, undefined, undefined];

  constructor(
    readonly translation: Translation,
    private readonly Matcher: MatcherClass,
  ) {}

  matcher(dialect: Dialect): Matcher {
    return (this.matchers[dialect] ??= new this.Matcher(this.translation, dialect));
  }
}

export class RRegexp extends RObject {
  override mutable = true;
  /** In seconds. */
  declare timeout?: number;
  /** What `to_s` gives, once it has been asked for. */
  declare embeddable?: string;

  constructor(
    /** Nothing until it is initialized. */
    public pattern?: Pattern,
    /** As the `text` of a String. */
    public source = "",
    public options = 0,
    public encoding: REncoding = binary,
  ) {
    super();
  }
}

export const RegexpClass = coreClass("Regexp", ObjectClass, RRegexp);

/** Once any timeout has been set, gives the pattern to run in place of a Regexp's own. */
export const timeouts: { patternFor?: (regexp: RRegexp) => Pattern | undefined } = {};

export function patternOf(regexp: RRegexp): Pattern {
  return regexp.pattern ?? raise(TypeErrorClass, "uninitialized Regexp");
}

export function isRegexp(value: Value): value is RRegexp {
  return value instanceof RRegexp;
}

/** The option bits of a literal's letters. Of `n`, `e`, `s` and `u`, the last counts. */
export function optionsOf(flags: string): number {
  let options = 0;
  for (const flag of flags) {
    if ("ixm".includes(flag)) options |= 1 << "ixm".indexOf(flag);
    else if (flag !== "o") options = (options & 7) | (flag === "n" ? noEncoding : fixedEncoding);
  }
  return options;
}

export function checkValid(subject: RString): void {
  if (!isAscii(subject) && !isValid(subject)) raiseInvalidBytes(subject.encoding);
}

function dialectFor(regexp: RRegexp, subject: RString): Dialect {
  const { encoding } = subject;
  checkValid(subject);
  if (encoding !== regexp.encoding && (regexp.options & fixedEncoding || !encoding.isAsciiCompatible)) {
    raise(
      CompatibilityErrorClass,
      `incompatible encoding regexp match (${describeEncoding(regexp.encoding)} regexp with ${describeEncoding(encoding)} string)`,
    );
  }
  if (encoding === binary) return bytesDialect;
  if (regexp.options & noEncoding)
    warn(`historical binary regexp match /.../n against ${encoding.name} string`);
  if (encoding === utf8 || encoding.name === "ISO-8859-1") return unicodeDialect;
  // Which high bytes are letters, and their cases, are only known for the encodings above.
  if (encoding.multibyte || regexp.options & ignoreCase || /\\[bBpP]|\[:|\(\?[mx]*i/.test(regexp.source))
    unsupported(`Matching this Regexp against ${encoding.name} text that is not ASCII`);
  return bytesDialect;
}

/** Raises if the two cannot be matched. */
export function matcherFor(regexp: RRegexp, subject: RString): Matcher {
  const pattern = timeouts.patternFor?.(regexp) ?? patternOf(regexp);
  const isPlain = regexp.encoding.isAsciiCompatible && isAscii(subject);
  return pattern.matcher(isPlain ? asciiDialect : dialectFor(regexp, subject));
}

export function areEqualRegexps(left: RRegexp, right: RRegexp): boolean {
  if (patternOf(left) !== patternOf(right) && left.source !== right.source) return false;
  return left.encoding === right.encoding && ((left.options ^ right.options) & ~noEncoding) === 0;
}
