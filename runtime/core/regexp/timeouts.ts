// A JS RegExp cannot be interrupted, so a match with a time limit runs on the backtracking matcher.
import { coreClass, nil } from "../../dispatch/classes.ts";
import type { Value } from "../../dispatch/model.ts";
import { toS } from "../../values/convert.ts";
import { ArgumentErrorClass, raise, RegexpErrorClass, type RException } from "../../values/exception.ts";
import { toDouble } from "../numeric/convert.ts";
import { translationFlags } from "./construct.ts";
import { BacktrackingMatcher } from "./matching/backtracking-matcher.ts";
import { Pattern, patternOf, RegexpClass, type RRegexp, timeouts } from "./regexp.ts";
import { parsePattern } from "./translate.ts";

const TimeoutErrorClass = coreClass<RException>("TimeoutError", RegexpErrorClass, undefined, RegexpClass);
const longestTimeout = 2 ** 64 / 1e9;
const timedPatterns = new WeakMap<Pattern, Pattern>();

/** In seconds: `Regexp.timeout`, and the limit of the match that is about to run. */
export const limits: { global?: number; current?: number } = {};

class TimedMatcher extends BacktrackingMatcher {
  protected override watchdog(): () => void {
    const deadline = Date.now() + limits.current! * 1000;
    return () => {
      if (Date.now() > deadline) raise(TimeoutErrorClass, "regexp match timeout");
    };
  }
}

function timedPatternFor(regexp: RRegexp): Pattern | undefined {
  const limit = regexp.timeout ?? limits.global;
  if (!limit) return;
  limits.current = limit;
  const own = patternOf(regexp);
  let timed = timedPatterns.get(own);
  if (!timed) {
    const translation = parsePattern(regexp.source, translationFlags(regexp, regexp.options));
    timedPatterns.set(own, (timed = new Pattern(translation, TimedMatcher)));
  }
  return timed;
}

/** Checks a timeout, and has every later match look for one. */
export function acceptTimeout(value: Value): number | undefined {
  if (value === nil) return;
  const seconds = toDouble(value);
  if (!(seconds > 0)) raise(ArgumentErrorClass, `invalid timeout: ${toS(value).text}`);
  timeouts.patternFor = timedPatternFor;
  return Math.min(seconds, longestTimeout);
}
