// Lays out text within a width. Text waits in a queue until the line overflows; then the outermost group
// that has a breakable waiting turns all of its breakables into new lines.
import { createClass, ObjectClass } from "../../dispatch/classes.ts";
import { type MaybeBlock, RObject, type Value } from "../../dispatch/model.ts";
import { $append } from "../../dispatch/selectors.ts";
import { raiseWrongType } from "../../values/convert.ts";
import { RString } from "../../values/string.ts";

interface Group {
  depth: number;
  /** How many of its breakables are in the queue. */
  waiting: number;
  isBroken: boolean;
}

/** A text, or with a `group`, a breakable. */
interface Piece {
  text: Value;
  width: number;
  group?: Group;
  indent: number;
}

export class RPrinter extends RObject {
  output: Value = new RString();
  width = 79;
  newline: Value = new RString("\n");
  makeIndent: MaybeBlock = undefined;
  indent = 0;
  /** The objects that are being printed. */
  readonly visiting = new Set<Value>();
  private column = 0;
  private queuedWidth = 0;
  private readonly queue: Piece[] = [];
  private current: Group = { depth: 0, waiting: 0, isBroken: false };
  private readonly unbrokenByDepth: Group[][] = [[this.current]];

  text(text: Value, width: number): void {
    this.enqueue({ text, width, indent: 0 });
  }

  breakable(text: Value, width: number): void {
    this.current.waiting++;
    this.enqueue({ text, width, group: this.current, indent: this.indent });
  }

  group(indent: number, body: () => unknown): void {
    const outer = this.current;
    const inner = (this.current = { depth: outer.depth + 1, waiting: 0, isBroken: false });
    (this.unbrokenByDepth[inner.depth] ??= []).push(inner);
    try {
      this.nest(indent, body);
    } finally {
      this.current = outer;
      this.forgetIfDone(inner);
    }
  }

  nest(indent: number, body: () => unknown): void {
    this.indent += indent;
    try {
      body();
    } finally {
      this.indent -= indent;
    }
  }

  flush(): Value {
    while (this.queue.length > 0) this.emit();
    return this.output;
  }

  private enqueue(piece: Piece): void {
    const { queue } = this;
    queue.push(piece);
    this.queuedWidth += piece.width;
    if (piece.group?.isBroken || !queue[0].group) this.flush();
    while (queue.length > 0 && this.column + this.queuedWidth > this.width) {
      const group = this.breakOutermost();
      if (!group) return;
      while (group.waiting > 0 || (queue.length > 0 && !queue[0].group)) this.emit();
    }
  }

  /** Every group further out than the one that breaks is broken too. */
  private breakOutermost(): Group | undefined {
    for (const groups of this.unbrokenByDepth) {
      const index = groups.findLastIndex(({ waiting }) => waiting > 0);
      const broken = index < 0 ? groups.splice(0) : groups.splice(index, 1);
      for (const group of broken) group.isBroken = true;
      if (index >= 0) return broken[0];
    }
  }

  private forgetIfDone(group: Group): void {
    const groups = this.unbrokenByDepth[group.depth];
    if (group.waiting === 0 && groups.includes(group)) groups.splice(groups.indexOf(group), 1);
  }

  private emit(): void {
    const { text, width, group, indent } = this.queue.shift()!;
    this.queuedWidth -= width;
    if (group) group.waiting--;
    if (group?.isBroken) {
      this.output[$append](null, this.newline);
      this.output[$append](null, this.makeIndent?.call(undefined, indent) ?? new RString(" ".repeat(indent)));
      this.column = indent;
    } else {
      if (group) this.forgetIfDone(group);
      this.output[$append](null, text);
      this.column += width;
    }
  }
}

export const PrettyPrintClass = createClass(ObjectClass, RPrinter);
export const PPClass = createClass<RPrinter>(PrettyPrintClass);

export function toPrinter(value: Value): RPrinter {
  return value instanceof RPrinter ? value : raiseWrongType(value, "PP");
}
