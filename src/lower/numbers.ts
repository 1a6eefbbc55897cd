import type * as Ruby from "../parse/ast.ts";
import * as js from "./builders.ts";
import type { Context } from "./context.ts";

type NumberLiteral = Ruby.IntegerLiteral | Ruby.FloatLiteral | Ruby.RationalLiteral | Ruby.ImaginaryLiteral;

export function numberLiteral(context: Context, node: NumberLiteral): js.Expression {
  const { unit } = context;
  switch (node.type) {
    case "integer":
      return js.literal(Number.isSafeInteger(Number(node.value)) ? Number(node.value) : node.value);
    case "float":
      // Made in place, where V8 can see the number and drop the box.
      return context.call("newFloat", js.literal(node.value));
    case "rational":
      return unit.hoist(`rational ${node.start}`, "rational", () =>
        context.call("rationalLiteral", js.literal(node.numerator), js.literal(node.denominator)),
      );
    case "imaginary":
      return unit.hoist(`imaginary ${node.start}`, "imaginary", () =>
        context.call("imaginaryLiteral", numberLiteral(context, node.value)),
      );
  }
}
