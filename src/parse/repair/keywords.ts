import { syntaxErrors } from "../../diagnostics/syntax-errors.ts";
import { Scope } from "../scope.ts";
import { closeBracket, openBlock } from "./brackets.ts";
import { skipBlanks } from "./code.ts";
import { isValueNext, scanArgumentsStart } from "./commands.ts";
import { scanAlias, scanMethodHeader, scanUndef } from "./definitions.ts";
import type { Scanner } from "./scanner.ts";

const lowercaseModuleName = /[a-z_]\w*(?=[ \t]*(?:[\r\n;#]|< |$))/y;

/** Tells whether the word was a keyword. */
export function scanKeyword(scanner: Scanner, word: string): boolean {
  const { length } = word;
  switch (word) {
    case "nil":
    case "true":
    case "false":
    case "self":
    case "__FILE__":
    case "__LINE__":
    case "__ENCODING__":
      scanner.takeOperand(length, word === "nil" && scanner.output.recent() === " **" ? " nil" : " self");
      break;
    case "redo":
    case "retry":
    case "BEGIN":
    case "END":
      scanner.takeOperand(length, ` ${word}`);
      break;
    case "yield":
    case "super":
      scanner.takeOperand(length, ` ${word}`);
      scanArgumentsStart(scanner);
      break;
    case "return":
    case "break":
    case "next":
      scanJump(scanner, word);
      break;
    case "not":
    case "defined?":
      scanPrefixKeyword(scanner, word);
      break;
    case "if":
    case "unless":
    case "while":
    case "until":
      scanConditional(scanner, word);
      break;
    case "and":
    case "or":
    case "then":
    case "else":
    case "elsif":
    case "ensure":
      takeSeparator(scanner, word);
      break;
    case "when":
      startValues(scanner, word);
      break;
    case "rescue":
      scanRescue(scanner);
      break;
    case "in":
      scanIn(scanner);
      break;
    case "begin":
    case "case":
    case "for":
      scanner.take(length, ` ${word}`);
      scanner.open("statements", "end").clause =
        word === "case" ? "caseSubject" : word === "for" ? "forVariables" : undefined;
      break;
    case "class":
    case "module":
      scanModuleHeader(scanner, word);
      break;
    case "def":
      scanMethodHeader(scanner);
      break;
    case "alias":
    case "undef":
      if (scanner.frame.content !== "statements" || !scanner.frame.allowsCommand) scanner.unexpected(length);
      (word === "alias" ? scanAlias : scanUndef)(scanner);
      break;
    case "do":
      scanDo(scanner);
      break;
    case "end":
      closeBracket(scanner, word);
      break;
    default:
      return false;
  }
  return true;
}

/** A keyword that binds more loosely than a command's arguments. */
function takeSeparator(scanner: Scanner, word: string): void {
  scanner.closeCommands();
  if (scanner.frame.content !== "statements") scanner.unexpected(word.length);
  scanner.take(word.length, ` ${word}`);
  scanner.frame.startExpression();
}

function startValues(scanner: Scanner, word: string): void {
  takeSeparator(scanner, word);
  scanner.frame.clause = "values";
  scanner.frame.allowsCommand = false;
}

function scanJump(scanner: Scanner, word: string): void {
  scanner.takeOperand(word.length, ` ${word}`);
  if (!isValueNext(scanner)) return;
  if (!scanner.frame.allowsCommand) scanner.unexpected();
  scanner.openImplied("jump");
}

function scanPrefixKeyword(scanner: Scanner, word: string): void {
  const { text, frame } = scanner;
  const hasParentheses = text[scanner.position + word.length] === "(";
  if (word === "not" && !hasParentheses && !frame.allowsCommand) scanner.unexpected(word.length);
  scanner.take(word.length, ` ${word}`);
  // After a space, the parentheses only begin the operand. The conversion drops the inserted operator.
  if (!hasParentheses && text[scanner.afterSpaces()] === "(") scanner.output.insert(" ~");
}

function scanConditional(scanner: Scanner, word: string): void {
  if (scanner.afterOperand) return takeSeparator(scanner, word);
  scanner.take(word.length, ` ${word}`);
  scanner.open("statements", "end").clause =
    word === "while" || word === "until" ? "loopCondition" : undefined;
}

function scanRescue(scanner: Scanner): void {
  const word = "rescue";
  if (!scanner.afterOperand) {
    startValues(scanner, word);
    scanner.afterOperand = !isValueNext(scanner);
  } else if (scanner.frame.isAssigning && scanner.frame.content !== "statements") {
    // In `puts a = b rescue c`, it guards only the assigned value.
    scanner.take(word.length, ` ${word}`);
    scanner.frame.isAssigning = false;
  } else {
    scanner.closeCommands();
    const { allowsCommandAfterRescue } = scanner.frame;
    takeSeparator(scanner, word);
    scanner.frame.allowsCommand = allowsCommandAfterRescue;
  }
}

function scanIn(scanner: Scanner): void {
  scanner.closeCommands();
  const { frame } = scanner;
  const isLoop = frame.clause === "forVariables";
  if (frame.clause === "caseSubject") scanner.terminate(0);
  scanner.take("in".length, " in", !isLoop);
  frame.startExpression();
  if (isLoop) frame.clause = "loopCondition";
  else frame.inPattern = true;
}

function scanModuleHeader(scanner: Scanner, word: string): void {
  scanner.take(word.length, ` ${word}`);
  const frame = scanner.open("statements", "end", new Scope("module"));
  skipBlanks(scanner);
  if (scanner.text.startsWith("<<", scanner.position)) scanner.take(2, " <<");
  else frame.clause = "moduleName";
  const length = frame.clause ? scanner.lengthOf(lowercaseModuleName) : 0;
  if (length > 0) scanner.fail(scanner.span(length), syntaxErrors.lowercaseModuleName());
}

/** `do` belongs to a lambda that waits for its body, else to the loop, else to the outermost command. */
function scanDo(scanner: Scanner): void {
  while (scanner.frame.content === "command") scanner.closeImplied();
  if (scanner.frame.clause === "loopCondition") scanner.terminate("do".length);
  else openBlock(scanner, "do", "end");
}
