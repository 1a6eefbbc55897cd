// `JS.import` under `run`, where a file is compiled in the middle of a `require` and so cannot wait.
import { Module } from "node:module";
import { resolve } from "node:path";
import { UsageError } from "./options.ts";

/** What Node's `require` does with an ES module. Its types leave this out. */
type Compiling = Module & { _compile(code: string, filename: string, format: "module"): void };

/** The namespace that `import * as namespace from specifier` would give in `importer`. */
export function importNow(specifier: string, importer: string): unknown {
  if (!process.features.require_module)
    throw new UsageError("JS.import needs Node 20.19, 22.12 or later under `run`; `build` works with any");
  // Going through a module of our own gets the "import" conditions of a package, and Node's view of CommonJS.
  const filename = `${resolve(importer)}.${crypto.randomUUID()}.mjs`;
  const module = new Module(filename) as Compiling;
  try {
    module._compile(`export * as namespace from ${JSON.stringify(specifier)};`, filename, "module");
  } catch (error) {
    if ((error as NodeJS.ErrnoException)?.code !== "ERR_MODULE_NOT_FOUND") throw error;
    throw new UsageError((error as Error).message.replace(filename, importer));
  }
  return module.exports.namespace;
}
