// Matches a pattern's tree against one text, by Onigmo's rules. What remains to be done and what has been
// captured are both lists that never change, so a point to backtrack to is only three references,
// and a long text needs no deep recursion.
import { foldCase } from "../syntax/case-folding.ts";
import type { Backreference, Look, Node, Repeat } from "../syntax/tree.ts";
import { bytesDialect, type Dialect } from "./dialect.ts";
import { offsetAfter, offsetBefore, type Span } from "./matcher.ts";

export interface WalkedPattern {
  readonly bodies: Node[];
  readonly dialect: Dialect;
  /** A sticky RegExp for `source`, repeated up to `most` times if that is given. It is kept with `node`. */
  leaf(node: Node, source: string, most?: number): RegExp;
}

/** A group's opening or closing. The newest is first. Group 0 marks `\K`. */
interface Mark {
  group: number;
  start: number;
  /** -1 while the group is open. */
  end: number;
  level: number;
  earlier: Marks;
}
type Marks = Mark | undefined;

/** A node to enter (step 0) or to carry on with. */
class Task {
  constructor(
    readonly node: Node,
    readonly later: Task | undefined,
    /** How many calls deep it is. */
    readonly level: number,
    /** The next item of a sequence or choice, or the turns that a loop has begun. */
    readonly step = 0,
    /** The state when the group or the turn began. */
    readonly start = 0,
    readonly marks: Marks = undefined,
  ) {}
}

interface Retry {
  task: Task | undefined;
  offset: number;
  /** Each offset from `offset` back to this one is to be tried. */
  lowest: number;
  marks: Marks;
}

const failed = -1;
const stepsPerReport = 10_000;
let graphemes: Intl.Segmenter | undefined;

function latest(marks: Marks, group: number, level?: number): Marks {
  while (marks && (marks.group !== group || (level !== undefined && marks.level !== level)))
    marks = marks.earlier;
  return marks;
}

function closed(mark: Marks): Marks {
  return mark && mark.end >= 0 ? mark : undefined;
}

export class Walk {
  private task: Task | undefined = undefined;
  private marks: Marks = undefined;
  private readonly retries: Retry[] = [];
  private steps = 0;

  constructor(
    private readonly pattern: WalkedPattern,
    private readonly text: string,
    private readonly origin: number,
    private readonly onProgress: (() => void) | undefined,
  ) {}

  spansFrom(start: number): (Span | undefined)[] | undefined {
    const { bodies } = this.pattern;
    this.marks = undefined;
    const end = this.run(bodies[0], start, 0);
    if (end === failed) return;
    const spans = bodies.map((_, group): Span | undefined => {
      const mark = closed(latest(this.marks, group));
      return mark && [mark.start, mark.end];
    });
    spans[0] = [Math.min(spans[0]?.[0] ?? start, end), end];
    return spans;
  }

  /** The end of the first match of `node` that `accepts` takes. It is never backtracked into afterwards. */
  private run(node: Node, offset: number, level: number, accepts?: (end: number) => boolean): number {
    const { task: resumed, marks, retries } = this;
    const floor = retries.length;
    this.task = new Task(node, undefined, level);
    for (;;) {
      if (++this.steps % stepsPerReport === 0) this.onProgress?.();
      const task: Task | undefined = this.task;
      if (task) {
        this.task = task.later;
        offset = this.perform(task, offset);
        if (offset !== failed) continue;
      } else if (!accepts || accepts(offset)) break;
      if (retries.length === floor) {
        this.marks = marks;
        offset = failed;
        break;
      }
      offset = this.backtrack();
    }
    if (retries.length > floor) retries.length = floor;
    this.task = resumed;
    return offset;
  }

  private backtrack(): number {
    const retry = this.retries[this.retries.length - 1];
    const { offset } = retry;
    if (offset > retry.lowest) retry.offset = offsetBefore(this.text, offset);
    else this.retries.pop();
    this.task = retry.task;
    this.marks = retry.marks;
    return offset;
  }

  private offer(task: Task | undefined, offset: number, lowest = offset): void {
    this.retries.push({ task, offset, lowest, marks: this.marks });
  }

  private mark(group: number, start: number, end: number, level: number): void {
    this.marks = { group, start, end, level, earlier: this.marks };
  }

  private endOfLeaf(leaf: RegExp, offset: number): number {
    leaf.lastIndex = offset;
    return leaf.test(this.text) ? leaf.lastIndex : failed;
  }

