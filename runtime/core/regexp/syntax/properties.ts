// Named sets of characters, each as the members of a JS character class.
import { isStackOverflow } from "../../../host/overflow.ts";
import { fail } from "./reader.ts";

const graphic = "\\p{L}\\p{M}\\p{N}\\p{P}\\p{S}\\p{Cf}\\p{Co}";

/** The members of each POSIX bracket in ASCII, then in Unicode. */
const posixSets: Record<string, [ascii: string, unicode?: string]> = {
  alnum: ["a-zA-Z\\d", "\\p{Alpha}\\p{Nd}"],
  alpha: ["a-zA-Z", "\\p{Alpha}"],
  ascii: ["\\x00-\\x7f"],
  blank: [" \\t", "\\p{Zs}\\t"],
  cntrl: ["\\x00-\\x1f\\x7f", "\\p{Cc}"],
  digit: ["\\d", "\\p{Nd}"],
  graph: ["!-~", graphic],
  lower: ["a-z", "\\p{Lower}"],
  print: [" -~", `${graphic}\\p{Zs}`],
  punct: ["!-/:-@\\[-`{-~", "\\p{P}$+<=>\\^`|~"],
  space: [" \\t-\\r", "\\p{space}"],
  upper: ["A-Z", "\\p{Upper}"],
  word: ["\\w", "\\p{Alpha}\\p{M}\\p{Nd}\\p{Pc}\\p{Join_C}"],
  xdigit: ["\\da-fA-F"],
};

export function posixMembers(name: string, isAscii: boolean): string | undefined {
  if (!Object.hasOwn(posixSets, name)) return;
  const [ascii, unicode = ascii] = posixSets[name];
  return isAscii ? ascii : unicode;
}

/** Ruby ignores case and underscores in a property's name and JS does not, so try each way to write it. */
function* spellings(letters: string, words: number): Generator<string> {
  for (let length = letters.length; length > (words > 1 ? 0 : letters.length - 1); length--) {
    const word = letters.slice(0, length);
    for (const head of [word[0].toUpperCase() + word.slice(1), word.toUpperCase()]) {
      if (length === letters.length) yield head;
      else for (const tail of spellings(letters.slice(length), words - 1)) yield `${head}_${tail}`;
    }
  }
}

function nativeProperty(name: string): string | undefined {
  for (const members of [`\\p{${name}}`, `\\p{sc=${name}}`]) {
    try {
      RegExp(members, "u");
      return members;
    } catch (thrown) {
      // Any other error says that JS does not know the name in this form.
      if (isStackOverflow(thrown)) throw thrown;
    }
  }
}

/** `\p{name}` */
export function propertyMembers(name: string): string {
  const letters = name.replace(/[ _-]/g, "").toLowerCase();
  if (letters === "punct") return "\\p{P}";
  const posix = posixMembers(letters === "xposixpunct" ? "punct" : letters, false);
  if (posix) return posix;
  if (/^[a-z]{1,32}$/.test(letters)) {
    const asWritten = nativeProperty(name);
    if (asWritten) return asWritten;
    for (let words = 1; words <= 3; words++) {
      for (const spelling of spellings(letters, words)) {
        const members = nativeProperty(spelling);
        if (members) return members;
      }
    }
  }
  if (/^(?:in|age=|graphemeclusterbreak=)./.test(letters))
    fail(`character property {${name}} is not supported by Rubellite`);
  fail(`invalid character property name {${name}}`);
}
