// Debian's unmodified gems. .ci/run installs them, and sets $REQUIRE_GEMS so that no test of them is skipped.
import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";

function foldersIn(parent: string, child: string): string[] {
  return existsSync(parent) ? readdirSync(parent).map((name) => join(parent, name, child)) : [];
}

// The gems that come with Ruby are needed too: kramdown uses REXML.
const gemFolders = ["/usr/share/rubygems-integration/all/gems", ...foldersIn("/usr/lib/ruby/gems", "gems")];

export const gemPaths = [
  ...gemFolders.flatMap((gems) => foldersIn(gems, "lib")),
  "/usr/lib/ruby/vendor_ruby",
];

/** Ruby's own library. */
export const standardPaths = foldersIn("/usr/lib/ruby", ".").filter((path) => /\d$/.test(path));

export function pathOfGem(feature: string): string | undefined {
  return gemPaths.find((folder) => existsSync(join(folder, `${feature}.rb`)));
}

export function skipsGem(feature: string): boolean {
  return !process.env.REQUIRE_GEMS && !pathOfGem(feature);
}
