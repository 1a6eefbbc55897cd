// The grammar's scanner misjudges where heredocs and percent literals begin and end. It is given none of
// a literal's text: only `:z`, or quotes around the interpolations, those of a heredoc at its opener.
import { catalogue } from "../../diagnostics/catalogue.ts";
import type { Span } from "../../diagnostics/source.ts";
import { syntaxErrors } from "../../diagnostics/syntax-errors.ts";
import { limits } from "../limits.ts";
import { escapeEnd } from "../literals/escapes.ts";
import { scanUntilClosed } from "./code.ts";
import * as lexicon from "./lexicon.ts";
import type { Scanner } from "./scanner.ts";
import { takeLabelColon } from "./words.ts";

export interface Quoted {
  kind: "string" | "symbol" | "command" | "regexp" | "words" | "symbols" | "character";
  /** Both are empty in a heredoc. */
  opener: string;
  closer: string;
  interpolates: boolean;
  /** The text before, between and after the interpolations, with its escapes unread. */
  texts: string[];
  flags: string;
  isSquiggly: boolean;
}

const closers: Record<string, string | undefined> = { "(": ")", "[": "]", "{": "}", "<": ">" };

const percentKinds: Record<string, Quoted["kind"] | undefined> = {
  "": "string",
  q: "string",
  Q: "string",
  w: "words",
  W: "words",
  i: "symbols",
  I: "symbols",
  s: "symbol",
  r: "regexp",
  x: "command",
};

function quoted(kind: Quoted["kind"], opener: string, interpolates: boolean): Quoted {
  return {
    kind,
    opener,
    closer: closers[opener] ?? opener,
    interpolates,
    texts: [""],
    flags: "",
    isSquiggly: false,
  };
}

export function scanQuotes(scanner: Scanner): void {
  const opener = scanner.text[scanner.position];
  const kind = opener === "/" ? "regexp" : opener === "`" ? "command" : "string";
  const mayBeLabel = scanner.allowsLabel && kind === "string";
  const literal = quoted(kind, opener, opener !== "'");
  scanDelimited(scanner, literal, 1, mayBeLabel);
  // Its named groups become locals if `=~` follows.
  if (kind === "regexp" && scanner.lengthOf(/[ \t)]*=~/y)) {
    for (const [, name] of literal.texts[0].matchAll(/\(\?<(\w+)>/g)) scanner.frame.scope.declare(name);
  }
}

export function scanSymbol(scanner: Scanner): void {
  const next = scanner.text[scanner.position + 1];
  if (next === '"' || next === "'") scanDelimited(scanner, quoted("symbol", next, next === '"'), 2);
  else scanner.takeOperand(scanner.lengthOf(lexicon.symbol) || scanner.unexpected(), " :z");
}

export function scanPercentLiteral(scanner: Scanner): void {
  const { text, position } = scanner;
  const length = scanner.lengthOf(/%[a-zA-Z]?[^a-zA-Z\d\x80-\uffff]/y);
  const letter = text.slice(position + 1, position + length - 1);
  const kind = length > 0 && percentKinds[letter];
  if (!kind) scanner.fail(scanner.span(2), syntaxErrors.unknownPercentLiteral());
  const opener = text[position + length - 1];
  const hadHeredoc = scanner.heredocsEnd !== undefined;
  scanDelimited(scanner, quoted(kind, opener, !/[qwis]/.test(letter)), length);
  if (opener === "\r" || (opener === "\n" && (hadHeredoc || scanner.heredocsEnd !== undefined))) {
    scanner.fail(
      { start: position, end: position + 1 },
      catalogue.unsupported("a line ending as this literal's delimiter"),
    );
  }
}

export function scanCharacter(scanner: Scanner): void {
  const { text, position } = scanner;
  if (!scanner.lengthOf(lexicon.characterStart)) scanner.unexpected();
  const end =
    text[position + 1] === "\\" ? escapeEnd(text, position + 1) : position + scanner.lengthOf(/\?./suy);
  scanner.literals.set(position, {
    ...quoted("character", "", true),
    texts: [text.slice(position + 1, end)],
  });
  scanner.take(1, ' "');
  scanner.takeOperand(end - position - 1, '"');
}

function scanDelimited(scanner: Scanner, literal: Quoted, openerLength: number, mayBeLabel = false): void {
  const { text } = scanner;
  const opening = scanner.span(openerLength);
  const followsString = scanner.afterOperand;
  begin(scanner, literal, openerLength);
  let from = scanner.position;
  for (let depth = 0; text[scanner.position] !== literal.closer || depth-- > 0;) {
    if (scanner.position >= text.length)
      scanner.fail(opening, syntaxErrors.unterminatedLiteral(literal.kind, literal.closer));
    if (text[scanner.position] === literal.opener && literal.opener !== literal.closer) depth++;
    from = step(scanner, literal, from);
  }
  append(scanner, literal, from);
  const flagsLength = literal.kind === "regexp" ? scanner.lengthOf(/[a-zA-Z]+/y, scanner.position + 1) : 0;
  literal.flags = text.slice(scanner.position + 1, scanner.position + 1 + flagsLength);
  scanner.position += 1 + flagsLength;
  const isLabel = mayBeLabel && scanner.lengthOf(/:(?!:)/y) > 0;
  finish(scanner, literal, opening, isLabel || followsString);
  if (isLabel) takeLabelColon(scanner);
}

