// JS names. Ruby's own come first; generated names keep clear of them, and clashes with the
// runtime's helpers are settled last, when it is known which helpers the file uses.
import { type Identifier, identifier } from "./builders.ts";

const reservedWords = new Set(
  `arguments await break case catch class const continue debugger default delete do else enum eval export
  extends false finally for function if implements import in instanceof interface let new null package
  private protected public return static super switch this throw true try typeof undefined var void while
  with yield async Math Number`.split(/\s+/),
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

const suffixWords = new Map(Object.entries({ "?": "_p", "!": "_bang", "=": "_set" }));
const plainName = /^[a-z_]\w*$/i;

/** The nearest thing to a Ruby name that JS allows. */
export function spell(name: string): string {
  if (plainName.test(name)) return name;
  const suffix = suffixWords.get(name.slice(-1));
  const word = operatorWords.get(name) ?? (suffix ? name.slice(0, -1) + suffix : name);
  if (plainName.test(word)) return word.slice(0, 60);
  return word
    .slice(0, 60)
    .replace(/\P{ID_Continue}/gu, "_")
    .replace(/^(?![\p{ID_Start}_])/u, "_");
}

/** Generated names that must differ from each other. */
export class Namespace {
  /** For each base, the next number to try after it. */
  readonly counters = new Map<string, number>();
  readonly names = new Set<string>();
}

export class Names {
  private readonly issued: Identifier[] = [];
  private readonly everywhere = new Namespace();
  private readonly fileWide = new Set<string>();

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
  within(taken: Namespace, base: string): Identifier {
    const name = this.pick(base, taken);
    this.everywhere.names.add(name);
    return this.issue(name);
  }

  avoid(helpers: Set<string>): void {
    for (const issued of this.issued) if (helpers.has(issued.name)) issued.name += "$";
  }

  private pick(base: string, { counters, names: taken }: Namespace): string {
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
