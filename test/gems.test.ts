// The programs in test/gems drive Debian's unmodified gems, which .ci/run installs.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, test } from "vitest";
import { build } from "./support/builds.ts";
import { node, repository, rubellite } from "./support/processes.ts";

function foldersIn(parent: string, child: string): string[] {
  return existsSync(parent) ? readdirSync(parent).map((name) => join(parent, name, child)) : [];
}

// The gems that come with Ruby are needed too: kramdown uses REXML.
const gemFolders = ["/usr/share/rubygems-integration/all/gems", ...foldersIn("/usr/lib/ruby/gems", "gems")];
const loadPaths = [...gemFolders.flatMap((gems) => foldersIn(gems, "lib")), "/usr/lib/ruby/vendor_ruby"];
const folder = join(repository, "test/gems");

describe.concurrent.each(readdirSync(folder).filter((name) => name.endsWith(".rb")))("%s", (name) => {
  const path = join(folder, name);
  const gem = /^require "([^"]+)"/m.exec(readFileSync(path, "utf8"))![1];
  const isInstalled = loadPaths.some((lib) => existsSync(join(lib, `${gem}.rb`)));
  const expected = { stdout: readFileSync(path.replace(/\.rb$/, ".out"), "utf8"), status: 0 };

  test.for(["run", "built"])("%s", async (mode, { expect, skip }) => {
    if (!isInstalled && process.env.CI !== "true") skip(`Debian's package of ${gem} is not installed`);
    expect(isInstalled, `Debian's package of ${gem}`).toBe(true);
    // Mustache makes Ruby source of its templates and evals it.
    const options = { loadPaths, withCompiler: gem === "mustache" };
    const outcome = await (mode === "run"
      ? rubellite(["run", ...loadPaths.map((lib) => `-I${lib}`), path])
      : node([build(path, options)]));
    expect(outcome, outcome.stderr).toMatchObject(expected);
  });
});
