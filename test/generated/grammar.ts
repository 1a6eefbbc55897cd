// Programs are written from forms: Ruby text with holes such as `<value>`.
import fc from "fast-check";

export class Chooser {
  constructor(private readonly generate: fc.GeneratorValue) {}

  below(limit: number): number {
    return this.generate(fc.nat, limit - 1);
  }

  oneIn(odds: number): boolean {
    return this.below(odds) === 0;
  }

  pick<Item>(items: Item[]): Item {
    return items[this.below(items.length)];
  }

  /** Each of `items`, in order, with one chance in `odds`. */
  some<Item>(items: Item[], odds: number): Item[] {
    return items.filter(() => this.oneIn(odds));
  }
}

export function fill(form: string, expand: (hole: string) => string): string {
  return form.replace(/<([a-z]+)>/g, (_, hole: string) => expand(hole));
}

export function textsOf(write: (chooser: Chooser) => string): fc.Arbitrary<string> {
  return fc.noBias(fc.gen()).map((generate) => write(new Chooser(generate)));
}
