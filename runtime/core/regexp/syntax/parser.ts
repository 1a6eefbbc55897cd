// Reads a pattern in Ruby's dialect of Onigmo.
import { caselessText } from "./case-folding.ts";
import { readCharacterSet } from "./character-sets.ts";
import { lookBehind, refuseBehind } from "./look-behind.ts";
import { fail, type Mode, type Reader } from "./reader.ts";
import { Groups } from "./references.ts";
import { atom, choice, type Node, sequence, unbounded } from "./tree.ts";

/** No JS flag but `u` is ever set, so `^` and `$` mean the ends of the text. */
const anchors: Record<string, string> = {
  "^": "(?:^|(?<=\\n)(?!$))",
  $: "(?![^\\n])",
  A: "^",
  z: "$",
  Z: "(?=\\n?$)",
};
/** A JS `\b` stands for Ruby's, which knows Unicode (see matching/dialect.ts), so `(?a)` needs these. */
const asciiBoundaries: Record<string, string> = {
  b: "(?:(?<=\\w)(?!\\w)|(?<!\\w)(?=\\w))",
  B: "(?:(?<=\\w)(?=\\w)|(?<!\\w)(?!\\w))",
};
const largestRepeat = 100_000;
const deepestNesting = 1000;
const unclosedGroup = "end pattern with unmatched parenthesis";
const unfinishedGroup = "end pattern in group";

export class Parser {
  readonly groups: Groups;
  private depth = 0;

  constructor(
    private readonly reader: Reader,
    /** False in a pattern with named groups, where plain parentheses only group. */
    private readonly capturesUnnamed: boolean,
  ) {
    this.groups = new Groups(reader);
  }

  pattern(mode: Mode): Node {
    const tree = choice(this.alternatives(mode));
    return this.reader.peek() ? fail("unmatched close parenthesis") : tree;
  }

  private alternatives(mode: Mode): Node[] {
    if (++this.depth > deepestNesting) fail("parse depth limit over");
    const options = [this.branch(mode)];
    while (this.reader.eat("|")) options.push(this.branch(mode));
    this.depth--;
    return options;
  }

  private skipComments({ isExtended }: Mode): void {
    const { reader } = this;
    do if (isExtended) reader.read(/(?:[ \t\n\r\f]+|#[^\n]*)*/y);
    while (reader.eat("(?#") && (reader.read(/(?:\\.|[^\\)])*\)/sy) ?? fail(unfinishedGroup)));
  }

  private branch(mode: Mode): Node {
    const items: Node[] = [];
    // Plain characters gather here, because case folding can join neighbours.
    let run: string[] = [];
    for (this.skipComments(mode); !"|)".includes(this.reader.peek());) {
      if (this.repeated(atom(""))) fail("target of repeat operator is not specified");
      const term = this.term(mode);
      const isText = Array.isArray(term);
      if (isText) run.push(...term);
      this.skipComments(mode);
      if (isText && !"*+?{".includes(this.reader.peek() || " ")) continue;
      let node = isText ? this.text([run.pop()!], mode) : term;
      for (let outer; (outer = this.repeated(node)); node = outer) this.skipComments(mode);
      if (run.length > 0) items.push(this.text(run, mode));
      items.push(node);
      run = [];
    }
    if (run.length > 0) items.push(this.text(run, mode));
    return sequence(items);
  }

  private text(characters: string[], mode: Mode): Node {
    const { reader } = this;
    if (!mode.ignoresCase)
      return atom(characters.map((one) => reader.sourceOf(one)).join(""), characters.length);
    if (!characters.some((one) => reader.isHighByte(one))) return caselessText(characters, mode.isBehind);
    return sequence(characters.map((one) => this.text([one], { ...mode, ignoresCase: one < "\x80" })));
  }

  /** `body` under the quantifier that comes next, if one does. */
  private repeated(body: Node): Node | undefined {
    const { reader } = this;
    const found = reader.read(/([*+?])|\{(?=,?\d)(\d*)(,?)(\d*)\}/y);
    if (!found) return;
    const [, symbol, lower, comma, upper] = found;
    const min = symbol ? +(symbol === "+") : +lower;
    const max = symbol === "?" ? 1 : upper ? +upper : symbol || comma ? unbounded : min;
    if (Math.max(min, max) > largestRepeat) fail("too big number for repeat range");
    if (upper && max < min) fail("upper is smaller than lower in repeat range");
    // `x{2}?` is an optional `x{2}`, and `x{1,2}+` repeats `x{1,2}`.
    const isLazy = !!(symbol || comma) && reader.eat("?");
    const repeat: Node = { type: "repeat", body, min, max, isLazy };
    return symbol && !isLazy && reader.eat("+") ? { type: "atomic", body: repeat } : repeat;
  }

