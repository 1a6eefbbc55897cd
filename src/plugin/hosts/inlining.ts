// The minifier of webpack 5.114 pastes a function that is called once into its caller, and then lets that
// function's variables capture the caller's: `for (let n of readers.get(n))`.
import { parse } from "acorn";

/** A mention of `arguments` keeps a function where it is, and is itself minified away. */
export function preventInlining(code: string): string {
  const { body } = parse(code, { ecmaVersion: "latest", sourceType: "module" });
  const bodyStarts = body.flatMap((node) =>
    node.type === "FunctionDeclaration" ? [node.body.start + 1] : [],
  );
  return [0, ...bodyStarts]
    .map((start, index) => code.slice(start, bodyStarts[index]))
    .join(" void arguments;");
}
