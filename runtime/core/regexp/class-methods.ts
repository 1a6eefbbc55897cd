// Making Regexps, and the rest of what the class itself answers.
import { checkArity } from "../../control/arguments.ts";
import { takeCaller } from "../../control/caller.ts";
import { readOptions } from "../../control/keyword-parameters.ts";
import { invoke, keywordsToHash, popKeywords } from "../../control/keywords.ts";
import { nil } from "../../dispatch/classes.ts";
import {
  constant,
  many,
  privateMethod,
  readingCaller,
  singletonMethod,
  withKeywords,
} from "../../dispatch/define.ts";
import { selector } from "../../dispatch/dispatch.ts";
import type { Value } from "../../dispatch/model.ts";
import { $initialize } from "../../dispatch/selectors.ts";
import { checkInitializeCopy } from "../../object/copy.ts";
import { warn, warnVerbose } from "../../object/warnings.ts";
import { inspect, toStr, tryAry, tryConvert, tryStr } from "../../values/convert.ts";
import { binary, describeEncoding, type REncoding, usAscii } from "../../values/encoding.ts";
import { ArgumentErrorClass, raise, TypeErrorClass } from "../../values/exception.ts";
import { RFloat } from "../../values/float.ts";
import { checkMutable } from "../../values/frozen.ts";
import { RString } from "../../values/string.ts";
import { createRegexp, initializeRegexp, translationFlags } from "./construct.ts";
import { embeddableSource, quote } from "./describe.ts";
import { groupNumber, groupText, RMatchData, stringOrNil } from "./match-data.ts";
import { toSubject } from "./operations.ts";
import {
  extended,
  fixedEncoding,
  ignoreCase,
  isRegexp,
  multiline,
  noEncoding,
  optionsOf,
  patternOf,
  RegexpClass,
  RRegexp,
} from "./regexp.ts";
import { contains, type Node } from "./syntax/tree.ts";
import { acceptTimeout, limits } from "./timeouts.ts";
import { parsePattern } from "./translate.ts";

const $to_regexp = selector("to_regexp");

constant(RegexpClass, "IGNORECASE", () => ignoreCase);
constant(RegexpClass, "EXTENDED", () => extended);
constant(RegexpClass, "MULTILINE", () => multiline);
constant(RegexpClass, "FIXEDENCODING", () => fixedEncoding);
constant(RegexpClass, "NOENCODING", () => noEncoding);

function tryRegexp(value: Value): RRegexp | undefined {
  return value instanceof RRegexp ? value : tryConvert(value, $to_regexp, "Regexp", isRegexp);
}

function toOptions(value: Value): number {
  if (typeof value === "number")
    return value & (ignoreCase | extended | multiline | fixedEncoding | noEncoding);
  if (value === nil || value === false) return 0;
  const letters = tryStr(value)?.text;
  if (letters !== undefined)
    return /[^imx]/.test(letters)
      ? raise(ArgumentErrorClass, `unknown regexp option: ${letters}`)
      : optionsOf(letters);
  if (value !== true) warnVerbose(`expected true or false as ignorecase: ${inspect(value)}`);
  return ignoreCase;
}

function copyInto(target: RRegexp, original: RRegexp): RRegexp {
  target.pattern = patternOf(original);
  target.source = original.source;
  target.options = original.options;
  target.encoding = original.encoding;
  return target;
}

function checkBlank(regexp: RRegexp): void {
  checkMutable(regexp);
  if (regexp.pattern) raise(TypeErrorClass, "already initialized regexp");
}

/** Takes the arguments of `Regexp.new`. */
function initializeFrom(regexp: RRegexp, values: Value[]): RRegexp {
  const keywords = popKeywords(values);
  checkArity(values.length, 1, 2);
  const [source, options = nil] = values;
  const [timeout = nil] = keywords ? readOptions(keywordsToHash(keywords), "timeout") : [];
  checkBlank(regexp);
  if (source instanceof RRegexp) {
    if (options !== nil) warn("flags ignored");
    copyInto(regexp, source);
  } else initializeRegexp(regexp, toStr(source), toOptions(options));
  if (timeout !== nil) regexp.timeout = acceptTimeout(timeout);
  return regexp;
}

