import grammar from "tree-sitter-ruby/tree-sitter-ruby.wasm?url";
import runtime from "web-tree-sitter/web-tree-sitter.wasm?url";
import { loadParser } from "../../index.ts";

export function loadBrowserParser(): Promise<void> {
  return loadParser({ runtime, grammar });
}
