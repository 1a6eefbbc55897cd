// Calls without parentheses. The grammar cannot tell `name -1` from `local -1` and refuses some commands
// outright, so it is given every one with its parentheses written out.
import { syntaxErrors } from "../../diagnostics/syntax-errors.ts";
import * as lexicon from "./lexicon.ts";
import type { Scanner } from "./scanner.ts";

const continuingKeywords = new Set(
  "do if unless while until rescue and or then end else elsif when in ensure".split(" "),
);

const neverStartsArgument = new Set(",.)]}=|;#\n");
const certainStart = /["'`@$~\d]|!(?![=~])|->/y;
/** After a method's name and a space, these begin an argument. After a variable, they are operators. */
const spacedStart = /\[|(?:[-+/%]|\*\*|\*(?!\*)|&(?![&.])|::)[^\s=]/y;
const operandOnlyStart = /[-+*/%[({]|&(?![&.])|::|\.\.|<</y;

function startsOnlyAnOperand(scanner: Scanner, position: number): boolean {
  const { text, frame } = scanner;
  if (text[position] === ":") return frame.ternaries === 0 && scanner.lengthOf(/:[^\s:#]/y, position) > 0;
  if (!lexicon.isWordStart(text.charCodeAt(position))) return scanner.lengthOf(certainStart, position) > 0;
  const next = text.slice(position, position + scanner.lengthOf(lexicon.word, position));
  return !continuingKeywords.has(next) || scanner.lengthOf(lexicon.label, position) > 0;
}

/** Whether a keyword such as `return`, which may stand alone, is followed by a value. */
export function isValueNext(scanner: Scanner): boolean {
  const position = scanner.afterSpaces();
  return (
    startsOnlyAnOperand(scanner, position) ||
    scanner.lengthOf(operandOnlyStart, position) > 0 ||
    scanner.lengthOf(lexicon.characterStart, position) > 0
  );
}

/** Opens the arguments, if any, of the name just taken. `bareName` is given if it could be a local. */
export function scanArgumentsStart(scanner: Scanner, bareName?: string): void {
  const { text, frame } = scanner;
  if (text[scanner.position] === "(") {
    markAsCall(scanner);
    scanner.take(1, "(", true);
    scanner.open(frame.inPattern ? "list" : "arguments", ")").inPattern = frame.inPattern;
  } else if (!frame.inPattern && frame.clause !== "moduleName" && isArgumentNext(scanner, bareName)) {
    if (!frame.allowsCommand) scanner.fail(scanner.output.lastSpan, syntaxErrors.commandNeedsParentheses());
    markAsCall(scanner);
    scanner.openImplied("command");
  }
}

function isArgumentNext(scanner: Scanner, bareName: string | undefined): boolean {
  const position = scanner.afterSpaces();
  if (neverStartsArgument.has(scanner.text[position] ?? "\n")) return false;
  if (scanner.text[position] === "(" || startsOnlyAnOperand(scanner, position)) return true;
  const isAmbiguous =
    scanner.lengthOf(lexicon.characterStart, position) > 0 ||
    (position > scanner.position &&
      scanner.lengthOf(spacedStart, position) + scanner.lengthOf(lexicon.heredocOpener, position) > 0);
  return isAmbiguous && (bareName === undefined || !guessIsLocal(scanner, bareName));
}

function guessIsLocal(scanner: Scanner, name: string): boolean {
  if (lexicon.isNumberedParameter(name)) return true;
  const { start } = scanner.output.lastSpan;
  const isLocal =
    scanner.corrections.get(start) ?? (scanner.frame.scope.sees(name) || !scanner.frame.allowsCommand);
  scanner.guesses.set(start, isLocal);
  return isLocal;
}

/** The grammar takes `A::B` for a constant even when arguments follow. */
function markAsCall({ output, frame }: Scanner): void {
  if (!frame.inPattern && output.recent() === " Z" && output.recent(2) === "::") output.respell(2, ".");
}
