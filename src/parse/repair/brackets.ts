import { Scope } from "../scope.ts";
import { skipBlanks } from "./code.ts";
import type { Scanner } from "./scanner.ts";
import { failStray, failUnclosed } from "./unclosed.ts";

/** The spellings of the operators that cannot stand last. */
const needsOperand = /^ ?(?:[^.\s]+ |\+?=|=>|[-~!]|and|or|not|if|unless|while|until)$/;

/** A parenthesis that does not hold a call's arguments. */
export function openParenthesis(scanner: Scanner): void {
  const { frame, output } = scanner;
  if (scanner.afterOperand) scanner.unexpected();
  const isPattern = frame.inPattern && output.recent() !== " ^ ";
  const beginsCommand = frame.content === "command" && output.recent() === "(";
  scanner.take(1, " (");
  if (isPattern) scanner.open("list", ")").inPattern = true;
  else if (frame.content === "parameters" && !frame.isAssigning) scanner.open("parameters", ")");
  else if (!beginsCommand) scanner.open("statements", ")");
  else {
    // In `name (1) { }`, the block goes to the command.
    scanner.open("statements", ")").afterClose = () => {
      if (scanner.lengthOf(/[ \t]*\{/y)) scanner.closeImplied();
    };
  }
}

export function openSquareBracket(scanner: Scanner): void {
  const { inPattern } = scanner.frame;
  const isIndex = scanner.afterOperand;
  scanner.take(1, isIndex ? "[" : " [", true);
  scanner.open(isIndex && !inPattern ? "arguments" : "list", "]").inPattern = inPattern;
}

export function openBrace(scanner: Scanner): void {
  // In `-> * {}` and `-> key: {}` it begins the body, but not in `-> a = {} {}`.
  const endsParameters =
    inBareLambdaParameters(scanner) && (!scanner.frame.isAssigning || scanner.output.recent() === ":");
  if (scanner.afterOperand || endsParameters) return openBlock(scanner, "{", "}");
  const { inPattern } = scanner.frame;
  scanner.take(1, " {", true);
  scanner.open("list", "}").inPattern = inPattern;
}

function inBareLambdaParameters({ frame, outerFrame }: Scanner): boolean {
  return frame.content === "parameters" && frame.closer === "" && outerFrame?.content === "lambda";
}

export function scanLambdaHeader(scanner: Scanner): void {
  scanner.takeOperand(2, " ->");
  scanner.open("lambda", "", new Scope("block", scanner.frame.scope));
  scanner.position = scanner.afterSpaces();
  if (scanner.text[scanner.position] === "(") {
    scanner.take(1, "(", true);
    scanner.open("parameters", ")");
  } else if (!scanner.lengthOf(/\{|do\b/y)) scanner.openImplied("parameters");
}

export function openBlock(scanner: Scanner, opener: string, closer: string): void {
  if (inBareLambdaParameters(scanner)) scanner.closeImplied();
  const { content, scope } = scanner.frame;
  if (content === "lambda") scanner.close();

  scanner.take(opener.length, ` ${opener}`);
  scanner.open("statements", closer, new Scope("block", scope));
  if (skipBlanks(scanner) && scanner.text[scanner.position] === "|") {
    scanner.take(1, " |", true);
    scanner.open("parameters", "|").afterClose = () => (scanner.afterOperand = false);
  } else {
    // Without this, the grammar takes `name { a => b }` for a call with a hash.
    scanner.terminate(0);
  }
}

export function closeBracket(scanner: Scanner, closer: string): void {
  const { output, text } = scanner;
  scanner.closeCommands();
  const { frame } = scanner;
  if (frame.closer !== closer) {
    if (scanner.outerFrameAwaits(closer)) failUnclosed(scanner, closer.length);
    failStray(scanner, closer);
  }
  // The grammar would take this `end` for the missing operand, and fail only at the end of the file.
  if (closer === "end" && !scanner.afterOperand && needsOperand.test(output.recent()))
    scanner.unexpected(closer.length);
  const isInterpolation = text[frame.opener.start] === "#";
  if (closer === "end") scanner.closed.push({ frame, closerStart: scanner.position });
  else if (output.recent() === " ;" && text[output.lastSpan.start] === "\n") output.removeLast();
  scanner.takeOperand(closer.length, closer === ")" || isInterpolation ? closer : ` ${closer}`);
  scanner.close();
}
