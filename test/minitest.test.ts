// Runs a suite on Debian's minitest. suite.out holds the progress and summary lines that Debian's Ruby prints
// for the same seed.
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { recordedFor } from "./support/folders.ts";
import { pathOfGem, skipsGem, standardPaths } from "./support/gems.ts";
import { type Outcome, repository, rubellite } from "./support/processes.ts";

const suite = join(repository, "test/minitest/suite.rb");

function runSuite(...options: string[]): Promise<Outcome> {
  // minitest takes optparse and mutex_m from Ruby's own library.
  const loadPaths = [pathOfGem("minitest"), ...standardPaths].map((folder) => `-I${folder}`);
  return rubellite(["run", ...loadPaths, suite, "--seed", "7", ...options]);
}

describe.skipIf(skipsGem("minitest"))("minitest", () => {
  test("gives Ruby's order, counts and exit status", async () => {
    const { stdout, stderr, status } = await runSuite();
    const lines = stdout.match(/^([.FES]+|.*assertions,.*)\n/gm)?.join("");
    expect(lines, stderr).toBe(recordedFor(suite));
    expect(stdout).toContain(`${suite}:7:in 'Stack#pop'`);
    expect(status).toBe(1);
  });

  test("succeeds when the tests chosen all pass", async () => {
    const { stdout, status } = await runSuite("--name", "/Parallel|mock/");
    expect(stdout).toMatch(/^4 runs, \d+ assertions, 0 failures, 0 errors, 0 skips$/m);
    expect(status).toBe(0);
  });
});
