// JS names. Ruby's own come first; generated names keep clear of them, and clashes with the
// runtime's helpers are settled last, when it is known which helpers the file uses.
import { type Identifier, identifier } from "./builders.ts";

const reservedWords = new Set(
  `arguments await break case catch class const continue debugger default delete do else enum eval export
  extends false finally for function if implements import in instanceof interface let new null package
  private protected public return static super switch this throw true try typeof undefined var void while
  with yield async`.split(/\s+/),
);

const operatorWords = new Map(
  Object.entries({
    "+": "plus",
    "-": "minus",
    "*": "multiply",
    "/": "divide",
    "%": "modulo",
    "**": "power",
    "==": "equal",
    "!=": "notEqual",
    "===": "caseEqual",
    "=~": "matches",
    "!~": "notMatches",
    "<": "less",
    "<=": "atMost",
    ">": "greater",
    ">=": "atLeast",
    "<=>": "compare",
    "<<": "shiftLeft",
    ">>": "shiftRight",
    "&": "and",
    "|": "or",
    "^": "xor",
    "~": "invert",
    "!": "not",
    "+@": "positive",
    "-@": "negate",
    "[]": "getIndex",
    "[]=": "setIndex",
    "`": "command",
  }),
);

const suffixWords: Record<string, string> = { "?": "_p", "!": "_bang", "=": "_set" };

/** The nearest thing to a Ruby name that JS allows. */
export function spell(name: string): string {
  if (/^[a-z_]\w*$/i.test(name)) return name;
  const word = operatorWords.get(name) ?? name.replace(/[?!=]$/, (suffix) => suffixWords[suffix]);
  return word
    .slice(0, 60)
    .replace(/\P{ID_Continue}/gu, "_")
    .replace(/^(?![\p{ID_Start}_])/u, "_");
}

export class Names {
  private readonly issued: Identifier[] = [];
  private readonly everywhere = new Set<string>();
  private readonly fileWide = new Set<string>();
  private readonly counters = new WeakMap<Set<string>, Map<string, number>>();

  constructor(private readonly rubyLocals: Set<string>) {}

  /** A Ruby local keeps its name if JS allows it. */
  local(name: string): Identifier {
    if (spell(name) !== name) return this.unique(spell(name));
    return this.issue(reservedWords.has(name) ? `${name}$` : name);
  }

  /** A name that means one thing in the whole file. */
  unique(base: string): Identifier {
    const name = this.pick(base, this.everywhere);
    this.fileWide.add(name);
    return this.issue(name);
  }

  /** A name that means one thing among those in `taken`: a method and its blocks. */
  within(taken: Set<string>, base: string): Identifier {
    const name = this.pick(base, taken);
    this.everywhere.add(name);
    return this.issue(name);
  }

  avoid(helpers: Set<string>): void {
    for (const issued of this.issued) if (helpers.has(issued.name)) issued.name += "$";
  }

  private pick(base: string, taken: Set<string>): string {
    let counters = this.counters.get(taken);
    if (!counters) this.counters.set(taken, (counters = new Map()));
    for (let count = counters.get(base) ?? 1; ; count++) {
      const name = count === 1 ? base : `${base}${count}`;
      if (taken.has(name) || this.fileWide.has(name) || this.rubyLocals.has(name) || reservedWords.has(name))
        continue;
      counters.set(base, count + 1);
      taken.add(name);
      return name;
    }
  }

  private issue(name: string): Identifier {
    const issued = identifier(name);
    this.issued.push(issued);
    return issued;
  }
}
