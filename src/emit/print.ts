// Prints a translation with astring, noting which Ruby position each stretch of the text comes from.
import { generate, GENERATOR, type Generator } from "astring";
import type * as ES from "estree";
import { quote, regexpText, templateText } from "./escapes.ts";

/** From `offset` on, the JavaScript comes from this place. Columns count from 0. */
export interface Mark extends ES.Position {
  offset: number;
  label: string;
  /** A call or the start of a function: what a stack trace can point at. */
  isCall: boolean;
}

export interface Printed {
  code: string;
  marks: Mark[];
}

interface State {
  output: string;
  write(code: string): void;
}

type LabelledNode = ES.Node & { label?: unknown };
type Print = (this: Printers, node: ES.Node, state: State) => void;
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

/** `qualified` gives the text to print for some of the free variables. */
export function print(body: ES.FunctionExpression, qualified?: Map<string, string>): Printed {
  const marks: Mark[] = [];
  let place: ES.Position = body.loc?.start ?? { line: 1, column: 0 };
  let label = "<main>";
  let propertyName: ES.Node | undefined;

  function mark(offset: number, isCall: boolean): void {
    marks.push({ offset, line: place.line, column: place.column, label, isCall });
  }

  function located(printNode: Print): Print {
    return function (node: LabelledNode, state) {
      if (!node.loc && !node.label) return printNode.call(this, node, state);
      const outerPlace = place;
      const outerLabel = label;
      place = node.loc?.start ?? place;
      if (typeof node.label === "string") label = node.label;
      mark(state.output.length, label !== outerLabel);
      printNode.call(this, node, state);
      place = outerPlace;
      label = outerLabel;
    };
  }

  const printers: Printers = {
    ...standard,
    Literal: (node, state) => state.write(literalText(node as ES.Literal)),
    TemplateLiteral(node, state) {
      const { quasis, expressions } = node as ES.TemplateLiteral;
      quasis.forEach(({ value }, index) => {
        state.write((index === 0 ? "`" : "}") + templateText(value.cooked ?? value.raw));
        state.write(index < expressions.length ? "${" : "`");
        if (index < expressions.length) this[expressions[index].type](expressions[index], state);
      });
    },
    CallExpression(node, state) {
      const { callee, arguments: values, optional } = node as ES.SimpleCallExpression;
      const isWrapped = !/^(Identifier|MemberExpression|CallExpression|SequenceExpression)$/.test(
        callee.type,
      );
      if (isWrapped) state.write("(");
      this[callee.type](callee, state);
      if (isWrapped) state.write(")");
      // V8 places a call at the name before its parenthesis, if there is one.
      const name = callee.type === "MemberExpression" && !callee.computed ? callee.property : callee;
      mark(state.output.length - (name.type === "Identifier" ? name.name.length : 0), true);
      state.write(optional ? "?.(" : "(");
      for (let index = 0; index < values.length; index++) {
        if (index > 0) state.write(", ");
        this[values[index].type](values[index], state);
      }
      state.write(")");
    },
    NewExpression(node, state) {
      mark(state.output.length, true);
      standard.NewExpression.call(this, node, state);
    },
    MemberExpression(node, state) {
      const { computed, property } = node as ES.MemberExpression;
      const isPlainName = !computed && qualified?.has((property as ES.Identifier).name);
      const plain = isPlainName ? { ...node, property: { ...property, type: "PropertyName" } } : node;
      standard.MemberExpression.call(this, plain as ES.Node, state);
    },
    Property(node, state) {
      const { computed, key } = node as ES.Property;
      if (!computed) propertyName = key;
      standard.Property.call(this, node, state);
    },
    PropertyName: standard.Identifier,
    Identifier(node, state) {
      const { name } = node as ES.Identifier;
      state.write((node !== propertyName && qualified?.get(name)) || name);
      propertyName = undefined;
    },
  };
  for (const type in printers) if (type !== "Identifier") printers[type] = located(printers[type]);

  const code = generate(body, { generator: printers as unknown as Generator });
  return { code, marks };
}
