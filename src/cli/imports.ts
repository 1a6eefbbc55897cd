// `JS.import` under `run`, where a file is compiled in the middle of a `require` and so cannot wait.
import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { fileURLToPath, pathToFileURL } from "node:url";
import { types } from "node:util";
import { UsageError } from "./options.ts";

const load = createRequire(import.meta.url);

/** Resolves as `import` does, with a package's "import" conditions. */
function locate(specifier: string, importer: string): string {
  const { resolve } = load("import-meta-resolve") as typeof import("import-meta-resolve");
  let url: string;
  try {
    url = resolve(specifier, pathToFileURL(importer).href);
  } catch (error) {
    throw new UsageError((error as Error).message);
  }
  if (!url.startsWith("file:")) return url;
  const path = fileURLToPath(url);
  if (!existsSync(path)) throw new UsageError(`Cannot find module '${path}' imported from ${importer}`);
  return path;
}

/** The namespace that `import * as namespace from specifier` would give in `importer`. */
export function importNow(specifier: string, importer: string): unknown {
  const loaded: unknown = load(locate(specifier, importer));
  // Any other module is its own default export.
  return types.isModuleNamespaceObject(loaded)
    ? loaded
    : Object.assign(Object.create(null), Object(loaded), { default: loaded });
}
