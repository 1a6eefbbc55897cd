// Groups' numbers and names, and what refers to them: `\1`, `\k<name>`, `\g<name>` and `(?(1)...)`.
import { fail, type Reader } from "./reader.ts";
import { type Call, canBeEmpty, childrenOf, groupBodies, type Node } from "./tree.ts";

export class Groups {
  count = 0;
  readonly names = new Map<string, number[]>();
  hasUnnamed = false;
  private readonly numbered: number[] = [];
  private readonly calls: [call: Call, name: string | undefined][] = [];

  constructor(private readonly reader: Reader) {}

  /** Gives the next number to a group. */
  open(name?: string): number {
    this.count++;
    if (name) this.names.set(name, [...(this.names.get(name) ?? []), this.count]);
    else this.hasUnnamed = true;
    return this.count;
  }

  /** Reads `<name>` or `'name'`. */
  readName(): string {
    const { reader } = this;
    const closer = reader.next("") === "<" ? ">" : "'";
    const name = reader.read(closer === ">" ? /[^>]*/y : /[^']*/y)![0];
    if (!reader.eat(closer))
      fail(name ? `invalid group name <${name}>` : "end pattern with unmatched parenthesis");
    return name || fail("group name is empty");
  }

  byNumber(group: number): number[] {
    this.numbered.push(group);
    return [group];
  }

  /** What `\k<reference>` refers to, and at which level of calls. */
  resolve(reference: string): { groups: number[]; level?: number } {
    const [, name, level] = /^(.+?)([+-]\d+)?$/s.exec(reference)!;
    if (/^-?0+$|.[+-]/.test(name)) fail(`invalid group name <${reference}>`);
    const groups = /^-?\d+$/.test(name)
      ? this.byNumber(+name < 0 ? this.count + 1 + +name : +name)
      : (this.names.get(name) ?? fail(`undefined name <${name}> reference`));
    return level ? { groups, level: +level } : { groups };
  }

  /** `\g<reference>`, which may come before its group. */
  call(reference: string): Call {
    const isNumber = /^[+-]?\d+$/.test(reference);
    const base = reference[0] === "-" ? this.count + 1 : reference[0] === "+" ? this.count : 0;
    const call: Call = { type: "call", group: isNumber ? base + +reference : 0 };
    this.calls.push([call, isNumber ? undefined : reference]);
    return call;
  }

  /** Checks the references, and binds calls by name, once every group is known. */
  finish(tree: Node): void {
    const { names, count, numbered, calls } = this;
    if (names.size > 0 && (numbered.length > 0 || calls.some(([call]) => call.group !== 0)))
      fail("numbered backref/call is not allowed. (use name)");
    if (numbered.some((group) => group < 1 || group > count)) fail("invalid backref number/name");
    for (const [call, name] of calls) {
      if (name) {
        const groups = names.get(name) ?? fail(`undefined name <${name}> reference`);
        call.group = groups.length > 1 ? fail(`multiplex definition name <${name}> call`) : groups[0];
      } else if (call.group < 0 || call.group > count) fail(`undefined group <${call.group}> reference`);
    }
    const called = new Set(calls.map(([call]) => call.group));
    for (const group of called) if (neverEnds(group, groupBodies(tree))) fail("never ending recursion");
  }
}

/** Whether `group` always calls itself, or can do so before it has consumed anything. */
function neverEnds(group: number, bodies: Node[]): boolean {
  const following = new Set<number>();
  function follow(call: Call, test: (node: Node) => boolean): boolean {
    if (call.group === group) return true;
    if (following.has(call.group)) return false;
    following.add(call.group);
    const result = test(bodies[call.group]);
    following.delete(call.group);
    return result;
  }
  function alwaysCalls(node: Node): boolean {
    if (node.type === "call") return follow(node, alwaysCalls);
    if (node.type === "choice" || node.type === "condition") return node.items.every(alwaysCalls);
    return !(node.type === "repeat" && node.min === 0) && childrenOf(node).some(alwaysCalls);
  }
  function callsFirst(node: Node): boolean {
    if (node.type === "call") return follow(node, callsFirst);
    if (node.type === "repeat" && node.max === 0) return false;
    for (const child of childrenOf(node)) {
      if (callsFirst(child)) return true;
      if (node.type === "sequence" && !canBeEmpty(child, bodies)) break;
    }
    return false;
  }
  return alwaysCalls(bodies[group]) || callsFirst(bodies[group]);
}
