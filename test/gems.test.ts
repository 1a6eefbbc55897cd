// The programs in test/gems drive Debian's gems.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, test } from "vitest";
import { build } from "./support/builds.ts";
import { recordedFor } from "./support/folders.ts";
import { gemPaths, skipsGem } from "./support/gems.ts";
import { node, repository, rubellite } from "./support/processes.ts";

const folder = join(repository, "test/gems");

describe.concurrent.each(readdirSync(folder).filter((name) => name.endsWith(".rb")))("%s", (name) => {
  const path = join(folder, name);
  const gem = /^require "([^"]+)"/m.exec(readFileSync(path, "utf8"))![1];

  test.skipIf(skipsGem(gem)).for(["run", "built"])("%s", async (mode, { expect }) => {
    // Mustache makes Ruby source of its templates and evals it.
    const options = { loadPaths: gemPaths, withCompiler: gem === "mustache" };
    const outcome = await (mode === "run"
      ? rubellite(["run", ...gemPaths.map((lib) => `-I${lib}`), path])
      : node([build(path, options)]));
    expect(outcome, outcome.stderr).toMatchObject({ stdout: recordedFor(path), status: 0 });
  });
});
