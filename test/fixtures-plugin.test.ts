// Each fixture must print its .out when JavaScript imports it, in a production build by Rolldown, which Vite builds with.
import { dirname, join } from "node:path";
import { rolldown } from "rolldown";
import { test } from "vitest";
import plugin from "rubellite/rolldown";
import { catalogue } from "../src/diagnostics/catalogue.ts";
import { fixturesFolder, sampledFixtures } from "./support/fixtures.ts";
import { folderWith, recordedFor } from "./support/folders.ts";
import { node } from "./support/processes.ts";

/** A plugin is slow to start, and serves one root. */
const plugins = new Map<string, ReturnType<typeof plugin>>();

/** Tells whether the program evals computed strings. */
async function bundle(path: string, file: string, withCompiler: boolean): Promise<boolean> {
  const key = `${dirname(path)} ${withCompiler}`;
  if (!plugins.has(key)) plugins.set(key, plugin({ withCompiler }));
  let evals = false;
  const build = await rolldown({
    cwd: dirname(path),
    input: join(folderWith({ "main.js": `import ${JSON.stringify(path)};\n` }), "main.js"),
    platform: "node",
    plugins: [plugins.get(key)!],
    onLog: (_level, { message }) => void (evals ||= message.includes(catalogue.computedEval().title)),
  });
  await build.write({ file }).finally(() => build.close());
  return evals;
}

test.for(sampledFixtures(["modes", "errors", "loading"], 12))("%s", async (name, { expect }) => {
  const path = join(fixturesFolder, name);
  const file = join(folderWith(), "built.mjs");
  if (await bundle(path, file, false)) await bundle(path, file, true);
  const outcome = await node([file], { cwd: dirname(path) });
  expect(outcome, outcome.stderr).toMatchObject({ stdout: recordedFor(path), status: 0 });
});
