// Which calls run whenever their file does, with nothing in that file to rescue what they raise.
import { type AnyNode, contains } from "../../analyze/children.ts";
import { forEachDirect } from "../../analyze/exports.ts";
import type { Call, Program } from "../../parse/ast.ts";

function leavesFile(node: AnyNode): boolean {
  if (node.type === "call") return /^(exit!?|abort|raise|fail|throw|exec|loop)$/.test(node.name);
  return node.type === "return" || node.type === "while";
}

function changesRequire(node: AnyNode): boolean {
  if (node.type === "def") return /^require(_relative)?$/.test(node.name);
  return node.type === "global" && ['$"', "$LOADED_FEATURES"].includes(node.name);
}

export function certainCalls(program: Program): Set<Call> {
  const calls = new Set<Call>();
  let isCertain = !contains(program, changesRequire);
  function visit(node: AnyNode): void {
    if (!isCertain) return;
    if (node.type === "sequence") node.statements.forEach(visit);
    else if (node.type === "class" || node.type === "module") visit(node.body);
    else if (node.type === "begin" && node.rescues.length === 0) visit(node.body);
    else {
      if (node.type === "call" && node.name !== "autoload") calls.add(node);
      forEachDirect(node, (part) => (isCertain &&= !leavesFile(part)));
    }
  }
  visit(program.body);
  return calls;
}
