import { readFileSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { setFlagsFromString } from "node:v8";
import { type Manifest, readManifest, runtimeScriptUrl } from "../installation.ts";
import { Cache } from "./cache.ts";
import { hostCompiler, type Runtime } from "./compiler-host.ts";
import { type Arguments, readScript, searchOf } from "./options.ts";
import { cachedScript } from "./scripts.ts";
import { writeAll } from "./streams.ts";

/** Like `import()`, which would parse the whole runtime at every start. */
function loadRuntime(cache: Cache, manifest: Manifest): Runtime {
  return cachedScript(cache, {
    name: "runtime",
    code: readFileSync(runtimeScriptUrl, "utf8"),
    filename: runtimeScriptUrl.href,
    hash: manifest.runtime,
    isShared: true,
  }).runInThisContext();
}

/** Node gives a module in the same plight this status. */
function reportEndlessWait(): void {
  writeAll(2, "rubellite: the program awaits a promise that nothing is left to settle\n");
  process.exit(13);
}

export async function run(given: Arguments): Promise<void> {
  const { filename, bytes, rest } = readScript(given);
  const manifest = readManifest();
  const cache = new Cache();
  // V8 would drop the bytecode of what has not run lately, such as all top-level code, before it is cached.
  setFlagsFromString("--no-flush-bytecode");
  const runtime = loadRuntime(cache, manifest);

  const compileFile = hostCompiler(runtime, cache, manifest, {
    directory: dirname(resolve(filename)),
    ...searchOf(given),
  });
  const main = compileFile(filename, bytes);
  process.argv = [process.execPath, filename, ...rest];
  if (main.awaits) process.on("beforeExit", reportEndlessWait);
  await (main.awaits ? runtime.runAwaitingMain : runtime.runMain)(main, () =>
    given.options.get("--require")?.forEach((name) => runtime.requireFeature(name)),
  );
  process.off("beforeExit", reportEndlessWait);
}
