import { Scope } from "../scope.ts";
import { scanUntilClosed, skipBlanks } from "./code.ts";
import * as lexicon from "./lexicon.ts";
import { scanSymbol, scanPercentLiteral } from "./quoted.ts";
import type { Scanner } from "./scanner.ts";

export function scanMethodHeader(scanner: Scanner): void {
  scanner.take("def".length, " def");
  const frame = scanner.open("statements", "end");
  skipBlanks(scanner);
  if (scanSingleton(scanner)) {
    scanner.position = scanner.afterSpaces();
    scanner.take(scanner.lengthOf(/\.|::/y) || scanner.unexpected(), ".");
    skipBlanks(scanner);
  }
  scanner.takeOperand(scanner.lengthOf(lexicon.methodName) || scanner.unexpected(), " z");
  frame.scope = new Scope("method");
  scanner.position = scanner.afterSpaces();
  const next = scanner.text[scanner.position];
  if (next === "=") startBody(scanner);
  else if (next === "(") {
    scanner.take(1, "(", true);
    scanner.open("parameters", ")").afterClose = () => startBody(scanner);
  } else if (!"\n;#".includes(next)) scanner.openImplied("parameters");
}

function scanSingleton(scanner: Scanner): boolean {
  const { text, position } = scanner;
  if (text[position] === "(") {
    scanner.take(1, " (");
    scanUntilClosed(scanner, scanner.open("statements", ")"));
    return true;
  }
  const name = text.slice(position, position + scanner.lengthOf(lexicon.singletonName));
  if (name === "") return false;
  if (/^(?:self|nil|true|false)$/.test(name)) scanner.take(name.length, " self");
  else scanner.take(name.length, /^[@$]/.test(name) ? " @z" : lexicon.isConstantName(name) ? " Z" : " z");
  return true;
}

function startBody(scanner: Scanner): void {
  const gap = scanner.lengthOf(/(?:\s|\\\n)*=(?!begin\b)/y);
  if (gap === 0) return scanner.terminate(0);
  scanner.position += gap - 1;
  // An endless method has no `end`, and its body reads like an assigned value.
  scanner.close();
  scanner.take(1, " =");
  scanner.frame.isAssigning = true;
}

export function scanAlias(scanner: Scanner): void {
  scanner.take("alias".length, " alias");
  scanMethodReference(scanner);
  scanner.afterOperand = false;
  scanMethodReference(scanner);
}

export function scanUndef(scanner: Scanner): void {
  scanner.take("undef".length, " undef");
  for (;;) {
    scanMethodReference(scanner);
    scanner.position = scanner.afterSpaces();
    if (scanner.text[scanner.position] !== ",") return;
    scanner.take(1, ",");
  }
}

function scanMethodReference(scanner: Scanner): void {
  skipBlanks(scanner);
  const first = scanner.text[scanner.position];
  if (first === ":") scanSymbol(scanner);
  else if (scanner.lengthOf(/%s[^\w\s]/y)) scanPercentLiteral(scanner);
  else if (first === "$")
    scanner.takeOperand(scanner.lengthOf(lexicon.variable) || scanner.unexpected(), " @z");
  else scanner.takeOperand(scanner.lengthOf(lexicon.methodName) || scanner.unexpected(), " z");
}
