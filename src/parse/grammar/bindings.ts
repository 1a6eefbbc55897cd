// The seam between the parser and tree-sitter's two bindings.
import { TreeCopier } from "./copy-tree.ts";
import { FailureFinder, touchFirstError } from "./failure.ts";
import {
  createNativeParser,
  installedGrammarPath,
  loadWasmLibraryNow,
  type WasmLibrary,
} from "./node-host.ts";
import type { SyntaxNode } from "./syntax-node.ts";
import type { WasmLocations } from "./wasm-locations.ts";

/** The tree, or the offset at which the text stops making sense, or nothing if time ran out. */
export type Binding = (line: string, milliseconds: number) => SyntaxNode | number | undefined;

/**
 * Only a finalizer frees a native tree, and none runs until the event loop turns. So this counts the
 * characters whose trees are still held.
 */
let charactersHeld = 0;
const heldTrees = new FinalizationRegistry<number>((length) => (charactersHeld -= length));

/** Past this, parsing moves to WebAssembly, which is slower to start but can delete its trees. */
const mostCharactersHeld = 200_000;

export function nativeBinding(): Binding | undefined {
  const parser = createNativeParser();
  if (!parser) return undefined;
  const copier = new TreeCopier();
  return (line, milliseconds) => {
    // The binding refuses a text longer than its buffer.
    const options = { bufferSize: line.length + 2 };
    parser.reset();
    parser.setTimeoutMicros(milliseconds * 1000);
    const tree = parser.parse(line, undefined, options);
    if (!tree) return undefined;
    charactersHeld += line.length;
    heldTrees.register(tree, line.length);
    if (!tree.rootNode.hasError) return copier.copy(tree.walk());
    const finder = new FailureFinder();
    tree.edit(touchFirstError(tree.rootNode));
    parser.setLogger((message, { col }) => finder.read(`${message} col:${col}`));
    parser.parse(line, tree, options);
    parser.setLogger(null);
    return finder.offset;
  };
}

export async function loadWasmLibrary({ runtime, grammar }: WasmLocations = {}): Promise<WasmLibrary> {
  const { Edit, Language, Parser } = await import("web-tree-sitter");
  await Parser.init(typeof runtime === "string" ? { locateFile: () => runtime } : { wasmBinary: runtime });
  const language = await Language.load(grammar ?? installedGrammarPath() ?? "tree-sitter-ruby.wasm");
  return { Edit, Parser, language };
}

export function wasmBinding({ Edit, Parser, language }: WasmLibrary): Binding {
  const parser = new Parser();
  parser.setLanguage(language);
  const copier = new TreeCopier();
  return (line, milliseconds) => {
    const deadline = Date.now() + milliseconds;
    const options = { progressCallback: () => Date.now() > deadline };
    parser.reset();
    const tree = parser.parse(line, null, options);
    if (!tree) return undefined;
    const cursor = tree.walk();
    try {
      if (!tree.rootNode.hasError) return copier.copy(cursor);
      const finder = new FailureFinder();
      tree.edit(new Edit(touchFirstError(tree.rootNode)));
      parser.setLogger((message) => finder.read(message));
      parser.parse(line, tree, options)?.delete();
      parser.setLogger(null);
      return finder.offset;
    } finally {
      cursor.delete();
      tree.delete();
    }
  };
}

/** Loads each binding once, when it is first needed. */
class SharedBinding {
  private native: Binding | undefined;
  private wasm: Binding | undefined;

  async load(locations?: WasmLocations): Promise<void> {
    if (!this.loadNative()) this.wasm ??= wasmBinding(await loadWasmLibrary(locations));
  }

  get(): Binding {
    const native = this.loadNative();
    if (native && charactersHeld < mostCharactersHeld) return native;
    const library = this.wasm ? undefined : loadWasmLibraryNow();
    if (library) this.wasm = wasmBinding(library);
    const binding = this.wasm ?? native;
    if (!binding) throw new Error("There is no native tree-sitter here: await loadParser() first.");
    return binding;
  }

  private loadNative(): Binding | undefined {
    return this.wasm ? this.native : (this.native ??= nativeBinding());
  }
}

export const sharedBinding = new SharedBinding();
