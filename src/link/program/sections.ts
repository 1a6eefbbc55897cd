// The parts of a file's JavaScript that can be left out, and what each part needs of the runtime.
import type { AnyNode } from "acorn";
import type { CallExpression, FunctionExpression, Node } from "estree";
import { Groups } from "../../analyze/groups.ts";
import type { Helper } from "../../lower/unit.ts";
import type { Translation } from "../../translate.ts";
import { calleeName, declaredNames, forEachNode, literalTexts } from "../runtime/syntax.ts";
import * as js from "../../lower/builders.ts";

export class Section {
  /** Every variable that it mentions: helpers, hoisted constants and its own. */
  readonly variables = new Set<string>();
  readonly properties = new Set<string>();
  /** The names that it makes selectors of. */
  readonly selectors: string[] = [];
}

export interface Sections {
  /** All that stands in no method. */
  top: Section;
  /** The bodies of methods, by where their `def` starts. */
  methods: Map<number, Section>;
  hoisted: Groups<string, Section>;
}

const selectorMakers: string[] = ["selector", "publicSelector"] satisfies Helper[];
const known = new WeakMap<FunctionExpression, Sections>();

export function sectionsOf({ body }: Translation): Sections {
  if (known.has(body)) return known.get(body)!;
  const sections: Sections = { top: new Section(), methods: new Map(), hoisted: new Groups() };
  let section = sections.top;
  function within(inner: Section, node: AnyNode): void {
    const outer = section;
    section = inner;
    read(node);
    section = outer;
  }
  function visit(node: AnyNode): void {
    const { methodAt, isDroppable } = node as Node;
    if (methodAt === undefined && !isDroppable) return read(node);
    const inner = new Section();
    if (isDroppable) sections.hoisted.add(declaredNames(node)[0], inner);
    else sections.methods.set(methodAt!, inner);
    within(inner, node);
  }
  function read(node: AnyNode): void {
    if (node.type === "Identifier") return void section.variables.add(node.name);
    if (node.type === "MemberExpression" && !node.computed) {
      section.properties.add((node.property as { name: string }).name);
      return visit(node.object);
    }
    if (node.type === "CallExpression" && selectorMakers.includes(calleeName(node)!))
      section.selectors.push(...literalTexts(node.arguments[0]));
    forEachNode(node, visit);
  }
  visit(body as AnyNode);
  known.set(body, sections);
  return sections;
}

/** What becomes of a method: it stays, it keeps only its name and parameters, or it goes. */
export type Fate = "kept" | "hollow" | "gone";

/** A copy without what is not needed. The parts that do not change are shared. */
export function pruned(
  body: FunctionExpression,
  fateOf: (at: number) => Fate,
  isWanted: (hoisted: string) => boolean,
): FunctionExpression {
  function isDropped(node: Node): boolean {
    if (node.isDroppable) return !isWanted(declaredNames(node as AnyNode)[0]);
    const at =
      node.type === "ExpressionStatement" ? (node.expression as CallExpression).definesAt : undefined;
    return at !== undefined && fateOf(at) === "gone";
  }
  function copy(node: Node): Node {
    if (node.methodAt !== undefined && fateOf(node.methodAt) !== "kept")
      return js.call(js.identifier("prunedMethod"));
    let result = node;
    for (const key in node) {
      const value = (node as unknown as Record<string, Node | (Node | null)[] | undefined>)[key];
      const changed = Array.isArray(value) ? copyAll(value) : value?.type ? copy(value) : value;
      if (changed !== value) result = { ...result, [key]: changed };
    }
    return result;
  }
  function copyAll(nodes: (Node | null)[]): (Node | null)[] {
    const copies = nodes
      .filter((node) => !node?.type || !isDropped(node))
      .map((node) => (node?.type ? copy(node) : node));
    return copies.length === nodes.length && copies.every((node, index) => node === nodes[index])
      ? nodes
      : copies;
  }
  const preamble = body.body.body.slice(0, body.preambleLength);
  return {
    ...(copy(body) as FunctionExpression),
    preambleLength: preamble.filter((each) => !isDropped(each)).length,
  };
}
