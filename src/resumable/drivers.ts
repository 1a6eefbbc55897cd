// For `compile`, which has no linker to ask whether a program keeps anything that resumes code.
import { type AnyNode, contains, staticText } from "../analyze/children.ts";
import type { Translation } from "../translate.ts";

/** `each` is resumed by a JavaScript loop over an exported object. */
const resuming = /^(Fiber|Thread|Timeout|await|(next|peek)(_values)?|(to_)?enum(_for)?|Enumerator)$/;

function mayResume(node: AnyNode): boolean {
  if (node.type === "def") return node.name === "each";
  if (node.type === "symbol") return resuming.test(staticText(node) ?? "next");
  return (node.type === "call" || node.type === "constant") && resuming.test(node.name);
}

/** If this is wrong, the pause raises NotImplementedError. */
export function mentionsDriver({ usage }: Translation): boolean {
  return [...usage.programs.keys()].some((program) => contains(program, mayResume));
}
