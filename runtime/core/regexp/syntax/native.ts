// Writes a tree as a JS pattern, and judges how far JS will agree with Ruby about it. They differ in that JS
// forgets a loop's captures at each turn, refuses a turn that matches nothing, and lets a
// backreference to an unmatched group succeed.
import { canBeEmpty, childrenOf, contains, type Node, type Repeat, unbounded } from "./tree.ts";

/** Whether `node` tries every way to consume something before it tries to consume nothing. */
function triesEmptyLast(node: Node, bodies: Node[]): boolean {
  if (!canBeEmpty(node, bodies) || node.type === "atomic" || node.type === "look") return true;
  if (node.type === "repeat" && node.isLazy) return false;
  if (node.type === "choice" && node.items.slice(0, -1).some((item) => canBeEmpty(item, bodies)))
    return false;
  return childrenOf(node).every((child) => triesEmptyLast(child, bodies));
}

function quantifier({ min, max, isLazy }: Repeat): string {
  const range = max === unbounded ? (["*", "+"][min] ?? `{${min},}`) : `{${min},${max}}`;
  return (range === "{0,1}" ? "?" : range) + (isLazy ? "?" : "");
}

function quantifiable(source: string): string {
  return /^(?:[^$^\\]|\\[^bB]|\[(?:\\.|[^\\\]])*\])$/u.test(source) ? source : `(?:${source})`;
}

export class NativeWriter {
  /** The JS group of each Ruby group. They differ once an atomic group has taken a number. */
  readonly slots = [0];
  slotCount = 0;
  /** JS finds the same matches. */
  findsMatches = true;
  /** It also gives the same captures. */
  findsCaptures = true;

  constructor(private readonly bodies: Node[]) {}

  /** `matched` holds the groups that are certain to have matched so far, and is added to. */
  write(node: Node, matched: Set<number>): string {
    switch (node.type) {
      case "atom":
        return node.source;
      case "sequence":
        return node.items.map((item) => this.write(item, matched)).join("");
      case "choice":
        return `(?:${node.items.map((item) => this.write(item, new Set(matched))).join("|")})`;
      case "capture": {
        this.slots[node.group] = ++this.slotCount;
        const body = this.write(node.body, matched);
        matched.add(node.group);
        return `(${body})`;
      }
      case "repeat":
        return this.repeat(node, matched);
      case "atomic":
        return this.atomic(node.body, matched);
      case "look": {
        const body = this.write(node.body, node.isNegated ? new Set(matched) : matched);
        return `(?${node.behind === undefined ? "" : "<"}${node.isNegated ? "!" : "="}${body})`;
      }
      case "backreference": {
        const [group, another] = node.groups;
        if (another || node.ignoresCase || node.level || !matched.has(group)) this.findsMatches = false;
        return `(?:\\${this.slots[group]})`;
      }
      case "keep":
        this.findsCaptures = false;
        return "";
      default:
        this.findsMatches = false;
        return "";
    }
  }

  private repeat(node: Repeat, matched: Set<number>): string {
    const { body, min, max, isLazy } = node;
    const inTurn = new Set(matched);
    const source = this.write(body, inTurn);
    const mayTurnEmpty = min !== max && canBeEmpty(body, this.bodies);
    if (mayTurnEmpty && max === 1) return isLazy ? `(?:|${source})` : `(?:${source}|)`;
    if (mayTurnEmpty && !isLazy && !triesEmptyLast(body, this.bodies)) this.findsMatches = false;
    const isUnreliable = (inner: Node): boolean =>
      inner.type === "capture" && (mayTurnEmpty || !inTurn.has(inner.group));
    if (max !== 1 && contains(body, isUnreliable)) this.findsCaptures = false;
    if (min > 0 && !mayTurnEmpty) for (const group of inTurn) matched.add(group);
    return quantifiable(source) + quantifier(node);
  }

  /** JS never backtracks into a look-ahead, so look ahead and then consume what that saw. */
  private atomic(body: Node, matched: Set<number>): string {
    if (body.type === "atom") return body.source;
    const slot = ++this.slotCount;
    return `(?=(${this.write(body, matched)}))(?:\\${slot})`;
  }
}
