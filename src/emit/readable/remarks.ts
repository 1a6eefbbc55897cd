// Carries Ruby's comments and blank lines over to the statements that come from the lines below them.
import type * as ES from "estree";
import type { Source, Span } from "../../diagnostics/source.ts";
import type { Remarked } from "../print.ts";
import { childrenOf, nodesIn } from "./rewrite.ts";

/** To JavaScript these would end the comment, or the script element, or let a minifier drop the call below. */
const hazards = /[\r\u2028\u2029]|<(?=\/script|!--)|(?<=[@#]_)_(?=[A-Z_]+__)/gi;

function linesOf(source: Source, comments: Span[]): { line: number; text: string }[] {
  return comments.flatMap(({ start, end }) => {
    const text = source.text.slice(start, end).trimEnd();
    if (!/^(#|=begin)/.test(text) || /^#(!| *(frozen_string_literal|(en)?coding):)/.test(text)) return [];
    const lines = text.startsWith("#") ? [text.replace(/^#+ ?/, "")] : text.split("\n").slice(1, -1);
    return lines.map((each) => ({
      line: source.line(start),
      text: `// ${each.replace(hazards, " ")}`.trimEnd(),
    }));
  });
}

function firstLineOf(statement: ES.Node): number | undefined {
  return (statement.origin ?? nodesIn(statement).find(({ origin }) => origin)?.origin)?.line;
}

/** Alters the blocks of `body`, which must be its own. */
export function addRemarks(body: ES.FunctionExpression, source: Source, comments: Span[]): void {
  const waiting = linesOf(source, comments).sort((first, second) => first.line - second.line);
  let next = 0;

  function isSetOff(line: number): boolean {
    return line > 1 && source.lineText(line - 1).trim() === "";
  }

  function visit(node: ES.Node): void {
    if (node.type !== "BlockStatement") return childrenOf(node).forEach(visit);
    let previous: Remarked | undefined;
    let previousLine = 0;
    node.body = node.body.map((statement) => {
      const line = firstLineOf(statement) ?? 0;
      const start = next;
      while (waiting[next]?.line <= line) next++;
      const own = waiting.slice(start, next);
      if (previous && previousLine > 0 && line > previousLine)
        previous.isSpaced = isSetOff(own[0]?.line ?? line);
      visit(statement);
      previousLine = Math.max(previousLine, line);
      previous = { type: "Remarked", remarks: own.map(({ text }) => text), statement };
      return previous as never;
    });
  }

  visit(body);
  const rest = waiting.slice(next).map(({ text }) => text);
  if (rest.length > 0) body.body.body.push({ type: "Remarked", remarks: rest } satisfies Remarked as never);
}
