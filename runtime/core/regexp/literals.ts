// What Regexp literals and the match variables compile to.
import { nil } from "../../dispatch/classes.ts";
import type { Value } from "../../dispatch/model.ts";
import { raiseWrongType, toS } from "../../values/convert.ts";
import { binary, type REncoding, usAscii, utf8 } from "../../values/encoding.ts";
import { raise, RegexpErrorClass } from "../../values/exception.ts";
import { RString } from "../../values/string.ts";
import { portionOf } from "../string/survey.ts";
import { append, isAscii } from "../string/text.ts";
import { initializeRegexp } from "./construct.ts";
import { groupNamed, lastGroupText, RMatchData, stringOrNil } from "./match-data.ts";
import { BacktrackingMatcher } from "./matching/backtracking-matcher.ts";
import { endOf, type MatcherClass } from "./matching/matcher.ts";
import { NativeMatcher } from "./matching/native-matcher.ts";
import { fixedEncoding, noEncoding, optionsOf, Pattern, RRegexp } from "./regexp.ts";
import type { Translation } from "./translate.ts";

function literal(source: string, flags: string, translation: Translation, Matcher: MatcherClass): RRegexp {
  const options = optionsOf(flags) | (translation.fixedBy ? fixedEncoding : 0);
  const encoding = options & fixedEncoding ? (options & noEncoding ? binary : utf8) : usAscii;
  const regexp = new RRegexp(new Pattern(translation, Matcher), source, options, encoding);
  regexp.mutable = false;
  return regexp;
}

/** A literal in UTF-8, or with the `n` flag, whose translation has no `tree`. */
export function regexpLiteral(source: string, flags: string, translation: Translation): RRegexp {
  return literal(source, flags, translation, NativeMatcher);
}

/** A literal whose translation has a `tree`. It stands apart so that other programs can drop the matcher. */
export function backtrackingRegexp(source: string, flags: string, translation: Translation): RRegexp {
  return literal(source, flags, translation, BacktrackingMatcher);
}

/** `/a#{b}/`. A JS string is literal text in UTF-8. `encoding` is that of the file, or of the flag `e` or `s`. */
export function dynamicRegexp(parts: (string | Value)[], flags: string, encoding?: REncoding): RRegexp {
  const options = optionsOf(flags);
  const source = new RString("", encoding ?? utf8);
  for (const part of parts) append(source, typeof part === "string" ? new RString(part) : toS(part));
  if (options & fixedEncoding && source.encoding !== (encoding ?? utf8) && !isAscii(source))
    raise(
      RegexpErrorClass,
      `encoding mismatch in dynamic regexp: ${(encoding ?? utf8).name} and ${source.encoding.name}`,
    );
  const regexp = initializeRegexp(new RRegexp(), source, options);
  regexp.mutable = false;
  return regexp;
}

/** `$&`, `$1`, and the locals that `/(?<name>...)/ =~` assigns. */
export function matchGroup(match: Value, group: number | string): Value {
  if (!(match instanceof RMatchData)) return nil;
  const { found } = match;
  return stringOrNil(
    found[typeof group === "number" ? group : groupNamed(match.regexp, found, group)],
    match.encoding,
  );
}

/** `` $` `` */
export function preMatch(match: Value): Value {
  return match instanceof RMatchData ? portionOf(match, match.text.slice(0, match.found.index)) : nil;
}

/** `$'` */
export function postMatch(match: Value): Value {
  return match instanceof RMatchData ? portionOf(match, match.text.slice(endOf(match.found))) : nil;
}

/** `$+` */
export function lastGroup(match: Value): Value {
  return match instanceof RMatchData ? stringOrNil(lastGroupText(match.found), match.encoding) : nil;
}

/** The value of `$~ = value`. */
export function checkMatch(value: Value): Value {
  if (value === nil || value instanceof RMatchData) return value;
  raiseWrongType(value, "MatchData");
}
