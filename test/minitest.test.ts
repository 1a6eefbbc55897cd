// Runs a suite on Debian's unmodified minitest, which .ci/run installs. suite.out holds the progress and
// summary lines that Debian's Ruby prints for the same seed.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { type Outcome, repository, rubellite } from "./support/processes.ts";

const gemFolder = "/usr/share/rubygems-integration/all/gems";
const gem = existsSync(gemFolder)
  ? readdirSync(gemFolder).find((name) => /^minitest-\d/.test(name))
  : undefined;
const suite = join(repository, "test/minitest/suite.rb");

function runSuite(...options: string[]): Promise<Outcome> {
  // minitest takes optparse and mutex_m from Ruby's own library.
  const library = readdirSync("/usr/lib/ruby").find((name) => /^\d/.test(name))!;
  const loadPaths = ["-I", join(gemFolder, gem!, "lib"), "-I", join("/usr/lib/ruby", library)];
  return rubellite(["run", ...loadPaths, suite, "--seed", "7", ...options]);
}

describe.skipIf(!gem && process.env.CI !== "true")("minitest", () => {
  test("gives Ruby's order, counts and exit status", async () => {
    const { stdout, stderr, status } = await runSuite();
    const lines = stdout.match(/^([.FES]+|.*assertions,.*)\n/gm)?.join("");
    expect(lines, stderr).toBe(readFileSync(suite.replace(/\.rb$/, ".out"), "utf8"));
    expect(stdout).toContain(`${suite}:7:in 'Stack#pop'`);
    expect(status).toBe(1);
  });

  test("succeeds when the tests chosen all pass", async () => {
    const { stdout, status } = await runSuite("--name", "/Parallel|mock/");
    expect(stdout).toMatch(/^4 runs, \d+ assertions, 0 failures, 0 errors, 0 skips$/m);
    expect(status).toBe(0);
  });
});
