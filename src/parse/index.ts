import type { Source } from "../diagnostics/source.ts";
import type { Program } from "./ast.ts";
import { sequence } from "./convert/builders.ts";
import { Context } from "./convert/context.ts";
import { expression, statements } from "./convert/expression.ts";
import { Scope } from "./convert/scope.ts";
import { sharedBinding, type WasmLocations } from "./grammar/bindings.ts";
import { childrenOfType, type SyntaxNode } from "./grammar/syntax-node.ts";
import { declaredEncoding, frozenStringLiterals } from "./magic-comments.ts";

export interface ParseOptions {
  /** The local variables of the binding in which an `eval` runs. */
  outerLocals?: string[];
  eval?: boolean;
}

/** Must finish before `parse` wherever tree-sitter has no native binding, as in browsers. */
export function loadParser(locations?: WasmLocations): Promise<void> {
  return sharedBinding.load(locations);
}

export function parse(source: Source, options: ParseOptions = {}): Program {
  const { text } = source;
  const outer = new Scope("program");
  for (const name of options.outerLocals ?? []) outer.declare(name);
  const tree = sharedBinding.get()(text, 0, 60_000)!;
  const context = new Context(source, new Scope("program", outer), tree.heredocBodies);
  const find = (node: SyntaxNode): void => {
    if (node.type === "ERROR" || node.type === "MISSING") context.unexpected(node);
    node.children.forEach(find);
  };
  if (tree.damaged) {
    find(tree.root);
    context.unexpected(tree.root);
  }
  const span = { start: 0, end: text.length };
  const rest = [];
  for (const node of tree.root.children) {
    if (node.type === "begin_block") context.beginBlocks.push(statements(node, node.children, context));
    else if (node.type !== "uninterpreted") rest.push(expression(node, context));
  }
  const [data] = childrenOfType(tree.root, "uninterpreted");
  const encoding = declaredEncoding(source);
  return {
    type: "program",
    ...span,
    body: sequence(span, [...context.beginBlocks, ...rest]),
    locals: context.scope.locals,
    frozenStringLiterals: frozenStringLiterals(text.slice(0, tree.root.children[0]?.start)),
    encoding: !encoding || (encoding.label && /[^\0-\x7f]/.test(text)) ? "UTF-8" : encoding.name,
    data: data && text.slice(text.lastIndexOf("__END__", data.start)).replace(/^.*\r?\n?/, ""),
  };
}
