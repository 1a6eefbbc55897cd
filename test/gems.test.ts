// The programs in test/gems drive Debian's unmodified gems, which .ci/run installs.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, test } from "vitest";
import { build } from "./support/builds.ts";
import { node, repository, rubellite } from "./support/processes.ts";

const gemFolder = "/usr/share/rubygems-integration/all/gems";
const installed = existsSync(gemFolder)
  ? readdirSync(gemFolder).map((name) => join(gemFolder, name, "lib"))
  : [];
const folder = join(repository, "test/gems");

describe.concurrent.each(readdirSync(folder).filter((name) => name.endsWith(".rb")))("%s", (name) => {
  const path = join(folder, name);
  const gem = /^require "([^"]+)"/m.exec(readFileSync(path, "utf8"))![1];
  const loadPath = [...installed, "/usr/lib/ruby/vendor_ruby"].find((lib) =>
    existsSync(join(lib, `${gem}.rb`)),
  );
  const expected = { stdout: readFileSync(path.replace(/\.rb$/, ".out"), "utf8"), status: 0 };

  test.for(["run", "built"])("%s", async (mode, { expect, skip }) => {
    if (!loadPath && process.env.CI !== "true") skip(`Debian's package of ${gem} is not installed`);
    expect(loadPath, `Debian's package of ${gem}`).toBeDefined();
    // Mustache makes Ruby source of its templates and evals it.
    const options = { loadPaths: [loadPath!], withCompiler: gem === "mustache" };
    const outcome = await (mode === "run"
      ? rubellite(["run", "-I", loadPath!, path])
      : node([build(path, options)]));
    expect(outcome, outcome.stderr).toMatchObject(expected);
  });
});
