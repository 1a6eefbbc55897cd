// What lowering has to know of the whole program. Each file declares its part, and the parts are added up.
import { anything, matches, type Pattern } from "./patterns.ts";

export interface Facts {
  /** A call of one of these has to say who makes it. */
  protectedNames: Pattern[];
  /** The methods that may ask their block for its Binding. "lambda" also stands for `->`. */
  bindingTakers: string[];
  /** Other names for core methods that act on their caller's frame. */
  aliases: [name: Pattern, original: Pattern][];
  /** Some block may be asked for the `self` around it. */
  asksForReceivers: boolean;
  definesLambda: boolean;
  /** `TOPLEVEL_BINDING` is read, which must see the main file's variables. */
  usesTopLevel: boolean;
}

/** What one file adds to the facts, and what tells which facts it can depend on. */
export interface Declarations extends Facts {
  calls: string[];
  /** Each method that passes its block on, with the one that it passes it to. */
  handOvers: [from: string, to: string][];
  /** The calls that can make a Proc of their block. */
  capturers: string[];
  /** It asks for the Binding of a Proc, so all of its own blocks offer one. */
  asksForBindings: boolean;
  /** That Proc may be any. */
  bindsAnyProc: boolean;
  hasTopLevelVariables: boolean;
}

export const noFacts: Facts = {
  protectedNames: [],
  bindingTakers: [],
  aliases: [],
  asksForReceivers: false,
  definesLambda: false,
  usesTopLevel: false,
};

function distinct<Item>(items: Item[]): Item[] {
  return [...new Map(items.map((item) => [`${item}`, item]))]
    .sort(([first], [second]) => (first < second ? -1 : 1))
    .map(([, item]) => item);
}

export function merged(all: Facts[]): Facts {
  return {
    protectedNames: distinct(all.flatMap(({ protectedNames }) => protectedNames)),
    bindingTakers: distinct(all.flatMap(({ bindingTakers }) => bindingTakers)),
    aliases: distinct(all.flatMap(({ aliases }) => aliases)),
    asksForReceivers: all.some(({ asksForReceivers }) => asksForReceivers),
    definesLambda: all.some(({ definesLambda }) => definesLambda),
    usesTopLevel: all.some(({ usesTopLevel }) => usesTopLevel),
  };
}

export function factsOf(files: Declarations[]): Facts {
  const facts = merged(files);
  const takers = new Set(facts.bindingTakers);
  if (files.some(({ bindsAnyProc }) => bindsAnyProc))
    for (const name of files.flatMap(({ capturers }) => capturers)) takers.add(name);
  const handOvers = takers.size > 0 ? files.flatMap(({ handOvers }) => handOvers) : [];
  // A Set's iterator also visits what is added on the way.
  for (const taker of takers) for (const [from, to] of handOvers) if (to === taker) takers.add(from);
  // A name that nothing is known of would slow every call down, so only its own file guards against it.
  const protectedNames = facts.protectedNames.filter((name) => name !== anything);
  return { ...facts, protectedNames, bindingTakers: [...takers].sort() };
}

/** The facts that can make a difference to a file, which is lowered again only when those change. */
export function relevantTo(file: Declarations, facts: Facts): Facts {
  const isCalled = (pattern: Pattern): boolean => file.calls.some((name) => matches(pattern, name));
  return {
    protectedNames: facts.protectedNames.filter(isCalled),
    bindingTakers: file.asksForBindings ? file.calls : facts.bindingTakers.filter(isCalled),
    aliases: facts.aliases.filter(([name]) => isCalled(name)),
    asksForReceivers: facts.asksForReceivers,
    definesLambda: facts.definesLambda && isCalled("lambda"),
    usesTopLevel: facts.usesTopLevel && file.hasTopLevelVariables,
  };
}

/** A built-in library's protected methods and aliases are its own affair. */
export function asBuiltIn(library: Declarations): Declarations {
  return { ...library, ...noFacts, usesTopLevel: library.usesTopLevel, bindsAnyProc: false };
}

export function areSame(first: Facts, second: Facts): boolean {
  return JSON.stringify(first) === JSON.stringify(second);
}

/** All that a file is lowered with, given what the rest of its program tells. */
export function factsFor(file: Declarations, others: Facts): Facts {
  return relevantTo(file, merged([file, factsOf([file]), others]));
}
