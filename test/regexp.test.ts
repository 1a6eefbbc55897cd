// What Ruby does with patterns is checked by fixtures/regexp. This checks how they come to be run.
import { describe, expect, test } from "vitest";
import { BacktrackingMatcher } from "../runtime/core/regexp/matching/backtracking-matcher.ts";
import { unicodeDialect } from "../runtime/core/regexp/matching/dialect.ts";
import type { Matcher } from "../runtime/core/regexp/matching/matcher.ts";
import { NativeMatcher } from "../runtime/core/regexp/matching/native-matcher.ts";
import { parsePattern, PatternError, translatePattern } from "../runtime/core/regexp/translate.ts";

const nativePatterns = [
  String.raw`^(\w+)\s*=\s*(["'])(.*?)\2$`,
  String.raw`(?>a+)(b)|(?i:é)(?<=\p{L})\b`,
  String.raw`(?<first>a*)?(?:(?<second>b)c*)+`,
  String.raw`\G[[:alpha:]&&[^b]]++\B`,
  String.raw`(?:a*)*(?!b)(.)`,
];
const texts = ["", "aab", "bcb😀", "😀É a", "x\nkey = 'a\"b'\n"];

function outcome(matcher: Matcher, text: string): unknown {
  const found = matcher.search(text, 0);
  return found && [[...found], [...matcher.spansOf(text, found)]];
}

describe("translatePattern", () => {
  test.for(nativePatterns)("leaves %s to JS, which agrees with the backtracking matcher", (source) => {
    const translation = translatePattern(source, "");
    expect(translation.tree).toBeUndefined();
    const native = new NativeMatcher(translation, unicodeDialect);
    const backtracking = new BacktrackingMatcher(parsePattern(source, ""), unicodeDialect);
    const outcomes = texts.map((text) => outcome(native, text));
    expect(outcomes.some(Boolean)).toBe(true);
    expect(outcomes).toEqual(texts.map((text) => outcome(backtracking, text)));
  });

  test.for(["(?:(a)|b)+", "(a*)*", String.raw`a\Kb`])("has JS find %s but not its captures", (source) => {
    expect(Object.keys(translatePattern(source, ""))).toEqual(["native", "tree"]);
  });

  test.for([String.raw`(a)?\1`, "(?:|a)*", "(?~a)", "(a)(?(1)b)"])("keeps %s from JS", (source) => {
    expect(Object.keys(translatePattern(source, ""))).toEqual(["tree"]);
  });

  test("gives data that survives JSON", () => {
    const translation = translatePattern(String.raw`(?<a>é{2,}\g<a>?)(?=\k<a>)(?<!b)`, "i");
    expect(JSON.parse(JSON.stringify(translation))).toStrictEqual(translation);
  });

  test("refuses deep nesting before the stack runs out", () => {
    expect(() => translatePattern("(".repeat(100_000), "")).toThrow(PatternError);
  });
});
