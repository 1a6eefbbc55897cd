import { rubySpellings, scriptSpelling } from "../../runtime/interop/spelling.ts";

/** The JavaScript spellings that lead to these methods, and are no method's own name. */
export function spellingsOf(names: string[]): Map<string, string> {
  const known = new Set(names);
  const pairs = names.map((name) => [name, scriptSpelling(name)] as const);
  return new Map(
    pairs.filter(
      ([name, spelling]) =>
        !known.has(spelling) &&
        spelling !== "then" &&
        rubySpellings(spelling).find((each) => known.has(each)) === name,
    ),
  );
}
