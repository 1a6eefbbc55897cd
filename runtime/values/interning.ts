// The shared, frozen Strings of `-text` and of frozen literals.
import { type REncoding, utf8 } from "./encoding.ts";
import { RString } from "./string.ts";

/** A key for the pair. No text holds a lone high surrogate, so it cannot meet the key of another. */
export function keyOf(text: string, encoding: REncoding): string {
  return encoding === utf8 ? text : `${text}\ud800${encoding.name}`;
}

const internedStrings = new Map<string, RString>();

/** The one frozen String with this text and encoding. If there is none yet, `candidate` becomes it. */
export function frozenString(text: string, encoding: REncoding = utf8, candidate?: RString): RString {
  const key = keyOf(text, encoding);
  let found = internedStrings.get(key);
  if (!found) {
    internedStrings.set(key, (found = candidate ?? new RString(text, encoding)));
    found.mutable = false;
  }
  return found;
}

/** Whether it is one of the shared copies that `-text` and frozen literals give. A flag would give Strings two shapes. */
export function isInterned(string: RString): boolean {
  return !string.mutable && internedStrings.get(keyOf(string.text, string.encoding)) === string;
}

export function internString({ text, encoding }: RString): RString {
  return frozenString(text, encoding);
}
