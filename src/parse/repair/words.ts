// Names are respelled `z`, `Z` or `z:`, so that keywords as names and letters outside ASCII cannot confuse the grammar.
import { scanArgumentsStart } from "./commands.ts";
import { scanKeyword } from "./keywords.ts";
import * as lexicon from "./lexicon.ts";
import type { Scanner } from "./scanner.ts";

/** What follows a name that is probably being assigned. */
const assignmentAhead = /=(?![=~>])|(?:[-+*/%|&^]|\*\*|<<|>>|&&|\|\|)=|[,)][\w @$,()*]{0,200}=(?![=~>])/y;

export function scanWord(scanner: Scanner): void {
  const { text, position, frame } = scanner;
  const length = scanner.lengthOf(lexicon.word);
  const labelLength =
    scanner.allowsLabel && text[position + length] === ":" ? scanner.lengthOf(lexicon.label) : 0;
  if (labelLength > 0) {
    if (frame.content === "parameters" || frame.inPattern) {
      frame.scope.declare(text.slice(position, position + labelLength - 1));
    }
    scanner.take(labelLength - 1, " z");
    return takeLabelColon(scanner);
  }
  const name = text.slice(position, position + length);
  if (scanKeyword(scanner, name)) return;
  if (lexicon.isConstantName(name)) {
    scanner.takeOperand(name.length, " Z");
    return scanArgumentsStart(scanner);
  }
  const isParameter = frame.content === "parameters" && !frame.isAssigning;
  const isBound =
    isParameter ||
    frame.inPattern ||
    frame.clause === "forVariables" ||
    (frame.clause === "values" && scanner.output.recent() === " =>");
  if (frame.inBlockLocals) scanner.blockLocals.add(position);
  scanner.takeOperand(name.length, " z");
  if (isBound || scanner.lengthOf(assignmentAhead, scanner.afterSpaces())) frame.scope.declare(name);
  scanArgumentsStart(scanner, name);
}

export function takeLabelColon(scanner: Scanner): void {
  const { frame } = scanner;
  scanner.take(1, ":");
  frame.allowsCommand = false;
  if (frame.content === "parameters") frame.isAssigning = true;
}

/** The name after `.`, `&.` or `::`, which may be a keyword or an operator. */
export function scanMessage(scanner: Scanner): void {
  const { text, position } = scanner;
  const length = scanner.lengthOf(lexicon.word) || scanner.lengthOf(lexicon.operatorMethod);
  if (length === 0 && text[position] !== "(") scanner.unexpected();
  if (length > 0)
    scanner.takeOperand(
      length,
      lexicon.isConstantName(text.slice(position, position + length)) ? " Z" : " z",
    );
  scanArgumentsStart(scanner);
}
