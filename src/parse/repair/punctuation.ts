// Binary operators are respelled with a space on both sides, and every simple literal as `:z`.
import { closeBracket, openBrace, openParenthesis, openSquareBracket, scanLambdaHeader } from "./brackets.ts";
import { skipBlanks } from "./code.ts";
import type { Frame } from "./frame.ts";
import * as lexicon from "./lexicon.ts";
import { scanCharacter, scanHeredoc, scanPercentLiteral, scanQuotes, scanSymbol } from "./quoted.ts";
import type { Scanner } from "./scanner.ts";
import { scanMessage } from "./words.ts";

const dot = /&?\.(?!\.)|::/y;
const assignmentOperator = /(?:[-+*/%|&^]|\*\*|<<|>>|&&|\|\|)?=(?![=~>])|(?:[-+*/%|&^]|\*\*|<<|>>|&&|\|\|)=/y;
const binaryOperator = /\.\.\.?|\*\*|<=>|===?|=[~>]|![=~]|<<|>>|[<>]=|&&|\|\||[-+*/%&|^<>?:]/y;

const operatorAfterEndlessRange = /[ \t]*(?:&&|[|=>]|![=~]|<=|(?:[?:]|<+)\s)/y;

export function scanPunctuation(scanner: Scanner): void {
  const character = scanner.text[scanner.position];
  if (scanner.frame.inBlockLocals && !",|)".includes(character)) scanner.unexpected();
  switch (character) {
    case "(":
      return openParenthesis(scanner);
    case "[":
      return openSquareBracket(scanner);
    case "{":
      return openBrace(scanner);
    case ")":
    case "]":
    case "}":
      return closeBracket(scanner, character);
    case ",":
      return scanComma(scanner);
    case ";":
      return scanSemicolon(scanner);
    case '"':
    case "'":
    case "`":
      return scanQuotes(scanner);
    case "@":
    case "$":
      return scanner.takeOperand(scanner.lengthOf(lexicon.variable) || scanner.unexpected(), " @z");
  }
  if (character === "|" && scanner.frame.closer === "|") closeBracket(scanner, character);
  else if (scanner.afterOperand || character === "=") scanInfix(scanner);
  else scanPrefix(scanner, character);
}

function scanComma(scanner: Scanner): void {
  const { frame } = scanner;
  scanner.take(1, ",", true);
  frame.allowsCommand = false;
  if (frame.content !== "statements") frame.isAssigning = false;
}

/** The grammar has no `;` in a lambda's parameters, so block-local variables are given as parameters. */
function scanSemicolon(scanner: Scanner): void {
  const { frame, output } = scanner;
  if (frame.content !== "parameters" || frame.closer === "") return scanner.terminate(1);
  if (output.recent() === " ;") output.removeLast();
  if (["(", " |", ","].includes(output.recent())) scanner.position++;
  else scanner.take(1, ",");
  frame.inBlockLocals = true;
  frame.isAssigning = false;
}

function scanInfix(scanner: Scanner): void {
  const { frame, text, position } = scanner;
  const dotLength = scanner.lengthOf(dot);
  if (dotLength > 0) {
    scanner.take(dotLength, text[position] === ":" ? "::" : ".");
    skipBlanks(scanner);
    return scanMessage(scanner);
  }
  const assignmentLength = scanner.lengthOf(assignmentOperator);
  if (assignmentLength > 0) return takeAssignment(scanner, assignmentLength);
  const operator = text.slice(
    position,
    position + (scanner.lengthOf(binaryOperator) || scanner.unexpected()),
  );
  if (operator === "?") frame.ternaries++;
  if (operator === ":" && frame.ternaries-- === 0) scanner.unexpected();
  const startsPattern = operator === "=>" && frame.content === "statements" && frame.clause !== "values";
  // Where no range can stand, the grammar would read `a ... b` as a call of `..` on `a`.
  const spelling = operator === "=>" ? arrowSpelling(frame) : ` ${operator === "..." ? ".." : operator} `;
  scanner.take(operator.length, spelling, startsPattern);
  if (operator[0] === ".") scanner.afterOperand = scanner.lengthOf(operatorAfterEndlessRange) > 0;
  frame.allowsCommand = frame.clause === "moduleName";
  if (frame.clause === "moduleName") frame.clause = undefined;
  frame.inPattern ||= startsPattern;
}

/** Among arguments, the grammar would read `!a => b` as a match. `regroup` makes a pair of the `and`. */
function arrowSpelling({ content, closer, inPattern }: Frame): string {
  return content === "statements" || closer === "}" || inPattern ? " =>" : " and";
}

/**
 * Only a statement's first `=` can have a list on either side. The grammar allows lists anywhere, which
 * misreads `a = b = 1, 2`, so every other `=` is given as an operator assignment.
 */
function takeAssignment(scanner: Scanner, length: number): void {
  const { frame } = scanner;
  const isStatement = frame.content === "statements" && frame.clause !== "values";
  const isFirst = length === 1 && !frame.isAssigning && (isStatement || frame.content === "parameters");
  scanner.take(length, isFirst ? " =" : " +=");
  if (!frame.isAssigning) frame.allowsCommandAfterRescue = !frame.allowsCommand;
  frame.isAssigning = true;
  if (isFirst && isStatement) frame.allowsCommand = true;
}

function scanPrefix(scanner: Scanner, character: string): void {
  const { frame, text, position } = scanner;
  const numberLength = scanner.lengthOf(lexicon.number);
  // `-2 ** 2` is `-(2 ** 2)`.
  const isNegatedPower = character === "-" && scanner.lengthOf(/[ \t]*\*\*/y, position + numberLength) > 0;
  if (numberLength > 0 && !isNegatedPower) return scanner.takeOperand(numberLength, " :z");
  switch (character) {
    case "/":
      return scanQuotes(scanner);
    case "%":
      return scanPercentLiteral(scanner);
    case "<":
      return scanHeredoc(scanner);
    case "?":
      return scanCharacter(scanner);
    case "!":
      return scanner.take(1, " !");
    case ":":
      return text[position + 1] === ":" ? scanner.take(2, " ::") : scanSymbol(scanner);
  }
  if (text.startsWith("->", position)) return scanLambdaHeader(scanner);
  const operator = text.slice(
    position,
    position + (scanner.lengthOf(/\.\.\.?|\*\*?|&(?![&.])|[-+~^]/y) || scanner.unexpected()),
  );
  // The grammar gives `+` the precedence of `-`; in Ruby it has that of `~`.
  scanner.take(operator.length, operator === "+" ? " ~" : operator === "^" ? " ^ " : ` ${operator}`);
  frame.allowsCommand = false;
  scanner.afterOperand = operator === "..." && frame.content === "parameters" && !frame.isAssigning;
}
