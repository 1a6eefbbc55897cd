// Each fixture, bundled once, must print on every engine what it prints in Ruby.
import { dirname, join } from "node:path";
import { afterAll, describe, test } from "vitest";
import { recordedFor } from "../support/folders.ts";
import { fixturesFolder, sampledFixtures } from "../support/fixtures.ts";
import { bundle } from "./bundles.ts";
import { startFirefox } from "./firefox.ts";
import { bun, deno } from "./hosts.ts";

/** These use what a browser does not have, such as compression that does not wait. */
const needingHost = new Set(["stdlib/digest.rb"]);

const firefox = await startFirefox();
afterAll(() => firefox.close());

describe.concurrent.each(sampledFixtures(["errors"], 12))("%s", (name) => {
  const path = join(fixturesFolder, name);
  const cwd = dirname(path);

  test.for([
    ["Bun", (module: string) => bun([module], { cwd })],
    ["Deno", (module: string) => deno([module], { cwd })],
    ...(needingHost.has(name) ? [] : [["Firefox", firefox.run] as const]),
  ] as const)("%s", async ([, run], { expect }) => {
    const outcome = await run(bundle(path));
    expect(outcome, outcome.stderr).toMatchObject({ stdout: recordedFor(path), status: 0 });
  });
});