privateMethod(RegexpClass, "initialize", 0, many, withKeywords(initializeFrom));

privateMethod(RegexpClass, "initialize_copy", 1, 1, (self, original) => {
  if (!checkInitializeCopy(self, original)) return self;
  checkBlank(self);
  if (original.timeout) self.timeout = original.timeout;
  return copyInto(self, original);
});

singletonMethod(
  RegexpClass,
  "compile",
  0,
  many,
  withKeywords((self, values, block) => {
    const regexp = new self.Instance!();
    invoke(regexp[$initialize], regexp, block, values);
    return regexp;
  }),
);

singletonMethod(RegexpClass, "escape quote", 1, 1, (_, value) => quote(toSubject(value)));
singletonMethod(RegexpClass, "try_convert", 1, 1, (_, value) => tryRegexp(value) ?? nil);

singletonMethod(
  RegexpClass,
  "last_match",
  0,
  1,
  readingCaller((_, group) => {
    const match = takeCaller()?.match ?? nil;
    if (group === undefined || !(match instanceof RMatchData)) return match;
    return stringOrNil(groupText(match.found, groupNumber(match.regexp, match.found, group)), match.encoding);
  }),
);

/** The one encoding that all the alternatives of a union allow. US-ASCII stands for any. */
function unionEncoding(parts: (RString | RRegexp)[]): REncoding {
  const isFixed = (part: RString | RRegexp): boolean =>
    part instanceof RRegexp ? (part.options & fixedEncoding) !== 0 : part.encoding !== usAscii;
  const [encoding = usAscii, another] = new Set(parts.filter(isFixed).map((part) => part.encoding));
  if (another)
    raise(
      ArgumentErrorClass,
      `incompatible encodings: ${describeEncoding(encoding)} and ${describeEncoding(another)}`,
    );
  if (!encoding.isAsciiCompatible && !parts.every(isFixed))
    raise(ArgumentErrorClass, `ASCII incompatible encoding: ${encoding.name}`);
  return encoding;
}

singletonMethod(RegexpClass, "union", 0, many, (_, values) => {
  const patterns = (values.length === 1 && tryAry(values[0])?.items) || values;
  if (patterns.length === 0) return createRegexp(new RString("(?!)"));
  const toText = patterns.length === 1 ? toSubject : toStr;
  const parts = patterns.map((pattern) => tryRegexp(pattern) ?? quote(toText(pattern)));
  if (parts.length === 1 && parts[0] instanceof RRegexp) return parts[0];
  const encoding = unionEncoding(parts);
  const texts = parts.map((part) => (part instanceof RRegexp ? embeddableSource(part) : part.text));
  const bar = encoding.multibyte?.characterOf(0x7c) ?? "|";
  return createRegexp(new RString(texts.join(bar), encoding === usAscii ? binary : encoding));
});

/** What Ruby's own matcher cannot remember its way through. */
function defeatsMemoizing(node: Node): boolean {
  if (node.type === "look")
    return node.behind === undefined && contains(node, ({ type }) => type === "capture");
  return ["backreference", "call", "absent", "condition"].includes(node.type);
}

singletonMethod(
  RegexpClass,
  "linear_time?",
  0,
  many,
  withKeywords((_, values) => {
    const regexp = initializeFrom(new RRegexp(), values);
    return !contains(
      parsePattern(regexp.source, translationFlags(regexp, regexp.options)).tree,
      defeatsMemoizing,
    );
  }),
);

singletonMethod(RegexpClass, "timeout", 0, 0, () => (limits.global ? new RFloat(limits.global) : nil));

singletonMethod(RegexpClass, "timeout=", 1, 1, (_, seconds) => {
  limits.global = acceptTimeout(seconds);
  return seconds;
});
