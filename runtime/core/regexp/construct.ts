// Makes Regexps at run time. Only a program that reaches this file carries the translator.
import { binary, usAscii, utf8 } from "../../values/encoding.ts";
import { raise, RegexpErrorClass } from "../../values/exception.ts";
import { RString } from "../../values/string.ts";
import { isAscii } from "../string/text.ts";
import { optionLetters, printableSource } from "./describe.ts";
import { BacktrackingMatcher } from "./matching/backtracking-matcher.ts";
import { NativeMatcher } from "./matching/native-matcher.ts";
import { fixedEncoding, noEncoding, Pattern, RRegexp } from "./regexp.ts";
import { PatternError, translatePattern } from "./translate.ts";

/** An interpolated literal is made anew each time it is reached, most often from the same text. */
const recentPatterns = new Map<string, Pattern>();
const mostPatternsKept = 1000;

/** The flags that the translator needs. */
export function translationFlags({ encoding }: RString | RRegexp, options: number): string {
  const isBytes = options & noEncoding || (encoding !== utf8 && encoding !== usAscii);
  return optionLetters(options) + (isBytes ? "n" : "");
}

function refuse(problem: string, source: RString, options: number): never {
  raise(
    RegexpErrorClass,
    `${problem}: /${printableSource(source.text, source.encoding)}/${optionLetters(options)}`,
  );
}

function patternFor(source: RString, options: number): Pattern {
  const flags = translationFlags(source, options);
  const key = `${flags}/${source.text}`;
  let pattern = recentPatterns.get(key);
  if (pattern) return pattern;
  try {
    const translation = translatePattern(source.text, flags);
    pattern = new Pattern(translation, translation.tree ? BacktrackingMatcher : NativeMatcher);
  } catch (thrown) {
    if (thrown instanceof PatternError) refuse(thrown.message, source, options);
    throw thrown;
  }
  if (recentPatterns.size >= mostPatternsKept) recentPatterns.clear();
  recentPatterns.set(key, pattern);
  return pattern;
}

export function initializeRegexp(regexp: RRegexp, source: RString, options: number): RRegexp {
  let { encoding } = source;
  if (encoding.isDummy) refuse("can't make regexp with dummy encoding", source, options);
  if (options & noEncoding) {
    if (encoding !== binary && !isAscii(source))
      refuse("/.../n has a non escaped non ASCII character in non ASCII-8BIT script", source, options);
    encoding = binary;
  }
  const pattern = patternFor(source, options);
  const { fixedBy } = pattern.translation;
  if (fixedBy === "unicode" && encoding !== utf8) {
    if (options & (fixedEncoding | noEncoding)) refuse("incompatible character encoding", source, options);
    encoding = utf8;
  }
  if (fixedBy || !encoding.isAsciiCompatible) options |= fixedEncoding;
  regexp.pattern = pattern;
  regexp.source = source.text;
  regexp.options = options;
  regexp.encoding = options & fixedEncoding ? (fixedBy && encoding === usAscii ? utf8 : encoding) : usAscii;
  return regexp;
}

export function createRegexp(source: RString, options = 0): RRegexp {
  return initializeRegexp(new RRegexp(), source, options);
}
