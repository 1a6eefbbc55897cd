// Gemfile.lock, and Bundler's settings. The Gemfile is a program, so it is left alone.
import { basename, dirname, join, resolve } from "node:path";
import { exists, textOf } from "./files.ts";

export type Environment = Record<string, string | undefined>;

export interface LockedGem {
  name: string;
  version: string;
  source: "GEM" | "GIT" | "PATH";
  /** For a path gem, its folder from the lock file's. For a git gem, the name that Bundler gives its checkout. */
  folder: string;
}

export interface Lockfile {
  path: string;
  gems: LockedGem[];
}

/** The places where the lock file for `directory` may be, nearest first. */
export function lockfilePaths(directory: string, { BUNDLE_GEMFILE }: Environment): string[] {
  if (BUNDLE_GEMFILE) return [`${resolve(BUNDLE_GEMFILE)}.lock`.replace(/\bgems\.rb\.lock$/, "gems.locked")];
  const parent = dirname(directory);
  const above = parent === directory ? [] : lockfilePaths(parent, {});
  return [join(directory, "Gemfile.lock"), join(directory, "gems.locked"), ...above];
}

function gemsOfSection(section: string): LockedGem[] {
  const source = section.split("\n", 1)[0];
  if (source !== "GEM" && source !== "GIT" && source !== "PATH") return [];
  const setting = (name: string): string => new RegExp(`^  ${name}: (.*)`, "m").exec(section)?.[1] ?? "";
  const remote = setting("remote");
  const repository = basename(remote.replace(/^[^/]*:(?!\/\/)/, ""), ".git");
  const folder = source === "GIT" ? `${repository}-${setting("revision").slice(0, 12)}` : remote;
  // A platform follows the version after a dash.
  const entries = [...section.matchAll(/^ {4}(\S+) \(([^-)]+)/gm)];
  const versions = new Map(entries.map(([, name, version]) => [name, version]));
  return [...versions].map(([name, version]) => ({ name, version, source, folder }));
}

export function readLockfile(candidates: string[]): Lockfile | undefined {
  const path = candidates.find(exists);
  if (!path) return undefined;
  const sections = (textOf(path) ?? "").replaceAll("\r", "").split(/\n(?=\S)/);
  return { path, gems: sections.flatMap(gemsOfSection) };
}

/** The folders into which `bundle install` may have been told to put the gems, by precedence. */
export function bundlePaths({ path }: Lockfile, environment: Environment): string[] {
  const { BUNDLE_APP_CONFIG = ".bundle", BUNDLE_PATH, HOME = "" } = environment;
  const root = dirname(path);
  const configured = (folder: string): string | undefined =>
    /^BUNDLE_PATH: *(["']?)(.*?)\1\s*$/m.exec(textOf(resolve(root, folder, "config")) ?? "")?.[2];
  const chosen = configured(BUNDLE_APP_CONFIG) ?? BUNDLE_PATH ?? configured(join(HOME, ".bundle"));
  return [chosen?.replace(/^~(?=\/)/, HOME) || [], "vendor/bundle", ".bundle"]
    .flat()
    .map((folder) => resolve(root, folder));
}
