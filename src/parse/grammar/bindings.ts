// The seam between the parser and tree-sitter's two bindings.
import { TreeCopier } from "./copy-tree.ts";
import { createNativeParser, installedGrammarPath } from "./node-host.ts";
import type { SyntaxTree } from "./syntax-node.ts";

/** Parses text that stands at `offset` in its source. Gives nothing if that takes over `milliseconds`. */
export type Binding = (text: string, offset: number, milliseconds: number) => SyntaxTree | undefined;

/** Where a browser finds the two WebAssembly files. Under Node, they are found in their packages. */
export interface WasmLocations {
  /** The URL of web-tree-sitter.wasm. */
  runtime?: string;
  /** The URL or the bytes of tree-sitter-ruby.wasm. */
  grammar?: string | Uint8Array;
}

export function nativeBinding(): Binding | undefined {
  const parser = createNativeParser();
  if (!parser) return undefined;
  const copier = new TreeCopier();
  return (text, offset, milliseconds) => {
    parser.setTimeoutMicros(milliseconds * 1000);
    // The binding refuses a text longer than its buffer.
    const tree = parser.parse(text, undefined, { bufferSize: text.length + 2 });
    if (tree) return copier.copy(tree.walk(), tree.rootNode.hasError, offset);
    parser.reset();
    return undefined;
  };
}

export async function wasmBinding({ runtime, grammar }: WasmLocations = {}): Promise<Binding> {
  const { Language, Parser } = await import("web-tree-sitter");
  await Parser.init(runtime === undefined ? undefined : { locateFile: () => runtime });
  const parser = new Parser();
  parser.setLanguage(await Language.load(grammar ?? installedGrammarPath() ?? "tree-sitter-ruby.wasm"));
  const copier = new TreeCopier();
  return (text, offset, milliseconds) => {
    const deadline = Date.now() + milliseconds;
    const tree = parser.parse(text, null, { progressCallback: () => Date.now() > deadline });
    if (!tree) {
      parser.reset();
      return undefined;
    }
    const cursor = tree.walk();
    const copy = copier.copy(cursor, tree.rootNode.hasError, offset);
    cursor.delete();
    tree.delete();
    return copy;
  };
}

/** Loads a binding once, when it is first needed. */
class SharedBinding {
  private binding: Binding | undefined;

  async load(locations?: WasmLocations): Promise<void> {
    this.binding ??= nativeBinding() ?? (await wasmBinding(locations));
  }

  get(): Binding {
    this.binding ??= nativeBinding();
    if (!this.binding) throw new Error("There is no native tree-sitter here: await loadParser() first.");
    return this.binding;
  }
}

export const sharedBinding = new SharedBinding();
