// What a program says about names beyond `Usage`: the arguments of its calls, which may be names that
// a core method looks up, and the Symbols that it may turn into blocks.
import type { NamePlace } from "../../../runtime/dispatch/reflection.ts";
import { type AnyNode, forEachChild, staticText } from "../../analyze/children.ts";
import type * as Ruby from "../../parse/ast.ts";
import { BlockValues } from "./block-values.ts";
import { anything, type Pattern } from "./patterns.ts";

export interface CallSite {
  /** Nothing if they cannot be seen, as in a bare `super`. */
  values: Ruby.Argument[] | undefined;
  hasBlock: boolean;
}

export class ProgramNames {
  readonly calls = new Map<string, CallSite[]>();
  /** Methods that `alias`, `undef`, `__method__` and `&:name` refer to. */
  readonly methods: Pattern[] = [];
  /** What `def` and `alias` define. */
  readonly definitions = new Set<Pattern>();
  readonly symbols = new Set<Pattern>();
  readonly constants = new Set<string>();
  /** Methods that are called where no `CallSite` shows it. */
  readonly implicitCalls = new Set<string>();
  readonly blockValues = new BlockValues();
  callsInitialize = false;
  /** The methods that call `super`. */
  readonly overriding = new Set<string>();

  add(program: Ruby.Program): void {
    this.visit(program, undefined);
    this.blockValues.add(program);
  }

  private visit(node: AnyNode, method: string | undefined): void {
    if (node.type === "def") {
      this.definitions.add((method = node.name));
    } else if (node.type === "call") {
      this.addCall(node.name, node.arguments, node.block);
      if (node.name === "__method__" && method !== undefined) this.methods.push(method);
      this.callsInitialize ||= node.name === "initialize";
      if (node.name === "to_proc" && node.receiver?.type === "symbol")
        this.methods.push(...namesIn(node.receiver));
      // `super` in its block calls the method of that name.
      if (/^define_(singleton_)?method$/.test(node.name) && node.block)
        method = staticText(node.arguments[0]) ?? anything;
    } else if (node.type === "super" && method !== undefined) {
      this.addCall(method, node.arguments, node.block);
      this.overriding.add(method);
      if (method === anything) this.methods.push(anything);
    } else if (node.type === "blockPass") {
      if (node.value.type === "symbol") this.methods.push(...namesIn(node.value));
    } else if (node.type === "alias") {
      this.methods.push(...namesIn(node.oldName));
      this.definitions.add(namesIn(node.newName)[0]);
    } else if (node.type === "undef") this.methods.push(...node.names.flatMap(namesIn));
    else if (node.type === "callTarget") this.implicitCalls.add(node.name).add(`${node.name}=`);
    else if (node.type === "symbol") this.symbols.add(namesIn(node)[0]);
    else if (node.type === "class" || node.type === "module") this.constants.add(node.path.name);
    else if (node.type === "constant") this.constants.add(node.name);
    forEachChild(node, (child) => this.visit(child, method));
  }

  /** Whether `calls` has every call of `name`. Operators are also called by `case`, `+=` and the like. */
  showsAllCalls(name: string): boolean {
    const sites = /^\w+[?!]?$/.test(name) && !this.implicitCalls.has(name) ? this.calls.get(name) : undefined;
    return !!sites?.every(({ values }) => values && isCounted(values));
  }

  private addCall(name: string, values: CallSite["values"], block: Ruby.Call["block"]): void {
    if (!this.calls.has(name)) this.calls.set(name, []);
    this.calls
      .get(name)!
      .push({ values, hasBlock: block?.type === "block" || block?.value.type === "symbol" });
  }
}

function isCounted(values: Ruby.Argument[]): boolean {
  return values.every(({ type }) => type !== "splat" && type !== "forwarding");
}

/** The names that an argument can be. */
function namesIn(node: AnyNode | undefined): Pattern[] {
  switch (node?.type) {
    case "string":
    case "symbol":
      return [node.parts.map((part) => (typeof part === "string" ? part : anything)).join("")];
    case "array":
      return node.elements.flatMap(namesIn);
    case "splat":
      return namesIn(node.value);
    case "if":
      return [node.consequent, node.alternative].flatMap(namesIn);
    case "sequence":
      return namesIn(node.statements.at(-1));
    case "call":
      // `visit` has noted the name of the method.
      if (node.name === "__method__") return [];
      if (node.name === "to_sym" && node.receiver) return namesIn(node.receiver);
      // As in `private attr_reader :name`.
      return node.name.startsWith("attr_") && !node.receiver ? node.arguments.flatMap(namesIn) : [anything];
    case undefined:
    case "def":
    case "nil":
    case "true":
    case "false":
    case "integer":
    case "float":
    case "hash":
    case "keywords":
      return [];
    default:
      return [anything];
  }
}

/** The names that a call can pass at `place`. */
export function namesAt({ values, hasBlock }: CallSite, place: NamePlace | "any"): Pattern[] {
  if (!values) return [anything];
  if (place === "first" && values[0]?.type !== "splat") return namesIn(values[0]);
  if (place === "any" || !isCounted(values)) return values.flatMap(namesIn);
  return place === "operator" && hasBlock && values.length === 1 ? [] : namesIn(values.at(-1));
}
