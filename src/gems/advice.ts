// Why a library cannot be loaded, and what to do about it.
import { isAbsolute, join, sep } from "node:path";
import { exists } from "./files.ts";
import type { Inventory } from "./inventory.ts";
import type { Gem, Library } from "./specifications.ts";

export interface Advice {
  /** Follows "cannot load NAME: ". */
  reason: string;
  hint: string;
  /** It is about a gem that the program is meant to have, not one that it may only be trying for. */
  isDefinite: boolean;
}

/** "active_support/time" goes by the name of activesupport, and "net/http" by that of net-http. */
export function isNamedAfter(feature: string, gemName: string): boolean {
  const plain = (name: string): string => name.toLowerCase().replace(/[-_/]/g, "");
  const parts = feature.split("/");
  return parts.some((_, index) => plain(parts.slice(0, index + 1).join("")) === plain(gemName));
}

/** Both would take over the loading of gems, and Bundler would run the Gemfile. */
export function isPackageManager(feature: string): boolean {
  return /^(bundler|rubygems)(\/|$)/.test(feature);
}

export function hasFile({ folders }: Library, name: string): boolean {
  return folders.some((folder) => exists(join(folder, name)));
}

function isNative(path: string): boolean {
  return [".so", ".bundle", ".dll"].some((extension) => exists(path + extension));
}

function extensionOwner(feature: string, gems: Gem[]): Gem | undefined {
  const native = gems.filter(({ hasExtension }) => hasExtension);
  if (isAbsolute(feature))
    return isNative(feature) ? native.find(({ root }) => feature.startsWith(root + sep)) : undefined;
  // The binary may have been put elsewhere, or not built at all.
  return (
    native.find(({ folders }) => folders.some((folder) => isNative(join(folder, feature)))) ??
    native.find(({ name }) => isNamedAfter(feature.replace(/_(ext|native|core)$/, ""), name))
  );
}

export function adviceFor(feature: string, inventory: Inventory): Advice | undefined {
  const { lockfile, missing, gems, ruby } = inventory;
  const advice = (reason: string, hint: string, isDefinite = false): Advice => ({ reason, hint, isDefinite });
  const withoutIt = "Use a library that is all Ruby, or an npm package through JS.import.";
  if (isPackageManager(feature))
    return advice(
      "Rubellite finds gems by itself, and runs neither Bundler nor RubyGems",
      "Require each gem by name. Gemfile.lock decides its version.",
    );
  const absent = missing.find(({ name }) => isNamedAfter(feature, name));
  if (absent)
    return advice(
      `${absent.name} ${absent.version} is in Gemfile.lock, but is not installed`,
      "Run `bundle install`.",
      true,
    );
  const owner = extensionOwner(feature, gems);
  if (owner)
    return advice(`it is the C extension of the gem ${owner.name}, which cannot run here`, withoutIt, true);
  if (isAbsolute(feature) || feature.startsWith(".")) return undefined;
  if (ruby?.nativeFolders.some((folder) => isNative(join(folder, feature))))
    return advice("it is a C extension of Ruby's, which cannot run here", withoutIt);

  const unlisted = lockfile && inventory.allGems().find((gem) => hasFile(gem, `${feature}.rb`));
  if (unlisted)
    return advice(`the gem ${unlisted.name} is not in Gemfile.lock`, `Run \`bundle add ${unlisted.name}\`.`);
  const unwanted = gems.find((gem) => hasFile(gem, `${feature}.rb`));
  if (unwanted)
    return advice(
      `no installed version of the gem ${unwanted.name} is one that the program asks for`,
      "Install one with `gem install`, or pin the versions in a Gemfile.lock.",
    );
  const ownFolder = "If it is a file of yours, name its folder with -I, or the plugin's loadPaths.";
  const names = missing.slice(0, 5).map(({ name }) => name);
  if (missing.length > 0)
    return advice(
      `some gems of Gemfile.lock are not installed, such as ${names.join(", ")}`,
      `Run \`bundle install\`. ${ownFolder}`,
    );
  if (!ruby)
    return advice(
      "it is not built in, and there is no working `ruby` on the PATH to take it from",
      `Install Ruby for its standard library, or set GEM_HOME for a gem. ${ownFolder}`,
    );
  return advice(
    lockfile ? "no gem of Gemfile.lock has it" : "no installed gem has it",
    `Add its gem with \`${lockfile ? "bundle add" : "gem install"}\`. ${ownFolder}`,
  );
}