  /** Gives the new offset, and leaves what comes next in `this.task`. */
  private perform(task: Task, offset: number): number {
    const { node, later, level, step } = task;
    switch (node.type) {
      case "atom":
        return this.endOfLeaf(this.pattern.leaf(node, node.source), offset);
      case "sequence": {
        const rest = step + 1 < node.items.length ? new Task(node, later, level, step + 1) : later;
        this.task = new Task(node.items[step], rest, level);
        return offset;
      }
      case "choice":
        if (step + 1 < node.items.length) this.offer(new Task(node, later, level, step + 1), offset);
        this.task = new Task(node.items[step], later, level);
        return offset;
      case "capture":
        if (step) this.mark(node.group, task.start, offset, level);
        else {
          this.mark(node.group, offset, -1, level);
          this.task = new Task(node.body, new Task(node, later, level, 1, offset), level);
        }
        return offset;
      case "call": {
        const { group } = node;
        const body = this.pattern.bodies[group];
        this.task = new Task(group ? { type: "capture", group, body } : body, later, level + 1);
        return offset;
      }
      case "condition": {
        const isMet = node.groups.some((group) => closed(latest(this.marks, group)));
        this.task = new Task(node.items[isMet ? 0 : 1], later, level);
        return offset;
      }
      case "repeat":
        return this.repeat(node, task, offset);
      case "atomic":
        return this.run(node.body, offset, level);
      case "look":
        return this.look(node, offset, level);
      case "absent":
        return this.absent(node.body, offset, level);
      case "backreference":
        return this.backreference(node, offset, level);
      case "keep":
        this.mark(0, offset, offset, level);
        return offset;
      case "origin":
        return offset === this.origin ? offset : failed;
      case "grapheme":
        return this.grapheme(offset);
    }
  }

  private repeat(node: Repeat, { later, level, step, start, marks }: Task, offset: number): number {
    const { body, min, max, isLazy } = node;
    if (step === max) return offset;
    if (step >= min && !isLazy && body.type === "atom" && body.width === 1) {
      const end = this.endOfLeaf(this.pattern.leaf(node, body.source, max < 0 ? max : max - min), offset);
      if (end > offset) this.offer(later, offsetBefore(this.text, end), offset);
      return end;
    }
    if (step > min && offset === start) {
      const outcome = this.afterEmptyTurn(marks, offset);
      if (outcome !== undefined) return outcome;
    }
    const turn = new Task(body, new Task(node, later, level, step + 1, offset, this.marks), level);
    if (step >= min) this.offer(isLazy ? turn : later, offset);
    if (step < min || !isLazy) this.task = turn;
    return offset;
  }

  /**
   * A turn that consumed nothing ends its loop, unless it emptied a group or matched one for the
   * first time: then the loop goes on (`undefined`). If it only moved an empty group, it fails.
   */
  private afterEmptyTurn(before: Marks, offset: number): number | undefined {
    let outcome = offset;
    for (let mark = this.marks; mark && mark !== before; mark = mark.earlier) {
      if (mark.end >= 0) continue;
      const previous = closed(latest(before, mark.group));
      // A group inside a look-ahead is not empty, and would keep the loop going for ever.
      const current = latest(this.marks, mark.group)!;
      if (previous?.start === current.start && previous.end === current.end) continue;
      if (!previous || previous.start !== previous.end) return;
      outcome = failed;
    }
    return outcome;
  }

  private look({ body, isNegated, behind = 0 }: Look, offset: number, level: number): number {
    let start = offset;
    for (let count = 0; count < behind; count++) start = offsetBefore(this.text, start);
    const matches = start >= 0 && this.run(body, start, level) !== failed;
    return matches === isNegated ? failed : offset;
  }

  /** `(?~body)`: any stretch that holds no match of `body`, longest first. */
  private absent(body: Node, offset: number, level: number): number {
    const { text } = this;
    let limit = text.length;
    const shorten = (end: number): boolean => {
      limit = Math.min(limit, offsetBefore(text, end));
      return false;
    };
    for (let start = offset; start <= limit; start = offsetAfter(text, start))
      this.run(body, start, level, shorten);
    if (limit > offset) this.offer(this.task, offsetBefore(text, limit), offset);
    return limit < offset ? failed : limit;
  }

  private backreference(node: Backreference, offset: number, level: number): number {
    const { text } = this;
    for (let index = node.groups.length - 1; index >= 0; index--) {
      const mark = closed(
        latest(this.marks, node.groups[index], node.level === undefined ? undefined : level + node.level),
      );
      if (!mark) continue;
      const expected = text.slice(mark.start, mark.end);
      const actual = text.slice(offset, offset + expected.length);
      if (actual === expected || (node.ignoresCase && this.folded(actual) === this.folded(expected)))
        return offset + actual.length;
    }
    return failed;
  }

  private folded(text: string): string {
    return text.replace(this.pattern.dialect === bytesDialect ? /[A-Z]/g : /./gu, foldCase);
  }

  private grapheme(offset: number): number {
    const { text } = this;
    if (offset >= text.length) return failed;
    if (this.pattern.dialect === bytesDialect) return offset + (text.startsWith("\r\n", offset) ? 2 : 1);
    // The segmenter copies all the text that it is given.
    for (let window = 16; ; window *= 4) {
      const segments = (graphemes ??= new Intl.Segmenter()).segment(text.slice(offset, offset + window));
      const { length } = segments.containing(0)!.segment;
      if (length < window - 1) return offset + length;
    }
  }
}
