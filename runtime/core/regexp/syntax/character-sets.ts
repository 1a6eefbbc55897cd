// Everything that matches one character out of many: `[...]`, `\w`, `\p{...}`.
import { caselessText, caseVariants } from "./case-folding.ts";
import { posixMembers, propertyMembers } from "./properties.ts";
import { fail, type Mode, type Reader } from "./reader.ts";
import { atom, choice, type Node } from "./tree.ts";

/** The union of the `members` of a JS class and of `others`, patterns that each match one character. */
interface CharacterSet {
  members: string;
  others: string[];
}

const shorthands: Record<string, string | undefined> = { w: "word", d: "digit", s: "space", h: "xdigit" };
const complements: Record<string, string | undefined> = {
  "\\w": "\\W",
  "\\d": "\\D",
  " \\t-\\r": "\\x00-\\x08\\x0e-\\x1f!-\\u{10ffff}",
};
const unclosed = "premature end of char-class";

function setOf(members: string, ...others: string[]): CharacterSet {
  return { members, others };
}

function sourceOf({ members, others }: CharacterSet, isNegated = false): string {
  if (others.length === 0 && !isNegated && /^\\[wd]$/i.test(members)) return members;
  if (others.length === 0) return `[${isNegated ? "^" : ""}${members}]`;
  const options = members ? [`[${members}]`, ...others] : others;
  // A look-ahead, because plain alternatives that overlap would be tried twice.
  return options.length === 1 && !isNegated
    ? options[0]
    : `(?${isNegated ? "!" : "="}${options.join("|")})[^]`;
}

function negate(set: CharacterSet): CharacterSet {
  const { members, others } = set;
  const complement = /^\\p\{[^}]*\}$/.test(members) ? `\\P${members.slice(2)}` : undefined;
  const direct = others.length === 0 && (members[0] < "a" ? (complements[members] ?? complement) : undefined);
  return direct ? setOf(direct) : setOf("", sourceOf(set, true));
}

class SetReader {
  constructor(
    private readonly reader: Reader,
    private readonly mode: Mode,
    /** Reads `\w` and other sets that are limited to ASCII as empty; see `caseVariants`. */
    private readonly skipsAscii = false,
  ) {}

  /** A whole set from its `[` or backslash, and whether it is to be negated. */
  outermost(): [set: CharacterSet, isNegated: boolean] {
    if (this.reader.eat("\\")) return this.escaped()!;
    this.reader.position++;
    const isNegated = this.reader.eat("^");
    return [this.intersection(), isNegated];
  }

  private named(name: string, isAscii: boolean, isNegated: boolean): [CharacterSet, boolean] {
    const members = posixMembers(name, isAscii) ?? fail("invalid POSIX bracket type");
    return this.skipsAscii && (isAscii || name === "ascii")
      ? [setOf(""), false]
      : [setOf(members), isNegated];
  }

  private escaped(): [CharacterSet, boolean] | undefined {
    const { reader } = this;
    const letter = reader.read(/[wdsh]|p(?=\{)/iy)?.[0];
    if (!letter) return;
    const shorthand = shorthands[letter.toLowerCase()];
    if (shorthand) return this.named(shorthand, this.mode.charset !== "u", letter < "a");
    const [, caret, name, closer] = reader.read(/\{(\^?)([^(){}|]*)(\}?)/y)!;
    if (!closer) fail(`invalid character property name {${name}}`);
    reader.fixedBy ??= "source";
    return [setOf(propertyMembers(name)), letter < "a" !== !!caret];
  }

  /** A set within a class, if one comes next. */
  private nested(): CharacterSet | undefined {
    const { reader } = this;
    if (reader.peek() !== "[" && reader.peek() !== "\\") return;
    const posix = reader.read(/\[:(\^?)(\w{1,20}):\]/y);
    let found: [CharacterSet, boolean] | undefined;
    if (posix) found = this.named(posix[2], this.mode.charset === "a", !!posix[1]);
    else if (reader.peek() === "[") found = this.outermost();
    else if (reader.eat("\\") && !(found = this.escaped())) reader.position--;
    return found && (found[1] ? negate(found[0]) : found[0]);
  }

  private characters(): string[] {
    return this.reader.eat("\\") ? this.reader.escapedCharacters() : [this.reader.next(unclosed)];
  }

  private eatsRangeDash(): boolean {
    return !!this.reader.read(/-(?!\]|&&|\[(?!:))/y);
  }

  private characterOrRange(): string {
    const { reader } = this;
    const sources = (characters: string[]): string => characters.map((one) => reader.sourceOf(one)).join("");
    const before = this.characters();
    if (!this.eatsRangeDash()) return sources(before);
    if (this.nested()) fail("char-class value at end of range");
    const after = this.characters();
    if (before.at(-1)!.codePointAt(0)! > after[0].codePointAt(0)!) fail("empty range in char class");
    return `${sources(before)}-${sources(after)}`;
  }

  /** From after the `[` or `[^`, through the `]`. */
  private intersection(): CharacterSet {
    const { reader } = this;
    let set = setOf("");
    let required = "";
    if (reader.peek() === "]") {
      if (!reader.source.includes("]", reader.position + 1)) fail("empty char-class");
      set.members = this.characterOrRange();
    }
    while (!reader.eat("]")) {
      if (reader.eat("&&")) {
        required += `(?=${sourceOf(set)})`;
        set = setOf("");
        continue;
      }
      const isBracketed = reader.peek() === "[" && reader.peek(1) !== ":";
      const inner = this.nested();
      if (inner && !isBracketed && this.eatsRangeDash())
        fail(reader.peek() ? "unmatched range specifier in char-class" : unclosed);
      set.members += inner ? inner.members : this.characterOrRange();
      if (inner) set.others.push(...inner.others);
    }
    return required ? setOf("", required + sourceOf(set)) : set;
  }
}

/** Reads the class or the escape such as `\w` that comes next. */
export function readCharacterSet(reader: Reader, mode: Mode): Node {
  const start = reader.position;
  const [set, isNegated] = new SetReader(reader, mode).outermost();
  if (!mode.ignoresCase) return atom(sourceOf(set, isNegated));
  reader.position = start;
  const listed = sourceOf(new SetReader(reader, mode, true).outermost()[0]);
  const [characters, texts] = caseVariants(sourceOf(set), listed);
  set.members += characters;
  // A property holds every ligature, and a branch for each would make all matching slow.
  const spelledOut = isNegated || mode.isBehind || /\\[pP]/.test(listed) ? [] : texts;
  return choice([atom(sourceOf(set, isNegated)), ...spelledOut.map((text) => caselessText([...text], true))]);
}
