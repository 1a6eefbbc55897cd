// The text of Symbols and Strings, where it may become the name of a method, a constant or a variable.
import type { Model } from "./model.ts";
import { anything, type Pattern } from "./patterns.ts";
import { type Atom, Name, unknown, type Values } from "./values.ts";

/** The name that a `method_missing` gets from a call on an unknown receiver: any that is called on one. */
export const missedName: Pattern = `${anything}missed${anything}`;

const mostAlternatives = 64;
const longestName = 80;

export function textOf(atom: Atom): Pattern {
  return atom instanceof Name && atom.pattern !== missedName ? atom.pattern : anything;
}

/** What has no `to_str` is no name. */
export function namesIn(model: Model, values: Values): Pattern[] {
  const names = new Set<Pattern>();
  for (const atom of values) {
    if (atom instanceof Name) names.add(atom.pattern);
    else if (atom === unknown || atom.dispatch === model.core("Symbol")) names.add(anything);
    else if (model.lookup(atom.dispatch!, "to_str").found.read().size > 0) names.add(anything);
  }
  return names.has(anything) ? [anything] : [...names];
}

/** Like `namesIn`, for a use that has nothing to gain from `missedName`. */
export function patternsIn(model: Model, values: Values): Pattern[] {
  return namesIn(model, values).map((name) => (name === missedName ? anything : name));
}

/** A text that grows in a loop must stop being followed. */
export function bounded(text: Pattern): Pattern {
  const pattern = text.replace(/\0+/g, anything);
  return pattern.length > longestName ? anything : pattern;
}

/** Each way to join one text of every part. */
export function joinings(parts: Pattern[][]): Pattern[] {
  let texts = [""];
  for (const part of parts) {
    const choices = texts.length * part.length > mostAlternatives ? [anything] : part;
    texts = [...new Set(texts.flatMap((text) => choices.map((choice) => text + choice)))];
  }
  return texts.map(bounded);
}
