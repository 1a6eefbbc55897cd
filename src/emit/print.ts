// Prints a translation with astring, noting which Ruby position each stretch of the text comes from.
import { generate, GENERATOR, type Options } from "astring";
import type * as ES from "estree";
import type { Position } from "../diagnostics/source.ts";
import { quote, regexpText, templateText } from "./escapes.ts";
import { isInert, markerSwitch, markerText } from "./places.ts";
import { assignedBy, withoutTailCalls } from "./tail-calls.ts";

/** From `offset` on, the JavaScript comes from `origin`. */
export interface Mark {
  offset: number;
  origin: Position;
  labelIndex: number;
  /** A call or a `yield`: what a stack trace can point at. */
  isCall: boolean;
}

export interface Printed {
  code: string;
  marks: Mark[];
  /** What a backtrace calls each function. One from another file, as for `eval`, has that file on a second line. */
  labels: string[];
}

/** Stands in a block for a statement with comments above it, or a blank line below. */
export interface Remarked {
  type: "Remarked";
  remarks: string[];
  statement?: ES.Statement;
  isSpaced?: boolean;
}

export interface PrintOptions {
  /** The text to print for some of the free variables. */
  renamed?: Map<string, string>;
  /** Puts markers at the calls; see places.ts. */
  isMarked?: boolean;
  /** The engine is known to keep a frame during its last call. */
  allowsTailCalls?: boolean;
}

const piecesPerBatch = 1024;

/** The stream that astring writes to. */
class Output {
  private length = 0;
  /** Joined a batch at a time, since `+=` keeps an object alive for every piece until the end. */
  private readonly pieces = new Array<string>(piecesPerBatch).fill("");
  private count = 0;
  private readonly batches: string[] = [];
  readonly marks: Mark[] = [];
  origin: Position = { line: 1, column: 1 };
  labelIndex = 0;
  /** The file, where it is not the translation's own. */
  file: string | undefined;
  readonly labels = new Map([["<main>", 0]]);
  /** The last marker, while the code since is certain to stay behind it. */
  marker: string | undefined;
  /** The node being printed is one whose parts a minifier may drop or reorder. */
  isBranching = false;
  /** The origin of the code that makes the file's constants, which is not worth marking. */
  preambleOrigin: Position | undefined;
  /** The variable that the last statement has assigned. */
  fresh: string | undefined;
  readonly renamed: Map<string, string> | undefined;
  /** The identifier about to be printed, if it names a property and not a variable. */
  propertyName: ES.Node | undefined;

  constructor(readonly options: PrintOptions) {
    this.renamed = options.renamed;
  }

  write(code: string): void {
    this.length += code.length;
    this.pieces[this.count++] = code;
    if (this.count < piecesPerBatch) return;
    this.batches.push(this.pieces.join(""));
    this.count = 0;
  }

  get code(): string {
    return this.batches.join("") + this.pieces.slice(0, this.count).join("");
  }

  mark(isCall: boolean, charactersBack = 0): void {
    const { origin, labelIndex } = this;
    this.marks.push({ offset: this.length - charactersBack, origin, labelIndex, isCall });
  }

  enterFunction(label: string): void {
    const text = this.file ? `${label}\n${this.file}` : label;
    if (!this.labels.has(text)) this.labels.set(text, this.labels.size);
    this.labelIndex = this.labels.get(text)!;
  }

  /** The marker that a call needs here, if any. */
  nextMarker(): string | undefined {
    if (!this.options.isMarked || this.origin === this.preambleOrigin) return;
    const marker = markerText(this.labelIndex, this.origin.line);
    return marker === this.marker ? undefined : (this.marker = marker);
  }
}

type Print = (this: Printers, node: ES.Node, state: { output: Output }) => void;
type Printers = Record<string, Print>;

const standard = GENERATOR as unknown as Printers;

function literalText(node: ES.Literal): string {
  const { value } = node;
  if ("regex" in node) return `/${regexpText(node.regex.pattern)}/${node.regex.flags}`;
  if ("bigint" in node) return `${node.bigint}n`;
  if (typeof value === "bigint") return `${value}n`;
  if (typeof value === "string") return quote(value);
  return Object.is(value, -0) ? "-0" : String(value);
}

