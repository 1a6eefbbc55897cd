import { Scope } from "../scope.ts";
import { skipBlanks } from "./code.ts";
import { markAsCall } from "./commands.ts";
import * as lexicon from "./lexicon.ts";
import type { Scanner } from "./scanner.ts";
import { failUnclosed } from "./unclosed.ts";

/** A parenthesis that does not hold a call's arguments. */
export function openParenthesis(scanner: Scanner): void {
  const { frame, output } = scanner;
  if (scanner.afterOperand) scanner.unexpected();
  const isPattern = frame.clause === "pattern" && output.recent() !== " ^ ";
  const beginsCommand = frame.content === "command" && output.recent() === "(";
  scanner.take(1, " (");
  if (isPattern) scanner.open("list", ")").clause = "pattern";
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
  const isPattern = scanner.frame.clause === "pattern";
  const isIndex = scanner.afterOperand;
  scanner.take(1, isIndex ? "[" : " [", true);
  scanner.open(isIndex && !isPattern ? "arguments" : "list", "]").clause = isPattern ? "pattern" : undefined;
}

export function openBrace(scanner: Scanner): void {
  const endsParameters = scanner.output.recent() === ":" && inBareLambdaParameters(scanner);
  if (scanner.afterOperand || endsParameters) return openBlock(scanner, "{", "}");
  const isPattern = scanner.frame.clause === "pattern";
  scanner.take(1, " {", true);
  scanner.open("list", "}").clause = isPattern ? "pattern" : undefined;
}

function inBareLambdaParameters({ frame, outerFrame }: Scanner): boolean {
  return frame.content === "parameters" && frame.closer === "" && outerFrame?.content === "lambda";
}

export function scanLambdaHeader(scanner: Scanner): void {
  scanner.takeOperand(2, " ->");
  scanner.open("lambda", "", new Scope("block", scanner.frame.scope));
  scanner.position += scanner.lengthOf(lexicon.spaces);
  if (scanner.text[scanner.position] === "(") {
    scanner.take(1, "(", true);
    scanner.open("parameters", ")");
  } else if (!scanner.lengthOf(/\{|do\b/y)) scanner.openImplied("parameters");
}

export function openBlock(scanner: Scanner, opener: string, closer: string): void {
  if (inBareLambdaParameters(scanner)) scanner.closeImplied();
  const { content, scope } = scanner.frame;
  if (content === "lambda") scanner.close();
  markAsCall(scanner);
  scanner.take(opener.length, ` ${opener}`);
  scanner.open("statements", closer, new Scope("block", scope));
  if (skipBlanks(scanner) && scanner.text[scanner.position] === "|") {
    scanner.take(1, " |", true);
    scanner.open("parameters", "|").afterClose = () => (scanner.afterOperand = false);
  }
}

export function closeBracket(scanner: Scanner, closer: string): void {
  const { output, text } = scanner;
  scanner.closeCommands();
  const { frame } = scanner;
  if (frame.closer !== closer) failUnclosed(scanner, closer.length);
  const isInterpolation = text[frame.opener.start] === "#";
  if (closer === "end") scanner.closed.push({ frame, closerStart: scanner.position });
  else if (
    output.recent() === " ;" &&
    (frame.content === "statements" || text[output.lastSpan.start] === "\n")
  ) {
    output.removeLast();
  }
  scanner.takeOperand(closer.length, closer === ")" || isInterpolation ? closer : ` ${closer}`);
  scanner.close();
}
