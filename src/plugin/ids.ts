// The three kinds of module that the plugin gives a bundler:
//   cart.rb             what JavaScript imports: it makes the files loadable, runs one, and has the exports
//   cart.rb?ruby-body   one file's code, which runs only when Ruby loads it
//   the runtime
import { dirname, relative, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { runtimeUrl } from "../installation.ts";

export const pluginName = "rubellite";

export const bodyQuery = "ruby-body";

export const runtimePath = fileURLToPath(runtimeUrl);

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

/** The Ruby files that JavaScript imports, in a fixed order. */
export function importedPaths(ids: Iterable<string>): string[] {
  const paths = [...ids].map(parseRubyId).flatMap((id) => (id && !id.isBody ? [id.path] : []));
  return [...new Set(paths)].sort();
}

export function specifierOf(path: string, query: string, importer: string): string {
  return `./${relative(dirname(importer), path).replaceAll(sep, "/")}?${query}`;
}

export function runtimeFileSpecifier(importer: string): string {
  return specifierOf(runtimePath, runtimeQuery, importer);
}
