// tree-sitter-ruby does not know locals from methods, misreads many tokens and refuses some valid Ruby.
// So it never sees the source. A scanner reads the tokens as Ruby does and respells them in a form that
// the grammar reads reliably:
//
//   puts total -1, <<~TEXT do end      z(z - :z, :z) do end
//
// The tree's positions are then moved back to the source, from which all names and values are read.
import { syntaxErrors } from "../../diagnostics/syntax-errors.ts";
import { sharedBinding } from "../grammar/bindings.ts";
import type { SyntaxNode } from "../grammar/syntax-node.ts";
import { limits } from "../limits.ts";
import { scanProgram } from "./code.ts";
import { regroup } from "./regroup.ts";
import type { Scanner } from "./scanner.ts";

export function repairedTree(scanner: Scanner): SyntaxNode {
  const { output, text } = scanner;
  scanProgram(scanner);
  const line = output.toString();
  // Valid code takes a small part of this time. Recovery from errors can take far more.
  const result = sharedBinding.get()(line, 3000 + line.length / 20);
  if (result === undefined) scanner.fail(output.span(0), syntaxErrors.tooTangled());
  if (typeof result !== "number") {
    if (result.end !== output.length)
      throw new Error("The grammar split the respelled source into other tokens");
    return restore(result, scanner, 0);
  }
  const span = output.sourceTokenAt(result) ?? { start: text.trimEnd().length, end: text.trimEnd().length };
  scanner.unexpectedAt(span);
}

function restore(node: SyntaxNode, scanner: Scanner, depth: number): SyntaxNode {
  const { children } = node;
  // The grammar takes a misplaced keyword for a name.
  const isName = node.type === "identifier" || node.type === "constant";
  const isKeyword = isName && scanner.output.spelling(node.start).length > " z".length;
  scanner.output.relocate(node);
  if (isKeyword) scanner.unexpectedAt(node);
  if (depth > limits.depth)
    scanner.fail(node, syntaxErrors.overLimit("levels in one expression", limits.depth));
  for (let index = 0; index < children.length; index++)
    children[index] = restore(children[index], scanner, depth + 1);
  return regroup(node, scanner.text);
}