export function scanHeredoc(scanner: Scanner): void {
  const { text } = scanner;
  const opening = scanner.span(scanner.lengthOf(lexicon.heredocOpener) || scanner.unexpected());
  const [, style, quote, name] =
    /^<<([-~]?)(["'`]?)(.*)\2$/s.exec(text.slice(opening.start, opening.end)) ?? [];
  if (name.length > limits.heredocName) {
    scanner.fail(opening, syntaxErrors.overLimit("characters in a heredoc's name", limits.heredocName));
  }
  const literal = {
    ...quoted(quote === "`" ? "command" : "string", "", quote !== "'"),
    isSquiggly: style === "~",
  };
  begin(scanner, literal, opening.end - opening.start);
  scanner.position = scanner.heredocsEnd ?? lineEnd(text, opening.end) + 1;
  scanner.heredocsEnd = undefined;
  for (;;) {
    if (scanner.position >= text.length) scanner.fail(opening, syntaxErrors.unterminatedHeredoc(name));
    const line = text.slice(scanner.position, lineEnd(text, scanner.position)).replace(/\r$/, "");
    if (
      line === name ||
      (style && line.endsWith(name) && line.slice(0, -name.length || undefined).trim() === "")
    )
      break;
    scanHeredocLine(scanner, literal);
  }
  scanner.heredocsEnd = lineEnd(text, scanner.position) + 1;
  scanner.position = opening.end;
  finish(scanner, literal, opening, false);
}

function scanHeredocLine(scanner: Scanner, literal: Quoted): void {
  const { text } = scanner;
  let from = scanner.position;
  while (scanner.position < text.length && text[scanner.position] !== "\n") {
    if (literal.interpolates) from = step(scanner, literal, from);
    else scanner.position++;
  }
  append(scanner, literal, step(scanner, literal, from));
}

function lineEnd(text: string, position: number): number {
  const end = text.indexOf("\n", position);
  return end < 0 ? text.length : end;
}

/** Passes one character, escape or interpolation. Text since `from` is not yet in the literal; returns the new `from`. */
function step(scanner: Scanner, literal: Quoted, from: number): number {
  const { text } = scanner;
  if (text[scanner.position] === "\\") {
    // The operand of a control or meta escape may be the closing quote.
    const length = literal.interpolates ? scanner.lengthOf(/(?:\\(?:c|[CM]-))+\\?/y) : 0;
    scanner.position += length || scanner.lengthOf(/\\(?:\r(?=\n))?/y);
  } else if (text[scanner.position] === "#" && literal.interpolates && isInterpolationNext(scanner)) {
    append(scanner, literal, from);
    scanInterpolation(scanner);
    literal.texts.push("");
    return scanner.position;
  }
  if (text[scanner.position++] !== "\n" || scanner.heredocsEnd === undefined) return from;
  append(scanner, literal, from);
  scanner.nextLine();
  return scanner.position;
}

function append(scanner: Scanner, { texts }: Quoted, from: number): void {
  const piece = scanner.text.slice(from, scanner.position);
  texts[texts.length - 1] += piece.includes("\r") ? piece.replaceAll("\r\n", "\n") : piece;
}

function isInterpolationNext(scanner: Scanner): boolean {
  return (
    scanner.text[scanner.position + 1] === "{" || scanner.lengthOf(lexicon.variable, scanner.position + 1) > 0
  );
}

function scanInterpolation(scanner: Scanner): void {
  if (scanner.text[scanner.position + 1] !== "{") {
    scanner.take(1, "#{");
    scanner.take(scanner.lengthOf(lexicon.variable), "@z");
    return scanner.output.insert("}");
  }
  if (++scanner.interpolationDepth > limits.nestedInterpolations) {
    scanner.fail(
      scanner.span(2),
      syntaxErrors.overLimit("nested interpolations", limits.nestedInterpolations),
    );
  }
  scanner.take(2, "#{");
  scanUntilClosed(scanner, scanner.open("statements", "}"));
  scanner.interpolationDepth--;
}

function begin(scanner: Scanner, literal: Quoted, openerLength: number): void {
  scanner.literals.set(scanner.position, literal);
  scanner.take(openerLength, literal.kind === "symbol" ? ' :"' : ' "');
}

/** Labels and adjacent strings need their quotes. Otherwise one token costs the grammar less than two. */
function finish(scanner: Scanner, literal: Quoted, opening: Span, needsQuotes: boolean): void {
  const { output, position } = scanner;
  const next = scanner.text[scanner.afterSpaces()];
  if (literal.texts.length > 1 || needsQuotes || next === '"' || next === "'") {
    output.add('"', position - 1, position);
    scanner.afterOperand = true;
    scanner.allowsLabel = false;
  } else {
    output.removeLast();
    scanner.position = opening.start;
    scanner.takeOperand(position - opening.start, " :z");
  }
}
