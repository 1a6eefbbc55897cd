// The three kinds of module that the plugin gives a bundler:
//   cart.rb             what JavaScript imports: it makes the files loadable, runs one, and has the exports
//   cart.rb?ruby-body   one file's code, which runs only when Ruby loads it
//   the runtime
import nativePaths from "node:path";
import { fileURLToPath } from "node:url";
import { runtimeUrl } from "../installation.ts";

export const pluginName = "rubellite";

export const bodyQuery = "ruby-body";

export const runtimePath = fileURLToPath(runtimeUrl);

/** The module with which JavaScript makes Symbols, and the feature of the runtime that accepts them. */
export const valuesSpecifier = "rubellite/values";

const valuesPath = fileURLToPath(new URL("values.js", runtimeUrl));

/** webpack and esbuild are at their best with modules that have a file. */
export const runtimeQuery = "ruby-runtime";

/** With these, an import asks the bundler for the file's text or address. */
const assetQueries = ["raw", "url", "inline", "worker", "sharedworker"];

export interface RubyId {
  path: string;
  isBody: boolean;
}

export function parseRubyId(id: string): RubyId | undefined {
  const [, path, query] = /^([^\0]*?\.rb)(\?.*)?$/s.exec(id) ?? [];
  const parameters = new URLSearchParams(query);
  if (!path || assetQueries.some((name) => parameters.has(name))) return undefined;
  return { path, isBody: parameters.has(bodyQuery) };
}

/** The Ruby files that JavaScript imports, in a fixed order, and `valuesSpecifier` if it imports that. */
export function importedPaths(ids: Iterable<string>): string[] {
  const paths = [...ids].flatMap((id) => {
    if (id === valuesSpecifier || nativePaths.normalize(id) === valuesPath) return valuesSpecifier;
    const rubyId = parseRubyId(id);
    return rubyId && !rubyId.isBody ? rubyId.path : [];
  });
  return [...new Set(paths)].sort();
}

export function specifierOf(path: string, query: string, importer: string, paths = nativePaths): string {
  const route = paths.relative(paths.dirname(importer), path);
  // No relative path leads from one Windows drive or share to another.
  return `${paths.isAbsolute(route) ? "" : "./"}${route.replaceAll(paths.sep, "/")}?${query}`;
}

export function runtimeFileSpecifier(importer: string): string {
  return specifierOf(runtimePath, runtimeQuery, importer);
}
