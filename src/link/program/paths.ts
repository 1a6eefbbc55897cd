// Works out which files a source may load, by evaluating the expressions that programs build paths from.
import { posix } from "node:path";
import { type AnyNode, forEachChild, staticText } from "../../analyze/children.ts";
import type { Span } from "../../diagnostics/source.ts";
import { anything, isExact, type Pattern } from "../../model/patterns.ts";
import { certainCalls } from "./certainty.ts";
import type * as Ruby from "../../parse/ast.ts";

export interface Request {
  span: Span;
  names: Pattern[];
  /** `load` adds no ".rb", and also looks in the working directory. */
  isLoad: boolean;
  /** It is made whenever its file runs, and that file does not rescue it. */
  isCertain: boolean;
}

/** The strings that each variable or constant can hold. An Array stands for its elements. */
export type Bindings = Map<string, Pattern[]>;

const mostAlternatives = 500;
const unknown = [anything];

/** Stands for the absolute path of the project's root, which is also the working directory. */
const root = "\x01";

function product(lists: Pattern[][], join: (parts: Pattern[]) => Pattern): Pattern[] {
  if (lists.reduce((count, list) => count * list.length, 1) > mostAlternatives) return unknown;
  const rows = lists.reduce<Pattern[][]>(
    (all, list) => all.flatMap((row) => list.map((item) => [...row, item])),
    [[]],
  );
  return rows.map(join);
}

function isAbsolute(path: Pattern): boolean {
  return path.startsWith("/") || path.startsWith(root);
}

function expand(path: Pattern, base: Pattern = root): Pattern {
  if (path === anything || (base === root && path.startsWith(anything))) return anything;
  const whole = isAbsolute(path) ? path : `${base === root ? root : expand(base)}/${path}`;
  if (!isAbsolute(whole)) return anything;
  const normal = posix.normalize(whole.replace(root, ".")).replace(/(.)\/$/, "$1");
  return whole.startsWith(root) ? `${root}/${normal}` : normal;
}

function dirname(path: Pattern): Pattern {
  return path.endsWith(anything) ? anything : isAbsolute(path) ? expand("..", path) : posix.dirname(path);
}

function fromRoot(path: Pattern): Pattern {
  return path.replace(root, ".");
}

function fromGlob(glob: Pattern): Pattern {
  return glob.replace(/\*\*\/|[*?]|\{.*?\}|\[.*?\]/g, anything);
}

function isConstant(node: Ruby.Node | undefined, ...names: string[]): boolean {
  return node?.type === "constant" && names.includes(node.name);
}

function makesPath(node: AnyNode): boolean {
  if (node.type === "string") return node.parts.length > 1;
  return node.type === "call" && /^(join|expand_path|absolute_path|realpath|glob|\[\]|[+/])$/.test(node.name);
}

export class PathReader {
  readonly requests: Request[] = [];
  /** What the source adds to `$LOAD_PATH`. */
  readonly loadPaths: Pattern[] = [];
  /** The paths that it makes other than to load them, which may lead to data. */
  readonly otherPaths = new Set<Pattern>();
  /** What it asks of `gem`. */
  readonly gemRequirements: [name: string, ...requirements: string[]][] = [];
  private certain = new Set<Ruby.Call>();

  constructor(
    private readonly file: string,
    /** Shared by all the files of a program. */
    private readonly constants: Bindings,
  ) {}

  visit(node: AnyNode, locals: Bindings = new Map()): void {
    if (node.type === "program") this.certain = certainCalls(node);
    else if (node.type === "def" || node.type === "class" || node.type === "module") locals = new Map();
    else if (
      node.type === "assignment" &&
      (node.target.type === "local" || node.target.type === "constant")
    ) {
      const bindings = node.target.type === "local" ? locals : this.constants;
      const values = new Set([
        ...(bindings.get(node.target.name) ?? []),
        ...this.evaluate(node.value, locals),
      ]);
      bindings.set(node.target.name, values.size > mostAlternatives ? unknown : [...values]);
    } else if (node.type === "call" && this.readCall(node, locals)) return;
    if (makesPath(node)) {
      for (const path of this.evaluate(node, locals)) this.otherPaths.add(posix.normalize(fromRoot(path)));
    }
    forEachChild(node, (child) => {
      this.visit(child, child.type === "block" ? this.blockLocals(node, child, locals) : locals);
    });
  }

