// The only file of the parser that touches Node. It imports nothing of Node's, so browsers can bundle it.
import type NativeParser from "tree-sitter";

let providedRequire: NodeJS.Require | undefined;

/** Node has no `process.getBuiltinModule` before 20.16; there the caller hands in a `require`. */
export function provideRequire(load: NodeJS.Require): void {
  providedRequire = load;
}

function nodeRequire(): NodeJS.Require | undefined {
  return (
    providedRequire ?? globalThis.process?.getBuiltinModule?.("node:module").createRequire(import.meta.url)
  );
}

/** Nothing in a browser, or on a platform for which tree-sitter has no binary. */
export function createNativeParser(): NativeParser | undefined {
  const load = nodeRequire();
  if (!load) return undefined;
  try {
    const parser = new (load("tree-sitter") as typeof NativeParser)();
    parser.setLanguage(load("tree-sitter-ruby"));
    return parser;
  } catch {
    return undefined;
  }
}

export function installedGrammarPath(): string | undefined {
  return nodeRequire()?.resolve("tree-sitter-ruby/tree-sitter-ruby.wasm");
}
