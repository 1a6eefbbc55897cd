// Tells a running program where its files are, beyond the load path: in gems and in autoloaded folders.
import { readdirSync, realpathSync } from "node:fs";
import { createRequire } from "node:module";
import { delimiter, sep } from "node:path";
import type * as Runtime from "../../runtime/index.ts";
import { autoloadsIn } from "../autoload.ts";
import { usesGems } from "../gems/switch.ts";
import type { Cache } from "./cache.ts";
import type * as Finding from "./gem-finder.ts";

export interface Search {
  /** Where the search for Gemfile.lock starts. */
  directory: string;
  loadPaths?: string[];
  autoload?: string[];
  gems?: boolean;
}

export function foldersIn(variable: string): string[] {
  return process.env[variable]?.split(delimiter).filter(Boolean) ?? [];
}

export function setUpAutoloading(runtime: typeof Runtime, { autoload = [] }: Search): void {
  const withSlashes = (path: string): string => path.replaceAll(sep, "/");
  const folders = [...autoload, ...foldersIn("RUBELLITE_AUTOLOAD")].map((path) =>
    withSlashes(realpathSync(path)),
  );
  const filesIn = (folder: string): string[] =>
    readdirSync(folder, { recursive: true, encoding: "utf8" }).map(withSlashes);
  if (folders.length > 0) runtime.autoloadFolders(autoloadsIn(folders, filesIn));
}

/** Gives a function that guesses the file of a gem that `require` would load. */
export function setUpGems(
  runtime: typeof Runtime,
  cache: Cache,
  { directory, gems }: Search,
): (name: string) => string | undefined {
  if (!usesGems(gems)) return () => undefined;
  let loaded: Finding.HostGemFinder | undefined;
  const finder = (): Finding.HostGemFinder =>
    (loaded ??= (createRequire(import.meta.url)("./gem-finder.cjs") as typeof Finding).createGemFinder(
      directory,
      cache,
    ));
  runtime.installGemFinder({
    find: (name) => finder().find(name),
    constrain: (gem, requirements) => finder().constrain(gem, requirements),
    explain: (name) => finder().explain(name),
  });
  return (name) => (runtime.isBuiltinFeature(name) ? undefined : finder().guess(`${name}.rb`));
}
