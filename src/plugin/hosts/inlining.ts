// The minifier of webpack 5.114 pastes a function that is called once into its caller, and then lets the
// variables of its inner blocks capture the arguments: `for (let n of readers.get(n))`.
import { type FunctionDeclaration, parse } from "acorn";
import { simple } from "acorn-walk";

function isAtRisk({ body }: FunctionDeclaration): boolean {
  let hasInnerVariable = false;
  simple(body, { VariableDeclaration: () => (hasInnerVariable = true) });
  // It pastes no function that has variables of its own.
  return hasInnerVariable && !body.body.some(({ type }) => type === "VariableDeclaration");
}

/** A mention of `arguments` keeps a function where it is, and is itself minified away. */
export function preventInlining(code: string): string {
  const { body } = parse(code, { ecmaVersion: "latest", sourceType: "module" });
  const bodyStarts = body.flatMap((node) =>
    node.type === "FunctionDeclaration" && isAtRisk(node) ? [node.body.start + 1] : [],
  );
  return [0, ...bodyStarts]
    .map((start, index) => code.slice(start, bodyStarts[index]))
    .join(" void arguments;");
}
