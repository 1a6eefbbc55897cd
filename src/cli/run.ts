import { readFileSync } from "node:fs";
import { SourceTextModule, type SourceTextModuleOptions } from "node:vm";
import { type Manifest, readManifest, runtimeUrl } from "../installation.ts";
import { Cache } from "./cache.ts";
import { engine, ensureParser, hostCompiler, type Runtime } from "./compiler-host.ts";
import { type Arguments, loadPathsOf, readScript } from "./options.ts";
import { writeAll } from "./streams.ts";

/** Node's types leave out how a module gives its bytecode. */
type CachingModule = SourceTextModule & { createCachedData(): Buffer };

/** Like `import()`, which would parse the whole runtime at every start. */
async function loadRuntime(cache: Cache, manifest: Manifest): Promise<Runtime> {
  if (!SourceTextModule) return import(runtimeUrl.href);
  const code = readFileSync(runtimeUrl, "utf8");
  const compile = (cachedData?: SourceTextModuleOptions["cachedData"]): CachingModule =>
    new SourceTextModule(code, { identifier: runtimeUrl.href, cachedData }) as CachingModule;
  const inputs = [manifest.runtime, engine];
  const bytecode = cache.read("runtime", inputs);
  let module: CachingModule | undefined;
  try {
    module = bytecode && compile(bytecode);
  } catch {
    // V8 refuses bytecode that was made under other flags.
  }
  if (!module) cache.write("runtime", inputs, (module = compile()).createCachedData());
  await module.link(() => Promise.reject(new Error("The runtime imports nothing")));
  await module.evaluate();
  return module.namespace as Runtime;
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
  await ensureParser(cache, manifest);
  const runtime = await loadRuntime(cache, manifest);

  const compileFile = hostCompiler(runtime, cache, manifest, loadPathsOf(given));
  const main = compileFile(filename, bytes);
  process.argv = [process.execPath, filename, ...rest];
  if (main.awaits) process.on("beforeExit", reportEndlessWait);
  await (main.awaits ? runtime.runAwaitingMain : runtime.runMain)(main, () =>
    given.options.get("--require")?.forEach((name) => runtime.requireFeature(name)),
  );
  process.off("beforeExit", reportEndlessWait);
}
