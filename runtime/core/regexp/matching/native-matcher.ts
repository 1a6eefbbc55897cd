import type { Translation } from "../translate.ts";
import { compileNative, type Dialect, unicodeDialect } from "./dialect.ts";
import { type Found, foundAt, type Matcher, type Span, splitsPair } from "./matcher.ts";

/** Runs a pattern on the JS engine. */
export class NativeMatcher implements Matcher {
  readonly plain: RegExp | undefined;
  private readonly searching: RegExp;
  private sticky: RegExp | undefined = undefined;
  private spanning: RegExp | undefined = undefined;
  private readonly slots: number[] | undefined;
  private readonly isAnchored: boolean;
  /** V8 can report an empty match in the middle of a surrogate pair. */
  private readonly watchesPairs: boolean;

  constructor({ native, slots, isAnchored = false }: Translation, dialect: Dialect) {
    this.searching = compileNative(native!, dialect, isAnchored ? "y" : "g");
    this.slots = slots;
    this.isAnchored = isAnchored;
    this.watchesPairs = dialect === unicodeDialect;
    this.plain = isAnchored || this.watchesPairs ? undefined : this.searching;
  }

  search(text: string, from: number): Found | null {
    this.searching.lastIndex = from;
    const found = this.searching.exec(text);
    if (!found) return null;
    if (this.watchesPairs && splitsPair(text, found.index)) return this.search(text, found.index + 1);
    return this.renumbered(found);
  }

  test(text: string, from: number): boolean {
    const { searching } = this;
    searching.lastIndex = from;
    if (!searching.test(text)) return false;
    return !(this.watchesPairs && splitsPair(text, searching.lastIndex)) || !!this.search(text, from);
  }

  matchAt(text: string, offset: number, origin: number): Found | null {
    if (this.isAnchored && offset !== origin) return null;
    const sticky = (this.sticky ??= RegExp(this.searching, "uy"));
    sticky.lastIndex = offset;
    const found = sticky.exec(text);
    return found && this.renumbered(found);
  }

  /** Matches again: the `d` flag would slow every match for the few that are asked for offsets. */
  spansOf(text: string, found: Found): (Span | undefined)[] {
    if (found.indices) return found.indices;
    const spanning = (this.spanning ??= RegExp(this.searching, "duy"));
    spanning.lastIndex = found.index;
    const spans = spanning.exec(text)!.indices!;
    return (found.indices = this.slots?.map((slot) => spans[slot]) ?? spans);
  }

  private renumbered(found: RegExpExecArray): Found {
    const { slots } = this;
    if (!slots) return found;
    const texts: string[] = [];
    for (let group = 0; group < slots.length; group++) texts.push(found[slots[group]]);
    return foundAt(texts, found.index);
  }
}