function located(printNode: Print): Print {
  return function (node, state) {
    if (!node.origin) return printNode.call(this, node, state);
    const { output } = state;
    const { origin, labelIndex, file } = output;
    output.origin = node.origin;
    output.file = node.backtraceFile ?? file;
    if (node.backtraceLabel !== undefined) output.enterFunction(node.backtraceLabel);
    output.mark(false);
    printNode.call(this, node, state);
    output.origin = origin;
    output.labelIndex = labelIndex;
    output.file = file;
  };
}

/** A marker holds only within one part of a statement, function or choice, since a minifier may move the parts. */
function separated(printNode: Print, type: string): Print {
  const isBranching = /Statement|Declaration|Function|Conditional|Logical/.test(type);
  return function (node, state) {
    const { output } = state;
    const isPart = output.isBranching;
    if (isPart) output.marker = undefined;
    output.isBranching = isBranching;
    printNode.call(this, node, state);
    output.isBranching = isPart;
    if (isPart) output.marker = undefined;
  };
}

function isBareCallee({ type }: ES.Node): boolean {
  return (
    type === "Identifier" ||
    type === "MemberExpression" ||
    type === "CallExpression" ||
    type === "SequenceExpression"
  );
}

function printPlainCallee(printers: Printers, callee: ES.Node, state: { output: Output }): void {
  const isWrapped = !isBareCallee(callee);
  if (isWrapped) state.output.write("(");
  printers[callee.type](callee, state);
  if (isWrapped) state.output.write(")");
}

/** How far before a call's parenthesis an engine may place the call: at the last word of its callee. */
function lastWordLength(callee: ES.Node, { renamed }: Output): number {
  if (callee.type === "Identifier") return (renamed?.get(callee.name) ?? callee.name).length;
  if (callee.type !== "MemberExpression") return 0;
  const { property, computed } = callee;
  const word =
    property.type === "Identifier" ? property.name : property.type === "Literal" ? `${property.value}` : "";
  return word.length + (computed ? 1 : 0);
}

/**
 * The marker comes last in the callee, and is never its value:
 *
 *   items[$push ?? "@~0:12"](null, 1)      (marked$$ ? "@~0:12" : block)(1)
 */
function printMarkedCallee(printers: Printers, callee: ES.Node, state: { output: Output }): void {
  const { output } = state;
  const isMember = callee.type === "MemberExpression";
  const isKeyed = isMember && callee.computed;
  // A minifier may know that `block ?? noBlock` is never nullish.
  if (
    callee.type === "Identifier" ||
    (callee.type === "LogicalExpression" &&
      callee.left.type === "Identifier" &&
      callee.right.type === "Identifier")
  ) {
    const marker = output.nextMarker();
    if (marker) output.write(`(${markerSwitch} ? ${marker} : `);
    printPlainCallee(printers, callee, state);
    if (marker) output.write(")");
  } else if (isMember && (!isKeyed || callee.property.type === "Identifier")) {
    printPlainCallee(printers, callee.object, state);
    const { name } = callee.property as ES.Identifier;
    const marker = output.nextMarker();
    const key = isKeyed ? (output.renamed?.get(name) ?? name) : quote(name);
    if (callee.optional) output.write("?.");
    if (marker) output.write(isKeyed ? `[${key} ?? ${marker}]` : `[${markerSwitch} ? ${marker} : ${key}]`);
    else output.write(isKeyed ? `[${key}]` : callee.optional ? name : `.${name}`);
  } else if (isMember) {
    printPlainCallee(printers, callee.object, state);
    output.write(callee.optional ? "?.[(" : "[(");
    printers[callee.property.type](callee.property, state);
    const marker = output.nextMarker();
    output.write(marker ? `) ?? ${marker}]` : ")]");
  } else {
    output.write("((");
    printers[callee.type](callee, state);
    const marker = output.nextMarker();
    output.write(marker ? `) ?? ${marker})` : "))");
  }
}