  private blockLocals(call: AnyNode, block: Ruby.Block, outer: Bindings): Bindings {
    const locals = new Map([...outer].filter(([name]) => !block.locals.includes(name)));
    const [first] = block.parameters.required;
    if (
      call.type === "call" &&
      /^(each|map|tap|then)$/.test(call.name) &&
      call.receiver &&
      first?.type === "local"
    )
      locals.set(first.name, this.evaluate(call.receiver, outer));
    if (call.type === "call" && call.name === "glob" && first?.type === "local")
      locals.set(first.name, this.evaluate(call, outer));
    return locals;
  }

  /** Tells whether the call only loads a file. */
  private readCall(call: Ruby.Call, locals: Bindings): boolean {
    const { receiver, name, arguments: values } = call;
    const isKernel = !receiver || receiver.type === "self" || isConstant(receiver, "Kernel");
    // An `autoload` with no path is a library's own, which makes one up.
    const path =
      name === "autoload"
        ? (values[1] ?? (values[0] && call))
        : isKernel && /^(require(_relative)?|load)$/.test(name) && values[0];
    if (path) {
      const names = this.evaluate(path, locals);
      const isLoad = name === "load";
      // Many classes have a `load` of their own.
      if (isLoad && !names.some((pattern) => pattern.endsWith(".rb"))) return false;
      const whole = name === "require_relative" ? names.map((each) => expand(each, this.directory())) : names;
      this.requests.push({
        span: call,
        names: whole.map(fromRoot),
        isLoad,
        isCertain: this.certain.has(call),
      });
      return true;
    }
    if (isKernel && name === "gem") {
      const [gem, ...requirements] = values.map(staticText).filter((text) => text !== undefined);
      if (gem && this.certain.has(call)) this.gemRequirements.push([gem, ...requirements]);
    }
    if (receiver?.type === "global" && ["$:", "$LOAD_PATH"].includes(receiver.name)) {
      if (!/^(unshift|prepend|push|append|<<|concat|insert)$/.test(name)) return false;
      const folders = values.flatMap((value) => this.evaluate(value, locals)).filter(isExact);
      this.loadPaths.push(...folders.map((folder) => fromRoot(expand(folder))));
    }
    return false;
  }

  private directory(): Pattern {
    return expand(posix.dirname(this.file));
  }

  private evaluate(node: AnyNode | undefined, locals: Bindings): Pattern[] {
    const each = (child: AnyNode | string | undefined): Pattern[] =>
      typeof child === "string" ? [child] : this.evaluate(child, locals);
    switch (node?.type) {
      case "string":
      case "symbol":
        return product(node.parts.map(each), (parts) => parts.join(""));
      case "sourceFile":
        return [expand(this.file)];
      case "local":
        return locals.get(node.name) ?? unknown;
      case "constant":
        return this.constants.get(node.name) ?? unknown;
      case "sequence":
        return each(node.statements.at(-1));
      case "splat":
        return each(node.value);
      case "array":
        return node.elements.length > mostAlternatives ? unknown : node.elements.flatMap(each);
      case "if":
        return [node.consequent, node.alternative].flatMap(each);
      case "or":
        return [node.left, node.right].flatMap(each);
      case "call":
        return this.evaluateCall(node, each);
      default:
        return unknown;
    }
  }

  private evaluateCall(
    { receiver, name, arguments: values }: Ruby.Call,
    each: (node?: AnyNode) => Pattern[],
  ): Pattern[] {
    if (name === "Pathname" || (name === "new" && isConstant(receiver, "Pathname"))) return each(values[0]);
    if (!receiver) return name === "__dir__" ? [this.directory()] : unknown;
    if (isConstant(receiver, "Dir")) {
      if (name === "pwd") return [root];
      return name === "[]" || name === "glob" ? each(values[0]).map(fromGlob) : unknown;
    }
    if (isConstant(receiver, "File")) {
      if (name === "join") return product(values.map(each), (parts) => parts.join("/"));
      if (name === "dirname" && values.length === 1) return each(values[0]).map(dirname);
      if (!/^(expand_path|absolute_path|realpath)$/.test(name) || values.length === 0) return unknown;
      return product(values.map(each), ([path, base]) => expand(path, base));
    }
    // Pathname's, not Array's.
    if (/^(join|\/)$/.test(name))
      return product([receiver, ...values].map(each), (parts) =>
        isAbsolute(parts[0]) ? parts.join("/") : anything,
      );
    if (/^(dirname|parent)$/.test(name)) return each(receiver).map(dirname);
    if (name === "+" && values.length === 1)
      return product([each(receiver), each(values[0])], (parts) => parts.join(""));
    return /^(to_s|expand_path|realpath|freeze|dup|sort|reverse|uniq)$/.test(name) ? each(receiver) : unknown;
  }
}
