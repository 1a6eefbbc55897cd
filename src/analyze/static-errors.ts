// What Ruby refuses before running a file although it is grammatical: things in the wrong place.
import { catalogue } from "../diagnostics/catalogue.ts";
import { CompileError, type Diagnostic } from "../diagnostics/compile-error.ts";
import { placementErrors } from "../diagnostics/placement-errors.ts";
import type { Source, Span } from "../diagnostics/source.ts";
import type {
  Begin,
  Block,
  Lambda,
  MethodDefinition,
  Node,
  Parameters,
  Program,
  Target,
} from "../parse/ast.ts";
import { forEachChild, forEachInParameters, type AnyNode } from "./children.ts";
import { voidOperand } from "./void-values.ts";

export interface StaticCheckOptions {
  /** In an `eval`, only the binding knows whether there is a method to yield from. */
  eval?: boolean;
  /** The locals of that binding, among which are its anonymous parameters. */
  outerLocals?: string[];
}

/** What may be written at some point of a program. */
interface Place {
  /** The innermost definition. */
  owner: "file" | "eval" | "method" | "module";
  inBlock: boolean;
  allowsReturn: boolean;
  allowsLoopJump: boolean;
  allowsRetry: boolean;
  /** Of the enclosing method. */
  parameters: Parameters | undefined;
  /** Of the blocks between here and that method. */
  blockParameters: Parameters[];
}

const literalTypes = new Set(
  "integer float rational imaginary string symbol command regexp array lambda sourceFile sourceEncoding".split(
    " ",
  ),
);

export function checkStaticErrors(program: Program, source: Source, options: StaticCheckOptions = {}): void {
  new Checker(source, options.outerLocals ?? []).visit(program.body, bodyOf(options.eval ? "eval" : "file"));
}

function bodyOf(owner: Place["owner"], parameters?: Parameters): Place {
  return {
    owner,
    inBlock: false,
    allowsReturn: owner !== "module",
    allowsLoopJump: false,
    allowsRetry: false,
    parameters,
    blockParameters: [],
  };
}

function insideBlock(place: Place): Place {
  return { ...place, inBlock: true, allowsReturn: true, allowsLoopJump: true, allowsRetry: false };
}

function declaresAnonymous({ rest, keywordRest, block }: Parameters, name: string): boolean {
  return rest === name || keywordRest === name || block === name;
}

class Checker {
  /** `defined?(yield)` and `defined?(break)` may stand anywhere. */
  private definedDepth = 0;

  constructor(
    private readonly source: Source,
    private readonly outerLocals: string[],
  ) {}

  readonly visit = (node: AnyNode, place: Place): void => {
    if (!this.check(node, place)) forEachChild(node, this.visit, place);
  };

  private visitAll(nodes: (AnyNode | string | undefined)[], place: Place): void {
    for (const node of nodes) if (typeof node === "object") this.visit(node, place);
  }

  /** Tells whether it has dealt with the node's children too. */
  private check(node: AnyNode, place: Place): boolean {
    const culprit = voidOperand(node);
    if (culprit) this.fail(culprit, placementErrors.voidValue());
    switch (node.type) {
      case "local":
        if (node.name[0] === "*" || node.name === "&") this.checkAnonymous(node, node.name, place);
        return true;
      case "forwarding":
        if (place.owner === "eval") this.fail(node, catalogue.unsupported("passing `...` on from an eval"));
        if (!place.parameters?.forwarding) this.fail(node, placementErrors.notForwarding());
        return true;
      case "assignment":
        this.checkTarget(node.target, place);
        return false;
      case "for":
        this.checkTarget(node.target, place);
        this.visitAll([node.target, node.collection], place);
        this.visit(node.body, insideBlock(place));
        return true;
      case "break":
      case "next":
      case "redo":
        this.require(
          place.allowsLoopJump,
          node,
          place.owner === "eval" ? placementErrors.jumpFromEval : placementErrors.jumpOutsideLoop,
        );
        return false;
      case "retry":
        this.require(place.allowsRetry, node, placementErrors.retryOutsideRescue);
        return true;
      case "return":
        if (!place.allowsReturn) this.fail(node, placementErrors.returnInModule());
        return false;
      case "yield":
        this.require(
          place.owner === "method" || place.owner === "eval",
          node,
          placementErrors.yieldOutsideMethod,
        );
        return false;
      case "defined":
        this.definedDepth++;
        this.visit(node.value, place);
        this.definedDepth--;
        return true;
      case "while":
        this.visitAll([node.condition, node.body], { ...place, allowsLoopJump: true });
        return true;
      case "atExit":
        this.visit(node.body, insideBlock(place));
        return true;
      case "begin":
        this.visitBegin(node, place);
        return true;
      case "block":
      case "lambda":
        this.visitClosure(node, place);
        return true;
      case "def":
        this.visitMethod(node, place);
        return true;
      case "class":
      case "module":
        if (place.owner === "method") this.fail(node, placementErrors.moduleInMethod(node.type));
        this.visitAll([node.path, node.superclass], place);
        this.visit(node.body, bodyOf("module"));
        return true;
      case "singletonClass":
        this.visit(node.object, place);
        this.visit(node.body, {
          ...bodyOf("module"),
          allowsReturn: place.owner === "method" || place.inBlock,
        });
        return true;
      default:
        return false;
    }
  }

  private visitBegin(node: Begin, place: Place): void {
    this.visitAll([node.body, node.alternative], place);
    for (const { classes, target, body } of node.rescues) {
      if (target) this.checkTarget(target, place);
      this.visitAll([...classes, target], place);
      this.visit(body, { ...place, allowsRetry: true });
    }
    this.visitAll([node.ensure], { ...place, allowsRetry: false });
  }

  private visitClosure({ parameters, body }: Block | Lambda, place: Place): void {
    const inner = insideBlock(place);
    inner.blockParameters = [...place.blockParameters, parameters];
    forEachInParameters(parameters, this.visit, inner);
    this.visit(body, inner);
  }

  private visitMethod({ singleton, parameters, body }: MethodDefinition, place: Place): void {
    if (singleton && literalTypes.has(singleton.type))
      this.fail(singleton, placementErrors.singletonOfLiteral());
    if (singleton) this.visit(singleton, place);
    const inner = bodyOf("method", parameters);
    forEachInParameters(parameters, this.visit, inner);
    this.visit(body, inner);
  }

  private checkTarget(target: Target, place: Place): void {
    if (place.owner !== "method") return;
    if (target.type === "constant") this.fail(target, placementErrors.constantInMethod());
    if (target.type !== "multipleTarget") return;
    for (const inner of [...target.before, target.rest, ...target.after]) {
      if (typeof inner === "object") this.checkTarget(inner, place);
    }
  }

  private checkAnonymous(node: Span, name: string, { owner, parameters, blockParameters }: Place): void {
    const isDeclared = parameters
      ? declaresAnonymous(parameters, name)
      : owner === "eval" && this.outerLocals.includes(name);
    if (!isDeclared) this.fail(node, placementErrors.noAnonymousParameter(name));
    if (blockParameters.some((list) => declaresAnonymous(list, name)))
      this.fail(node, placementErrors.anonymousInBlock(name));
  }

  private require(isAllowed: boolean, node: Node, diagnostic: (keyword: string) => Diagnostic): void {
    if (!isAllowed && this.definedDepth === 0) this.fail(node, diagnostic(node.type));
  }

  private fail(span: Span, diagnostic: Diagnostic): never {
    throw new CompileError(this.source, span, diagnostic);
  }
}
