// All that is installed for a project, wherever Bundler and RubyGems put it.
import { delimiter, dirname, join, resolve } from "node:path";
import { namesIn } from "./files.ts";
import {
  bundlePaths,
  type Environment,
  type LockedGem,
  type Lockfile,
  lockfilePaths,
  readLockfile,
} from "./lockfile.ts";
import { type InstalledRuby, installedRuby, type Memory } from "./ruby.ts";
import {
  type Gem,
  type Installation,
  installationsIn,
  installationUnder,
  type Library,
  readGem,
} from "./specifications.ts";
import { compareVersions, isPrerelease } from "./versions.ts";

function byPreference({ version: first }: Installation, { version: second }: Installation): number {
  return Number(isPrerelease(first)) - Number(isPrerelease(second)) || compareVersions(second, first);
}

export class Inventory {
  readonly lockfile: Lockfile | undefined;
  readonly ruby: InstalledRuby | undefined;
  readonly homes: string[];
  /** The gems that the program may load. Without a lock file a name has several, the preferred one first. */
  readonly gems: Gem[] = [];
  /** The locked gems that are not installed. */
  readonly missing: LockedGem[] = [];
  readonly rubyFolders: Library[];
  /** The files and folders whose change would make this out of date. */
  readonly inputs: string[];
  private readonly installations: Installation[];

  constructor(directory: string, environment: Environment, memory?: Memory) {
    const candidates = lockfilePaths(directory, environment);
    const lockfile = (this.lockfile = readLockfile(candidates));
    const ruby = (this.ruby = installedRuby(directory, environment, memory));
    const { GEM_HOME = "", GEM_PATH = "" } = environment;
    const bundled = lockfile ? bundlePaths(lockfile, environment) : [];
    const homes = [
      ...bundled.flatMap((path) => this.homesUnder(path)),
      GEM_HOME,
      ...GEM_PATH.split(delimiter),
      ...(ruby?.gemHomes ?? []),
    ];
    this.homes = [...new Set(homes.filter(Boolean).map((home) => resolve(home)))];
    this.inputs = [...candidates, ...bundled, ...this.homes.map((home) => join(home, "specifications"))];
    this.installations = this.homes.flatMap(installationsIn).sort(byPreference);
    this.rubyFolders = (ruby?.folders ?? []).map(([id, root]) => ({
      id,
      root,
      folders: [root],
      kind: "ruby",
    }));

    for (const locked of lockfile?.gems ?? []) {
      const found = this.locate(locked);
      if (found) this.gems.push(readGem(found, locked.source === "PATH" ? "path" : "gem"));
      else this.missing.push(locked);
    }
    const isFree = (name: string): boolean =>
      !lockfile || (!!ruby?.bundledGems.includes(name) && !lockfile.gems.some((gem) => gem.name === name));
    for (const found of this.installations) if (isFree(found.name)) this.gems.push(readGem(found, "gem"));
  }

  /** Also those that the lock file leaves out. */
  allGems(): Gem[] {
    return this.installations.map((found) => readGem(found, "gem"));
  }

  /** Bundler keeps a folder for each version of Ruby. Any will do, since we take only Ruby files. */
  private homesUnder(path: string): string[] {
    const versions = namesIn(join(path, "ruby")).reverse();
    const own = versions.filter((version) => version === this.ruby?.version);
    return [...[...own, ...versions].map((version) => join(path, "ruby", version)), path];
  }

  private locate({ name, version, source, folder }: LockedGem): Installation | undefined {
    if (source === "GEM")
      return this.installations.find((found) => found.name === name && found.version === version);
    const places =
      source === "PATH"
        ? [resolve(dirname(this.lockfile!.path), folder)]
        : this.homes.map((home) => join(home, "bundler/gems", folder));
    return places.map((place) => installationUnder(place, name, version)).find(Boolean);
  }
}
