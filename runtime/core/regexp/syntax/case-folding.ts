// Ignoring case by spelling it out. The JS flag cannot cover part of a pattern, does not know that
// "ß" is "ss", and changes what `\w` and `\P{...}` mean.
import { characterSource } from "./reader.ts";
import { type Atom, atom } from "./tree.ts";

/** The characters outside ASCII that fold to ASCII text. With these, most patterns need no table. */
const foldingToAscii = new Map(
  Object.entries({ k: "\u212a", s: "ſ", ss: "ßẞ", ff: "ﬀ", fi: "ﬁ", fl: "ﬂ", ffi: "ﬃ", ffl: "ﬄ", st: "ﬅﬆ" }),
);
const longestFold = 3;
/** Overlapping folds, as in "ssss", multiply: stop following them after this many characters. */
const longestOverlap = 6;

let unicodeFolds: Map<string, string> | undefined;

export function foldCase(character: string): string {
  return character === "ı"
    ? character
    : character.toLowerCase().toUpperCase().toLowerCase().replace("ς", "σ");
}

/** The characters that fold to each text. */
function foldTable(): Map<string, string> {
  if (!unicodeFolds) {
    unicodeFolds = new Map();
    const isCased = /\p{CWCM}/u;
    for (let code = 0; code < 0x1f000; code++) {
      const character = String.fromCodePoint(code);
      if (!isCased.test(character)) continue;
      const folded = foldCase(character);
      unicodeFolds.set(folded, (unicodeFolds.get(folded) ?? "") + character);
    }
  }
  return unicodeFolds;
}

function charactersFoldingTo(folded: string): string {
  if (/[^\0-\x7f]/.test(folded)) return foldTable().get(folded) ?? "";
  return (/^[a-z]$/.test(folded) ? folded + folded.toUpperCase() : "") + (foldingToAscii.get(folded) ?? "");
}

function anyCase(character: string): string {
  const characters = charactersFoldingTo(foldCase(character));
  return characters ? `[${characters}]` : characterSource(character);
}

function anySpelling(folded: string[]): string {
  if (folded.length === 0) return "";
  const options = [anyCase(folded[0]) + anySpelling(folded.slice(1))];
  for (let length = 2; length <= Math.min(longestFold, folded.length); length++) {
    const ligatures = charactersFoldingTo(folded.slice(0, length).join(""));
    if (ligatures) options.push(`[${ligatures}]${anySpelling(folded.slice(length))}`);
  }
  return options.length > 1 ? `(?:${options.join("|")})` : options[0];
}

/** Matches `characters` in any case. With `keepsWidth`, one character never stands for several. */
export function caselessText(characters: string[], keepsWidth: boolean): Atom {
  if (keepsWidth) return atom(characters.map(anyCase).join(""), characters.length);
  const folded = characters.flatMap((character) => [...foldCase(character)]);
  let source = "";
  for (let start = 0, end = 1; start < folded.length; start = end++) {
    for (let index = start; index < end && index < start + longestOverlap; index++) {
      for (let stop = index + 2; stop <= Math.min(index + longestFold, folded.length); stop++) {
        if (stop > end && charactersFoldingTo(folded.slice(index, stop).join(""))) end = stop;
      }
    }
    source += anySpelling(folded.slice(start, end));
  }
  return atom(source, folded.length);
}

/**
 * What ignoring case adds to a set: more characters, and texts that one of its characters stands for.
 * `listed` is the set without `\w` and its kin, which never lead into or out of ASCII.
 */
export function caseVariants(set: string, listed: string): [characters: string, texts: string[]] {
  const inSet = RegExp(set, "u");
  const inListed = RegExp(listed, "u");
  const isAscii = !/[^\0-\x7f]|\\[pP]/.test(listed);
  let added = "";
  const texts: string[] = [];
  for (const folded of isAscii ? "abcdefghijklmnopqrstuvwxyz" : foldTable().keys()) {
    const characters = charactersFoldingTo(folded);
    const family = [...characters];
    const present = family.filter((character) => inSet.test(character));
    const reaches = (from: string, to: string): boolean =>
      from > "\x7f" === to > "\x7f" || inListed.test(from);
    added += family
      .filter((to) => !present.includes(to) && present.some((from) => reaches(from, to)))
      .join("");
    if ([...folded].length > 1 && present.some((from) => inListed.test(from))) texts.push(folded);
  }
  return [added, texts];
}
