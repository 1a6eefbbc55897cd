// Error recovery can wrap a whole file in one error node, so a damaged tree does not show where parsing
// failed. The log of a second parse does, and it is short because sound subtrees are reused.

interface DamagedNode {
  readonly hasError: boolean;
  readonly startIndex: number;
  readonly children: DamagedNode[];
}

interface Point {
  row: number;
  column: number;
}

type Edit = Record<"startIndex" | "oldEndIndex" | "newEndIndex", number> &
  Record<"startPosition" | "oldEndPosition" | "newEndPosition", Point>;

/** An edit that changes nothing, but keeps the nodes around the first error from being reused. */
export function touchFirstError(root: DamagedNode): Edit {
  let { startIndex } = root;
  for (let node: DamagedNode | undefined = root; node; node = node.children.find((child) => child.hasError)) {
    startIndex = node.startIndex;
  }
  const end = { row: 0, column: startIndex + 1 };
  return {
    startIndex,
    oldEndIndex: end.column,
    newEndIndex: end.column,
    startPosition: { row: 0, column: startIndex },
    oldEndPosition: end,
    newEndPosition: end,
  };
}

export class FailureFinder {
  /** Where the last token that made sense ends. */
  offset = 0;
  private hasFailed = false;

  read(message: string): void {
    this.hasFailed ||= message.startsWith("detect_error");
    const column = this.hasFailed ? undefined : /^process .*col:(\d+)/.exec(message)?.[1];
    // Columns count bytes of UTF-16.
    if (column) this.offset = Number(column) / 2;
  }
}
