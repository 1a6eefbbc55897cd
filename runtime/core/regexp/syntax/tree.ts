// A parsed pattern. It is plain data, because a literal that JS cannot match carries its tree as JSON.
// Nothing under syntax/ imports the rest of the runtime: the compiler uses it too.

/** As the `max` of a repeat. */
export const unbounded = -1;

/** JS pattern text that matches in at most one way and captures nothing. */
export interface Atom {
  type: "atom";
  source: string;
  /** In characters. An anchor has none. */
  width: number;
}

export interface Repeat {
  type: "repeat";
  body: Node;
  min: number;
  max: number;
  isLazy: boolean;
}

export interface Capture {
  type: "capture";
  group: number;
  body: Node;
}

export interface Look {
  type: "look";
  body: Node;
  isNegated: boolean;
  /** For a look-behind, the width of its body. */
  behind?: number;
}

export interface Backreference {
  type: "backreference";
  /** Several if groups share a name. */
  groups: number[];
  ignoresCase: boolean;
  /** The depth of calls at which the group matched, relative to this one. */
  level?: number;
}

export interface Call {
  type: "call";
  group: number;
}

export type Node =
  | Atom
  | Repeat
  | Capture
  | Look
  | Backreference
  | Call
  | { type: "sequence"; items: Node[] }
  | { type: "choice"; items: Node[] }
  /** The items are the branch for when one of `groups` has matched, then the other. */
  | { type: "condition"; groups: number[]; items: Node[] }
  | { type: "atomic"; body: Node }
  | { type: "absent"; body: Node }
  /** `\K`, `\G` and `\X` */
  | { type: "keep" | "origin" | "grapheme" };

export function atom(source: string, width = 1): Atom {
  return { type: "atom", source, width };
}

export function choice(items: Node[]): Node {
  return items.length === 1 ? items[0] : { type: "choice", items };
}

/** Joins neighbouring atoms. */
export function sequence(parts: Node[]): Node {
  const items: Node[] = [];
  for (const part of parts.flatMap((node) => (node.type === "sequence" ? node.items : node))) {
    const last = items.at(-1);
    if (part.type !== "atom" || last?.type !== "atom") items.push(part);
    else items[items.length - 1] = atom(last.source + part.source, last.width + part.width);
  }
  return items.length > 1 ? { type: "sequence", items } : (items[0] ?? atom("", 0));
}

export function childrenOf(node: Node): Node[] {
  return "items" in node ? node.items : "body" in node ? [node.body] : [];
}

export function contains(node: Node, test: (node: Node) => boolean): boolean {
  return test(node) || childrenOf(node).some((child) => contains(child, test));
}

/** The body of each group, by its number. Group 0 is the whole pattern. */
export function groupBodies(node: Node, bodies = [node]): Node[] {
  if (node.type === "capture") bodies[node.group] = node.body;
  for (const child of childrenOf(node)) groupBodies(child, bodies);
  return bodies;
}

/** Whether `node` may match without consuming anything. References are followed into `bodies`. */
export function canBeEmpty(node: Node, bodies: (Node | undefined)[]): boolean {
  const test = (child: Node): boolean => canBeEmpty(child, bodies);
  switch (node.type) {
    case "atom":
      return node.width === 0;
    case "grapheme":
      return false;
    case "repeat":
      return node.min === 0 || test(node.body);
    case "choice":
    case "condition":
      return node.items.some(test);
    case "call": {
      const body = bodies[node.group];
      return !!body && canBeEmpty(body, bodies.with(node.group, undefined));
    }
    case "backreference":
      return node.groups.some((group) => !bodies[group] || test({ type: "call", group }));
    case "look":
    case "absent":
      return true;
    default:
      return childrenOf(node).every(test);
  }
}
