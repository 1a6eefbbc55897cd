// Prints a translation with astring, noting which Ruby position each stretch of the text comes from.
import { generate, GENERATOR, type Options } from "astring";
import type * as ES from "estree";
import type { Position } from "../diagnostics/source.ts";
import { quote, regexpText, templateText } from "./escapes.ts";

/** From `offset` on, the JavaScript comes from `origin`. */
export interface Mark {
  offset: number;
  origin: Position;
  label: string;
  /** A call or the start of a function: what a stack trace can point at. */
  isCall: boolean;
}

export interface Printed {
  code: string;
  marks: Mark[];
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
  label = "<main>";
  /** The identifier about to be printed, if it names a property and not a variable. */
  propertyName: ES.Node | undefined;

  constructor(readonly renamed: Map<string, string> | undefined) {}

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
    const { origin, label } = this;
    this.marks.push({ offset: this.length - charactersBack, origin, label, isCall });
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
    const { origin, label } = output;
    output.origin = node.origin;
    output.label = node.backtraceLabel ?? label;
    output.mark(output.label !== label);
    printNode.call(this, node, state);
    output.origin = origin;
    output.label = label;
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
    const isWrapped = !isBareCallee(callee);
    if (isWrapped) output.write("(");
    this[callee.type](callee, state);
    if (isWrapped) output.write(")");
    // V8 places a call at the name before its parenthesis, if there is one.
    const name = callee.type === "MemberExpression" && !callee.computed ? callee.property : callee;
    output.mark(true, name.type === "Identifier" ? name.name.length : 0);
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
    state.output.mark(true);
    standard.YieldExpression.call(this, node, state);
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

/** `renamed` gives the text to print for some of the free variables. */
export function print(body: ES.FunctionExpression, renamed?: Map<string, string>): Printed {
  const output = new Output(renamed);
  generate(body, { generator, output } as unknown as Options);
  return { code: output.code, marks: output.marks };
}