  /** Gives plain characters as they are. */
  private term(mode: Mode): Node | string[] {
    const { reader } = this;
    if (reader.read(/(?=\[|\\[wdsh]|\\p\{)/iy)) return readCharacterSet(reader, mode);
    const character = reader.next("");
    switch (character) {
      case "(":
        return this.group(mode);
      case ".":
        return atom(mode.isMultiline ? "[^]" : "[^\\n]");
      case "^":
      case "$":
        return atom(anchors[character], 0);
      case "\\":
        return this.escape(mode) ?? reader.escapedCharacters();
      default:
        return [character];
    }
  }

  /** An escape that is not a character, if one comes next. */
  private escape({ ignoresCase, charset, isBehind }: Mode): Node | undefined {
    const { reader, groups } = this;
    const digits = reader.read(/[1-9]\d*/y)?.[0];
    if (digits) {
      if (+digits <= Math.max(9, groups.count))
        return { type: "backreference", groups: groups.byNumber(+digits), ignoresCase };
      reader.position -= digits.length;
    }
    const letter = reader.read(/[AzZbBGKRX]|[kg](?=[<'])/y)?.[0];
    switch (letter) {
      case undefined:
        return;
      case "b":
      case "B":
        return atom(charset === "a" ? asciiBoundaries[letter] : `\\${letter}`, 0);
      case "G":
        return { type: "origin" };
      case "K":
        return { type: "keep" };
      case "X":
        return { type: "grapheme" };
      case "R":
        return isBehind
          ? refuseBehind()
          : choice([atom("\\r\\n", 2), atom("(?!\\r\\n)[\\n-\\r\x85\u2028\u2029]")]);
      case "k":
        return { type: "backreference", ...groups.resolve(groups.readName()), ignoresCase };
      case "g":
        return groups.call(groups.readName());
      default:
        return isBehind && letter !== "A" ? refuseBehind() : atom(anchors[letter], 0);
    }
  }

  private branches(mode: Mode): Node[] {
    const options = this.alternatives(mode);
    return this.reader.eat(")") ? options : fail(unclosedGroup);
  }

  private body(mode: Mode): Node {
    return choice(this.branches(mode));
  }

  private capture(mode: Mode, name?: string): Node {
    if (name && /^[\d-]/.test(name)) fail(`invalid group name <${name}>`);
    return { type: "capture", group: this.groups.open(name), body: this.body(mode) };
  }

  /** From after the opening parenthesis. */
  private group(mode: Mode): Node {
    const { reader } = this;
    if (!reader.eat("?")) return this.capturesUnnamed ? this.capture(mode) : this.body(mode);
    const kind = reader.read(/<?[=!]|[:>~(]/y)?.[0];
    switch (kind) {
      case ":":
        return this.body(mode);
      case "=":
      case "!":
        return { type: "look", body: this.body(mode), isNegated: kind === "!" };
      case "<=":
      case "<!":
        return lookBehind(this.body({ ...mode, isBehind: true }), kind === "<!");
      case ">":
        return { type: "atomic", body: this.body(mode) };
      case "~":
        return { type: "absent", body: this.body(mode) };
      case "(":
        return this.condition(mode);
      default:
        return reader.read(/(?=[<'])/y) ? this.capture(mode, this.groups.readName()) : this.options(mode);
    }
  }

  private condition(mode: Mode): Node {
    const { reader, groups } = this;
    const invalid = "invalid conditional pattern";
    const reference = reader.read(/(?=[<'])/y)
      ? groups.readName()
      : (reader.read(/\d+/y) ?? fail(invalid))[0];
    const tested = groups.resolve(reference).groups;
    if (!reader.eat(")")) fail("undefined group option");
    const [yes, no = atom("", 0), extra] = this.branches(mode);
    return extra ? fail(invalid) : { type: "condition", groups: tested, items: [yes, no] };
  }

  /** `(?imx-imx:...)`, or `(?imx-imx)`, which takes in the rest of its group, alternatives and all. */
  private options(outer: Mode): Node {
    const mode = { ...outer };
    for (let isOn = true, isFirst = true; ; isFirst = false) {
      const letter = this.reader.next(unfinishedGroup);
      if (letter === ":") return this.body(mode);
      if (letter === ")" && !isFirst) return choice(this.alternatives(mode));
      if (letter === "-") isOn = false;
      else if (letter === "i") mode.ignoresCase = isOn;
      else if (letter === "m") mode.isMultiline = isOn;
      else if (letter === "x") mode.isExtended = isOn;
      else mode.charset = isOn && "adu".includes(letter) ? letter : fail("undefined group option");
    }
  }
}
