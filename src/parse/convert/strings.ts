import { syntaxErrors } from "../../diagnostics/syntax-errors.ts";
import type { ArrayLiteral, Node, Part, RegexpLiteral, StringLiteral } from "../ast.ts";
import type { SyntaxNode } from "../grammar/syntax-node.ts";
import { hasStrayByte, joinStrayBytes } from "../literals/bytes.ts";
import { dedent } from "../literals/dedent.ts";
import { EscapeReader, singleQuoted } from "../literals/escapes.ts";
import type { Quoted } from "../repair/quoted.ts";
import { symbol } from "./builders.ts";
import type { Context } from "./context.ts";
import { statements } from "./expression.ts";
import { number } from "./numbers.ts";

/** The grammar saw only a stand-in, so the source tells which kind of literal this is. */
export function literal(node: SyntaxNode, context: Context): Node {
  const quoted = context.scanned.literals.get(node.start);
  if (!quoted) {
    const text = context.slice(node);
    return text[0] === ":" ? symbol(node, methodName(text.slice(1))) : number(node, context);
  }
  const parts: Part[] = [quoted.texts[0]];
  node.children.forEach((interpolation, index) => {
    parts.push(statements(interpolation, interpolation.children, context), quoted.texts[index + 1]);
  });
  switch (quoted.kind) {
    case "regexp":
      return regexp(node, quoted, parts, context);
    case "words":
    case "symbols":
      return wordList(node, quoted, parts, context);
    case "character":
      return text(node, "string", quoted, parts, context);
    default:
      return text(node, quoted.kind, quoted, quoted.isSquiggly ? dedent(parts) : parts, context);
  }
}

/** A literal that has to be text, as in a label or an alias. */
export function textLiteral(node: SyntaxNode, context: Context): StringLiteral {
  const result = literal(node, context);
  return result.type === "string" || result.type === "symbol" ? result : context.unexpected(node);
}

/** `!@` and `~@` are other spellings of `!` and `~`. */
export function methodName(text: string): string {
  return text === "!@" || text === "~@" ? text[0] : text;
}

function escapeReader(node: SyntaxNode, context: Context): EscapeReader {
  return new EscapeReader((diagnostic) => context.fail(node, diagnostic), context.encoding.decode);
}

function cook(parts: Part[], read: (raw: string) => string): Part[] {
  const cooked = parts.map((part) => (typeof part === "string" ? read(part) : part));
  return cooked.includes("") ? cooked.filter((part) => part !== "") : cooked;
}

function text(
  node: SyntaxNode,
  type: StringLiteral["type"],
  quoted: Quoted,
  raw: Part[],
  context: Context,
): StringLiteral {
  const { kind, opener, closer } = quoted;
  const isList = kind === "words" || kind === "symbols";
  const escapes = escapeReader(node, context);
  const parts = cook(raw, (piece) => {
    if (quoted.interpolates) return escapes.doubleQuoted(piece, isList || kind === "character" ? "\n" : "");
    return opener ? singleQuoted(piece, opener + closer + (isList ? " \t\n\v\f\r" : "")) : piece;
  });
  const result: StringLiteral = { type, start: node.start, end: node.end, parts };
  if (escapes.forcesUtf8) result.forcesUtf8 = true;
  return type === "symbol" ? asSymbol(result, context) : result;
}

export function asSymbol(literal: StringLiteral, context: Context): StringLiteral {
  const [name, interpolation] = literal.parts;
  if (typeof name === "string" && !interpolation && context.encoding.name === "UTF-8" && hasStrayByte(name)) {
    context.fail(literal, syntaxErrors.invalidSymbol(context.slice(literal)));
  }
  return { ...literal, type: "symbol" };
}

export function adjacentStrings(node: SyntaxNode, context: Context): StringLiteral {
  const result: StringLiteral = { type: "string", start: node.start, end: node.end, parts: [] };
  const { parts } = result;
  const pieces = node.children.map((child) => textLiteral(child, context));
  const firstLength = pieces[0].parts.length;
  for (const piece of pieces) {
    if (piece.forcesUtf8) result.forcesUtf8 = true;
    for (const part of piece.parts) {
      const last = parts.at(-1);
      if (typeof part === "string" && typeof last === "string") parts[parts.length - 1] = last + part;
      else parts.push(part);
    }
  }
  result.parts = cook(parts, (piece) => joinStrayBytes(piece, context.encoding.decode));
  // The first literal settles the encoding, and one that has a lone `#{}` starts with an empty text.
  if (firstLength < 2 && typeof result.parts[0] === "object") result.parts.unshift("");
  return result;
}

function regexp(node: SyntaxNode, { flags, closer }: Quoted, raw: Part[], context: Context): RegexpLiteral {
  const unknown = flags.replace(/[imxounes]/g, "");
  if (unknown) context.fail(node, syntaxErrors.unknownRegexpOption(unknown));
  const escapes = escapeReader(node, context);
  const parts = cook(raw, (piece) => escapes.regexp(piece, closer));
  // Of several encoding options, the last counts.
  return {
    type: "regexp",
    start: node.start,
    end: node.end,
    parts,
    flags: flags.replace(/[unes](?=.*[unes])/g, ""),
  };
}

const wordOrGap = /[ \t-\r]+|(?:\\[^]|[^\\ \t-\r])+/g;
const escapedWordOrGap = /[ \t-\r]+|(?:\\u\{[^}]*\}|\\[^]|[^\\ \t-\r])+/g;

function wordList(node: SyntaxNode, quoted: Quoted, parts: Part[], context: Context): ArrayLiteral {
  const words: Part[][] = [[]];
  for (const part of parts) {
    const pieces =
      typeof part === "string"
        ? (part.match(quoted.interpolates ? escapedWordOrGap : wordOrGap) ?? [])
        : [part];
    for (const piece of pieces) {
      if (typeof piece === "string" && /^[ \t-\r]/.test(piece)) words.push([]);
      else words[words.length - 1].push(piece);
    }
  }
  const type = quoted.kind === "words" ? "string" : "symbol";
  const elements = words
    .filter((word) => word.length > 0)
    .map((word) => text(node, type, quoted, word, context));
  return { type: "array", start: node.start, end: node.end, elements };
}
