// The public API. docs/cli.md describes it.
export { compile, type CompileOptions, type CompileResult } from "./compile.ts";
export { CompileError } from "./diagnostics/compile-error.ts";
export type { SourceMap } from "./emit/source-map-type.ts";
export { loadParser } from "./parse/index.ts";
