//   # shareable_constant_value: literal
//   NAMES = ["a", other]      ->      NAMES = ["a".freeze, other].freeze, with a check of what is left
import type { Span } from "../../diagnostics/source.ts";
import type { Argument, Assignment, Entry, Node, OperatorAssignment } from "../ast.ts";
import { call } from "./builders.ts";
import type { Context } from "./context.ts";

const setting = /^\s*#\s*shareable[_-]constant[_-]value\s*:\s*([\w-]+)\s*$/i;

export interface SharingComment extends Span {
  mode: string;
}

/** Only a comment on a line of its own counts. */
export function sharingComments(text: string, comments: Span[]): SharingComment[] {
  return comments.flatMap(({ start, end }) => {
    const mode = setting.exec(text.slice(start, end))?.[1].toLowerCase().replace("-", "_");
    if (!mode) return [];
    const hash = text.indexOf("#", start);
    return !text.slice(text.lastIndexOf("\n", hash) + 1, hash).trim() ? [{ start, end, mode }] : [];
  });
}

/** A comment holds to the end of the class or module that it stands in. */
export function endSharing(context: Context, body: Span): void {
  context.sharing = context.sharing.filter(({ start }) => start < body.start || start > body.end);
}

function frozenPair(entry: Entry): Entry {
  return entry.type === "pair" ? { ...entry, key: frozen(entry.key), value: frozen(entry.value) } : entry;
}

function frozen<Part extends Argument>(part: Part): Part | Node {
  const node: Argument = part;
  let literal: Node;
  if (node.type === "string") literal = node;
  else if (node.type === "hash") literal = { ...node, entries: node.entries.map(frozenPair) };
  else if (node.type === "array" && node.elements.every(({ type }) => type !== "splat"))
    literal = { ...node, elements: node.elements.map(frozen) };
  else return part;
  return call(node, literal, "freeze", node.start, []);
}

function copied(value: Node): Node {
  const { start, end } = value;
  const marshal = (): Node => ({ type: "constant", start, end, parent: "top", name: "Marshal" });
  return call(value, marshal(), "load", start, [call(value, marshal(), "dump", start, [value])]);
}

export function withSharing<Assigning extends Assignment | OperatorAssignment>(
  node: Assigning,
  context: Context,
): Assigning {
  const { target, value } = node;
  if (target.type !== "constant") return node;
  const mode = context.sharing.findLast(({ start }) => start < node.start)?.mode;
  if (mode === "literal") return { ...node, target: { ...target, sharing: "check" }, value: frozen(value) };
  if (mode !== "experimental_everything" && mode !== "experimental_copy") return node;
  return {
    ...node,
    target: { ...target, sharing: "freeze" },
    value: mode === "experimental_copy" ? copied(value) : value,
  };
}
