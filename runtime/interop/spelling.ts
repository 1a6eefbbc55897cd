// How the names of methods differ between the two languages. The declarations go by these too.

/** `unitPrice` for `unit_price`, `isEmpty` for `empty?`, `hasItems` for `has_items?`, and `save` for `save!`. */
export function scriptSpelling(name: string): string {
  return camelCase(name.replace(/^(?!(?:is|has|can)_)(.*)\?$/, "is_$1").replace(/(?<=\w)[?!]$/, ""));
}

export function camelCase(name: string): string {
  return name.replace(/(?<=[a-z\d])_([a-z\d])/g, (_, letter: string) => letter.toUpperCase());
}

const known = new Map<string, string[]>();

/** The names that `key` may be the JavaScript spelling of, best first. */
export function rubySpellings(key: string): string[] {
  if (!known.has(key))
    known.set(
      key,
      [/\B[A-Z]/g, /\B([A-Z]|\d+)/g].flatMap((starts) => {
        const name = key.replace(starts, (start) => `_${start.toLowerCase()}`);
        return [name, `${name}?`, `${name.replace(/^is_/, "")}?`, `${name}!`];
      }),
    );
  return known.get(key)!;
}
