import type { Span } from "../../diagnostics/source.ts";
import { syntaxErrors } from "../../diagnostics/syntax-errors.ts";
import type { ArrayLiteral, Part, RegexpLiteral, StringLiteral } from "../ast.ts";
import { childrenOfType, type SyntaxNode } from "../grammar/syntax-node.ts";
import { joinStrayBytes } from "../literals/bytes.ts";
import { dedent } from "../literals/dedent.ts";
import { EscapeReader, singleQuoted } from "../literals/escapes.ts";
import { symbol } from "./builders.ts";
import type { Context } from "./context.ts";
import { statements } from "./expression.ts";

const closers: Record<string, string | undefined> = { "(": ")", "[": "]", "{": "}", "<": ">" };

interface Quoting {
  content: Span;
  opener: string;
  closer: string;
  interpolates: boolean;
}

function quoting(node: Span, { text }: Context): Quoting {
  const letter = text[node.start] === "%" && /[a-z]/i.test(text[node.start + 1]) ? text[node.start + 1] : "";
  const isPercent = text[node.start] === "%";
  const start = node.start + (isPercent || text[node.start] === ":" ? 2 : 1) + letter.length;
  const opener = text[start - 1];
  const closer = closers[opener] ?? opener;
  return {
    content: { start, end: text.lastIndexOf(closer, node.end - 1) },
    opener,
    closer,
    interpolates: isPercent ? !/[qwis]/.test(letter) : opener !== "'",
  };
}

/** Text with its escapes unread, alternating with interpolations. It begins and ends with text. */
function rawParts(content: Span, interpolations: SyntaxNode[], context: Context): Part[] {
  const parts: Part[] = [];
  let start = content.start;
  for (const interpolation of interpolations) {
    const value = statements(interpolation, interpolation.children, context);
    parts.push(rawText({ start, end: interpolation.start }, context), value);
    start = interpolation.end;
  }
  parts.push(rawText({ start, end: content.end }, context));
  return parts;
}

function rawText(span: Span, context: Context): string {
  return context.slice(span).replaceAll("\r\n", "\n");
}

function cook(parts: Part[], read: (raw: string) => string): Part[] {
  return parts.map((part) => (typeof part === "string" ? read(part) : part)).filter((part) => part !== "");
}

function escapeReader(span: Span, context: Context): EscapeReader {
  return new EscapeReader((diagnostic) => context.fail(span, diagnostic));
}

function literal(
  span: Span,
  type: StringLiteral["type"],
  parts: Part[],
  context: Context,
  read: (raw: string, escapes: EscapeReader) => string,
): StringLiteral {
  const escapes = escapeReader(span, context);
  const result: StringLiteral = {
    type,
    start: span.start,
    end: span.end,
    parts: cook(parts, (raw) => read(raw, escapes)),
  };
  if (escapes.forcesUtf8) result.forcesUtf8 = true;
  return result;
}

export function quoted(node: SyntaxNode, context: Context): StringLiteral {
  const { content, opener, closer, interpolates } = quoting(node, context);
  const type = node.type === "string" ? "string" : node.type === "subshell" ? "command" : "symbol";
  return literal(node, type, rawParts(content, node.children, context), context, (raw, escapes) =>
    interpolates ? escapes.doubleQuoted(raw) : singleQuoted(raw, opener + closer),
  );
}

export function adjacentStrings(node: SyntaxNode, context: Context): StringLiteral {
  const result: StringLiteral = { type: "string", start: node.start, end: node.end, parts: [] };
  const { parts } = result;
  for (const child of node.children) {
    const piece = context.text[child.start] === "?" ? character(child, context) : quoted(child, context);
    if (piece.forcesUtf8) result.forcesUtf8 = true;
    for (const part of piece.parts) {
      const last = parts.at(-1);
      if (typeof part === "string" && typeof last === "string") parts[parts.length - 1] = last + part;
      else parts.push(part);
    }
  }
  result.parts = cook(parts, joinStrayBytes);
  return result;
}

export function character(node: SyntaxNode, context: Context): StringLiteral {
  return literal(node, "string", [context.slice(node).slice(1)], context, (raw, escapes) =>
    escapes.doubleQuoted(raw, "\n"),
  );
}

/** `!@` and `~@` are other spellings of `!` and `~`. */
export function methodName(text: string): string {
  return text === "!@" || text === "~@" ? text[0] : text;
}

export function simpleSymbol(node: SyntaxNode, context: Context): StringLiteral {
  return symbol(node, methodName(context.slice(node).slice(1)));
}

export function regexp(node: SyntaxNode, context: Context): RegexpLiteral {
  const { content, closer } = quoting(node, context);
  const flags = context.text.slice(content.end + 1, node.end);
  const unknown = flags.replace(/[imxounes]/g, "");
  if (unknown) context.fail(node, syntaxErrors.unknownRegexpOption(unknown));
  const escapes = escapeReader(node, context);
  const parts = cook(rawParts(content, node.children, context), (raw) => escapes.regexp(raw, closer));
  return { type: "regexp", start: node.start, end: node.end, parts, flags };
}

export function wordList(node: SyntaxNode, context: Context): ArrayLiteral {
  const { content, opener, closer, interpolates } = quoting(node, context);
  const interpolations = node.children.flatMap((word) => word.children);
  const words: Part[][] = [[]];
  for (const part of rawParts(content, interpolations, context)) {
    const pieces =
      typeof part === "string" ? (part.match(/[ \t-\r]+|(?:\\[^]|[^\\ \t-\r])+/g) ?? []) : [part];
    for (const piece of pieces) {
      if (typeof piece === "string" && /^[ \t-\r]/.test(piece)) words.push([]);
      else words[words.length - 1].push(piece);
    }
  }
  const type = node.type === "string_array" ? "string" : "symbol";
  const read = (raw: string, escapes: EscapeReader): string =>
    interpolates ? escapes.doubleQuoted(raw, "\n") : singleQuoted(raw, `${opener}${closer} \t\n\v\f\r`);
  const elements = words
    .filter((word) => word.length > 0)
    .map((word) => literal(node, type, word, context, read));
  return { type: "array", start: node.start, end: node.end, elements };
}

export function heredoc(node: SyntaxNode, context: Context): StringLiteral {
  const { text } = context;
  const opening = context.slice(node);
  const index = context.heredocBodies.findIndex((body) => body.start >= node.end);
  const [body] = context.heredocBodies.splice(index, 1);
  const start = text.indexOf("\n", body.start) + 1;
  const end = text.lastIndexOf("\n", childrenOfType(body, "heredoc_end")[0].end - 1) + 1;
  const interpolates = !opening.endsWith("'");
  let parts = rawParts({ start, end }, childrenOfType(body, "interpolation"), context);
  if (opening[2] === "~") parts = dedent(parts, interpolates);
  return literal(node, opening.endsWith("`") ? "command" : "string", parts, context, (raw, escapes) =>
    interpolates ? escapes.doubleQuoted(raw) : raw,
  );
}
