import { groupBodies, type Node } from "../syntax/tree.ts";
import type { Translation } from "../translate.ts";
import { compileNative, type Dialect } from "./dialect.ts";
import { type Found, foundAt, type Matcher, offsetAfter, type Span } from "./matcher.ts";
import { NativeMatcher } from "./native-matcher.ts";
import { Walk, type WalkedPattern } from "./walk.ts";

/** Runs what JS cannot by walking the pattern's tree. If JS can at least find the match, it does that first. */
export class BacktrackingMatcher implements Matcher, WalkedPattern {
  readonly bodies: Node[];
  private readonly finder: NativeMatcher | undefined;
  private readonly isAnchored: boolean;
  private readonly leaves = new Map<Node, RegExp>();

  constructor(
    translation: Translation,
    readonly dialect: Dialect,
  ) {
    this.bodies = groupBodies(translation.tree!);
    this.finder = translation.native === undefined ? undefined : new NativeMatcher(translation, dialect);
    this.isAnchored = !!translation.isAnchored;
  }

  /** Gives a function to call now and then during one match. It may throw. */
  protected watchdog?(): () => void;

  leaf(node: Node, source: string, most?: number): RegExp {
    let leaf = this.leaves.get(node);
    if (!leaf) {
      const repeated = most === undefined ? source : `(?:${source}){0,${most < 0 ? "" : most}}`;
      this.leaves.set(node, (leaf = compileNative(repeated, this.dialect, "y")));
    }
    return leaf;
  }

  search(text: string, from: number): Found | null {
    const start = this.finder ? this.finder.search(text, from)?.index : from;
    if (start === undefined) return null;
    const walk = new Walk(this, text, from, this.watchdog?.());
    for (let offset = start; offset <= text.length; offset = offsetAfter(text, offset)) {
      const spans = walk.spansFrom(offset);
      if (spans) return foundFrom(text, spans);
      if (this.isAnchored) break;
    }
    return null;
  }

  test(text: string, from: number): boolean {
    return this.finder ? this.finder.test(text, from) : !!this.search(text, from);
  }

  matchAt(text: string, offset: number, origin: number): Found | null {
    if ((this.isAnchored && offset !== origin) || this.finder?.matchAt(text, offset, origin) === null)
      return null;
    const spans = new Walk(this, text, origin, this.watchdog?.()).spansFrom(offset);
    return spans ? foundFrom(text, spans) : null;
  }

  spansOf(_text: string, found: Found): (Span | undefined)[] {
    return found.indices!;
  }
}

function foundFrom(text: string, spans: (Span | undefined)[]): Found {
  const texts = spans.map((span) => span && text.slice(span[0], span[1]));
  const found = foundAt(texts, spans[0]![0]);
  found.indices = spans;
  return found;
}
