import type { Span } from "../../diagnostics/source.ts";
import type { Argument, Call, Node, Sequence, StringLiteral, Variable } from "../ast.ts";

export function sequence({ start, end }: Span, statements: Node[]): Sequence {
  return { type: "sequence", start, end, statements };
}

export function variable({ start, end }: Span, type: Variable["type"], name: string): Variable {
  return { type, start, end, name };
}

export function symbol({ start, end }: Span, name: string): StringLiteral {
  return { type: "symbol", start, end, parts: [name] };
}

export function call(
  { start, end }: Span,
  receiver: Node | undefined,
  name: string,
  nameStart: number,
  values: Argument[],
): Call {
  return {
    type: "call",
    start,
    end,
    receiver,
    name,
    nameStart,
    arguments: values,
    block: undefined,
    safe: false,
    bare: false,
  };
}
