// The only file of the parser that touches Node. It imports nothing of Node's, so browsers can bundle it.
import type NativeParser from "tree-sitter";
import type * as WebTreeSitter from "web-tree-sitter";

/** tree-sitter's WebAssembly binding, once it has started, and Ruby's grammar for it. */
export interface WasmLibrary extends Pick<typeof WebTreeSitter, "Edit" | "Parser"> {
  language: WebTreeSitter.Language;
}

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

/** The package carries a copy, since tree-sitter-ruby cannot be installed everywhere. */
export function installedGrammarPath(): string | undefined {
  return nodeRequire()?.resolve("rubellite/tree-sitter-ruby.wasm");
}

/**
 * A `require` in a running program cannot wait, and web-tree-sitter starts through promises. A context
 * with a queue of its own settles those before it returns. Nothing in a browser.
 */
export function loadWasmLibraryNow(): WasmLibrary | undefined {
  const load = nodeRequire();
  if (!load) return undefined;
  const { readFileSync } = load("node:fs") as typeof import("node:fs");
  const { runInNewContext } = load("node:vm") as typeof import("node:vm");
  const compiled = (path: string): WebAssembly.Module => new WebAssembly.Module(readFileSync(path));
  const engine = compiled(load.resolve("web-tree-sitter/web-tree-sitter.wasm"));
  const options = {
    instantiateWasm: (imports: WebAssembly.Imports, receive: (...made: object[]) => void) =>
      receive(new WebAssembly.Instance(engine, imports), engine),
  };
  const started: { library?: typeof WebTreeSitter } = {};
  const start = `(function (module) {${readFileSync(load.resolve("web-tree-sitter"), "utf8")}
    module.exports.Parser.init(options).then(() => (started.library = module.exports));
  })({})`;
  runInNewContext(
    start,
    { console, TextDecoder, WebAssembly, options, started },
    { filename: "web-tree-sitter", microtaskMode: "afterEvaluate" },
  );
  if (!started.library) return undefined;
  const { Edit, Language, Parser } = started.library;
  return { Edit, Parser, language: Language.loadSync(compiled(installedGrammarPath()!)) };
}
