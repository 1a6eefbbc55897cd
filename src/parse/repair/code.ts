import { syntaxErrors } from "../../diagnostics/syntax-errors.ts";
import type { Frame } from "./frame.ts";
import * as lexicon from "./lexicon.ts";
import { scanPunctuation } from "./punctuation.ts";
import type { Scanner } from "./scanner.ts";
import { checkListEnds, failUnclosed } from "./unclosed.ts";
import { scanWord } from "./words.ts";

export function scanProgram(scanner: Scanner): void {
  if (scanner.text[0] === "\ufeff") scanner.skipComment(1);
  while (skipBlanks(scanner)) scanToken(scanner);
  scanner.terminate(0);
  if (scanner.outerFrame) failUnclosed(scanner, 0);
}

/** Scans code up to and including the token that closes `frame`. */
export function scanUntilClosed(scanner: Scanner, frame: Frame): void {
  let isOpen = true;
  frame.afterClose = () => (isOpen = false);
  while (isOpen) {
    if (!skipBlanks(scanner)) {
      scanner.closeCommands();
      failUnclosed(scanner, 0);
    }
    scanToken(scanner);
  }
}

function scanToken(scanner: Scanner): void {
  if (scanner.frame.content !== "statements" && scanner.output.recent() === " ;") checkListEnds(scanner);
  if (lexicon.isWordStart(scanner.text.charCodeAt(scanner.position))) scanWord(scanner);
  else scanPunctuation(scanner);
}

/** Moves to the next token, ending the statement if a newline does so. Tells whether there is one. */
export function skipBlanks(scanner: Scanner): boolean {
  const { text } = scanner;
  while (scanner.position < text.length) {
    const character = text[scanner.position];
    switch (character) {
      case " ":
      case "\t":
      case "\r":
      case "\f":
      case "\v":
        scanner.position++;
        break;
      case "#":
        scanner.skipComment(scanner.lengthOf(lexicon.comment));
        break;
      case "\n":
        scanNewline(scanner);
        break;
      case "\\":
        scanner.position += (scanner.lengthOf(/\\\r?\n/y) || scanner.unexpected()) - 1;
        scanner.nextLine();
        break;
      case "=":
        if (!skipBlockComment(scanner)) return true;
        break;
      case "_":
        return !takeData(scanner);
      default:
        return character !== "\0" && character !== "\x04" && character !== "\x1a";
    }
  }
  return false;
}

function scanNewline(scanner: Scanner): void {
  const { frame, position } = scanner;
  scanner.nextLine();
  const mayEnd = scanner.afterOperand
    ? frame.ternaries === 0
    : scanner.output.recent() === ":" && labelEndsLine(scanner);
  if (!mayEnd) return;
  for (
    let length;
    (length = scanner.lengthOf(lexicon.commentLine) || scanner.lengthOf(lexicon.blockComment));
  ) {
    scanner.skipComment(length);
  }
  if (scanner.lengthOf(lexicon.continuation)) return;
  const next = scanner.position;
  scanner.position = position;
  scanner.terminate(1);
  scanner.position = next;
}

/** Usually a label's value may be on the next line. */
function labelEndsLine(scanner: Scanner): boolean {
  const { content, closer, inPattern } = scanner.frame;
  if (content === "parameters") return closer === "" && scanner.outerFrame?.content !== "lambda";
  return content === "statements" ? inPattern : scanner.lengthOf(/\s*(?:in|rescue)\s/y) > 0;
}

function skipBlockComment(scanner: Scanner): boolean {
  if (!scanner.lengthOf(/(?<=^\ufeff?|\n)=begin(?!\S)/y)) return false;
  const length = scanner.lengthOf(lexicon.blockComment);
  if (!length) scanner.fail(scanner.span("=begin".length), syntaxErrors.unterminatedBlockComment());
  scanner.skipComment(length);
  return true;
}

function takeData(scanner: Scanner): boolean {
  const length = scanner.lengthOf(/(?<=^|\n)__END__(?:\r?\n|$)/y);
  if (length) scanner.data = scanner.text.slice(scanner.position + length);
  return length > 0;
}
