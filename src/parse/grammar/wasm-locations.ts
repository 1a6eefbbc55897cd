// It stands alone since it is public, and the parser's own types need Node's.

/** Where a browser finds the two WebAssembly files. Under Node, they are found in their packages. */
export interface WasmLocations {
  /** The URL or the bytes of web-tree-sitter.wasm. */
  runtime?: string | Uint8Array;
  /** The URL or the bytes of tree-sitter-ruby.wasm. */
  grammar?: string | Uint8Array;
}
