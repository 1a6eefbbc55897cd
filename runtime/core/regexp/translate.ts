// Turns a Ruby pattern into what the matchers run. The compiler calls this for literals, so it and
// syntax/ import nothing else of the runtime, and a program with only literal patterns carries neither.
import { NativeWriter } from "./syntax/native.ts";
import { Parser } from "./syntax/parser.ts";
import { Reader } from "./syntax/reader.ts";
import { groupBodies, type Node, sequence } from "./syntax/tree.ts";

export { PatternError } from "./syntax/reader.ts";

/** Plain data, with no `undefined` in it. */
export interface Translation {
  /** A JS pattern, for the `u` flag, that finds the same matches. */
  native?: string;
  /** The group of `native` behind each of Ruby's, if they differ. */
  slots?: number[];
  /** For the backtracking matcher, when `native` is missing or gets the captures wrong. */
  tree?: Node;
  /** The pattern began with `\G`, which `native` and `tree` leave out. */
  isAnchored?: boolean;
  names?: [name: string, groups: number[]][];
  fixedBy?: Reader["fixedBy"];
}

function parse(source: string, flags: string, capturesUnnamed: boolean): [Node, Translation] {
  const reader = new Reader(source, /[nes][^u]*$/.test(flags));
  const parser = new Parser(reader, capturesUnnamed);
  const tree = parser.pattern({
    ignoresCase: flags.includes("i"),
    isMultiline: flags.includes("m"),
    isExtended: flags.includes("x"),
    charset: "d",
    isBehind: false,
  });
  const { groups } = parser;
  if (groups.names.size > 0 && groups.hasUnnamed) return parse(source, flags, false);
  groups.finish(tree);
  const facts: Translation = {};
  if (groups.names.size > 0) facts.names = [...groups.names];
  if (reader.fixedBy) facts.fixedBy = reader.fixedBy;
  return [tree, facts];
}

/** `flags` are a literal's letters. Under `n`, `e` and `s`, each code unit of `source` is a byte. */
export function parsePattern(source: string, flags: string): Translation & { tree: Node } {
  const [tree, facts] = parse(source, flags, true);
  return { ...facts, tree };
}

/** `parsePattern`, with as much of the work as possible handed to JS. Throws a `PatternError`. */
export function translatePattern(source: string, flags: string): Translation {
  const [whole, translation] = parse(source, flags, true);
  const isAnchored = whole.type === "sequence" && whole.items[0].type === "origin" && !source.includes("\\g");
  const tree = isAnchored ? sequence(whole.items.slice(1)) : whole;
  const writer = new NativeWriter(groupBodies(tree));
  const native = writer.write(tree, new Set());
  if (isAnchored) translation.isAnchored = true;
  if (writer.findsMatches) translation.native = native;
  if (!writer.findsMatches || !writer.findsCaptures) translation.tree = tree;
  else if (writer.slotCount >= writer.slots.length) translation.slots = writer.slots;
  return translation;
}