const overrides: Printers = {
  Literal: (node, { output }) => output.write(literalText(node as ES.Literal)),
  TemplateLiteral(node, state) {
    const { quasis, expressions } = node as ES.TemplateLiteral;
    quasis.forEach(({ value }, index) => {
      state.output.write((index === 0 ? "`" : "}") + templateText(value.cooked ?? value.raw));
      state.output.write(index < expressions.length ? "${" : "`");
      if (index < expressions.length) this[expressions[index].type](expressions[index], state);
    });
  },
  CallExpression(node, state) {
    const { callee, arguments: values, optional } = node as ES.SimpleCallExpression;
    const { output } = state;
    const isMarked = output.options.isMarked && output.origin !== output.preambleOrigin && !isInert(callee);
    (isMarked ? printMarkedCallee : printPlainCallee)(this, callee, state);
    output.mark(true, isMarked ? 1 : lastWordLength(callee, output));
    output.write(optional ? "?.(" : "(");
    for (let index = 0; index < values.length; index++) {
      if (index > 0) output.write(", ");
      this[values[index].type](values[index], state);
    }
    output.write(")");
  },
  NewExpression(node, state) {
    state.output.mark(true);
    standard.NewExpression.call(this, node, state);
  },
  YieldExpression(node, state) {
    // A resumable form stands here while its callee runs.
    const { output } = state;
    const marker = output.nextMarker();
    if (marker) output.write(`(${markerSwitch}?.(${marker}), `);
    output.mark(true);
    standard.YieldExpression.call(this, node, state);
    if (marker) output.write(")");
  },
  ExpressionStatement(node, state) {
    standard.ExpressionStatement.call(this, node, state);
    state.output.fresh = assignedBy(node);
  },
  VariableDeclaration(node, state) {
    standard.VariableDeclaration.call(
      this,
      node.isHoisted ? ({ ...node, kind: "var" } as ES.Node) : node,
      state,
    );
    state.output.fresh = assignedBy(node);
  },
  ReturnStatement(node, state) {
    const { argument } = node as ES.ReturnStatement;
    const { options, fresh } = state.output;
    const isKept = !argument || options.allowsTailCalls;
    const guarded = isKept ? node : { ...node, argument: withoutTailCalls(argument, fresh) };
    standard.ReturnStatement.call(this, guarded as ES.Node, state);
  },
  ArrowFunctionExpression(node, state) {
    const { body } = node as ES.ArrowFunctionExpression;
    const isKept = body.type === "BlockStatement" || state.output.options.allowsTailCalls;
    const guarded = isKept ? node : { ...node, body: withoutTailCalls(body) };
    standard.ArrowFunctionExpression.call(this, guarded as ES.Node, state);
  },
  MemberExpression(node, state) {
    const { computed, property } = node as ES.MemberExpression;
    const isPlainName = !computed && state.output.renamed?.has((property as ES.Identifier).name);
    const plain = isPlainName ? { ...node, property: { ...property, type: "PropertyName" } } : node;
    standard.MemberExpression.call(this, plain as ES.Node, state);
  },
  Property(node, state) {
    const { computed, key } = node as ES.Property;
    if (!computed) state.output.propertyName = key;
    standard.Property.call(this, node, state);
  },
  PropertyName: standard.Identifier,
  Remarked(node, state) {
    const { remarks, statement, isSpaced } = node as unknown as Remarked;
    const lineBreak = `\n${"  ".repeat((state as { indentLevel?: number }).indentLevel!)}`;
    state.output.write([...remarks, ...(statement ? [""] : [])].join(lineBreak));
    if (statement) this[statement.type](statement, state);
    if (isSpaced) state.output.write("\n");
  },
  Identifier(node, { output }) {
    const { name } = node as ES.Identifier;
    output.write((node !== output.propertyName && output.renamed?.get(name)) || name);
    output.propertyName = undefined;
  },
};

/** The commonest nodes, which are always placed by what they stand in. */
const unlocated = new Set(["Identifier", "Literal", "MemberExpression", "VariableDeclarator"]);

const generator = Object.fromEntries(
  Object.entries({ ...standard, ...overrides }).map(([type, printNode]) => [
    type,
    unlocated.has(type) ? printNode : located(printNode),
  ]),
);

const markingGenerator = Object.fromEntries(
  Object.entries(generator).map(([type, printNode]) => [type, separated(printNode, type)]),
);

export function print(body: ES.Node, options: PrintOptions = {}): Printed {
  const output = new Output(options);
  output.preambleOrigin = body.origin;
  generate(body, {
    generator: options.isMarked ? markingGenerator : generator,
    output,
  } as unknown as Options);
  return { code: output.code, marks: output.marks, labels: [...output.labels.keys()] };
}
