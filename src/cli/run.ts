import { isAscii } from "node:buffer";
import { readFileSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { setFlagsFromString } from "node:v8";
import { type Manifest, readManifest, runtimeScriptUrl } from "../installation.ts";
import type { LineSwitches } from "../parse/line-loop.ts";
import { Cache } from "./cache.ts";
import { hostCompiler, type Runtime } from "./compiler-host.ts";
import { tools } from "./load-tools.ts";
import { type Arguments, readScript, type Script, searchOf } from "./options.ts";
import { cachedScript } from "./scripts.ts";
import { writeAll } from "./streams.ts";

/** Like `import()`, which would parse the whole runtime at every start. */
function loadRuntime(cache: Cache, manifest: Manifest): Runtime {
  const source = readFileSync(runtimeScriptUrl);
  return cachedScript(cache, {
    name: "runtime",
    // Node takes Latin-1 as it is, where it would decode UTF-8 into V8's heap.
    code: source.toString(isAscii(source) ? "latin1" : "utf8"),
    filename: runtimeScriptUrl.href,
    hash: manifest.runtime,
    isShared: true,
  }).runInThisContext();
}

function tuneEngine(): void {
  // V8 would drop the bytecode of what has not run lately, such as all top-level code, before it is cached.
  setFlagsFromString("--no-flush-bytecode");
  // Ruby's calls meet more classes than JavaScript's, and V8 stops specialising one at the fifth. It
  // complains of a flag that it does not know, so this is only for the versions that are known to have it.
  if (parseInt(process.versions.v8) < 14) setFlagsFromString("--max-valid-polymorphic-map-count=10");
}

/** Node gives a module in the same plight this status. */
function reportEndlessWait(): void {
  writeAll(2, "rubellite: the program awaits a promise that nothing is left to settle\n");
  process.exit(13);
}

function lineSwitchesOf({ options }: Arguments): LineSwitches | undefined {
  const switches = {
    loops: options.has("-n") || options.has("-p"),
    prints: options.has("-p"),
    splits: options.has("-a"),
    chomps: options.has("-l"),
    separator: options.get("-F")?.at(-1),
  };
  return Object.values(switches).some(Boolean) ? switches : undefined;
}

export async function run(given: Arguments): Promise<void> {
  const script = readScript(given);
  if (!given.options.has("--check")) return runScript(given, script);
  tools().checkSyntax(script.bytes, script.filename, lineSwitchesOf(given));
  writeAll(1, "Syntax OK\n");
}

/** `prepare` runs as a part of the program, after the libraries that the options require. */
export async function runScript(
  given: Arguments,
  { filename, bytes, rest }: Script,
  prepare?: (runtime: Runtime) => void,
): Promise<void> {
  const manifest = readManifest();
  const cache = new Cache();
  tuneEngine();
  const runtime = loadRuntime(cache, manifest);

  const compileFile = hostCompiler(runtime, cache, manifest, {
    directory: dirname(resolve(filename)),
    ...searchOf(given),
  });
  const main = compileFile(filename, bytes, lineSwitchesOf(given));
  process.argv = [process.execPath, filename, ...rest];
  // Every raise records the whole stack, so Node's frames for loading this command are left behind.
  await Promise.resolve();
  if (main.awaits) process.on("beforeExit", reportEndlessWait);
  await (main.awaits ? runtime.runAwaitingMain : runtime.runMain)(main, () => {
    given.options.get("--require")?.forEach((name) => runtime.requireFeature(name));
    prepare?.(runtime);
  });
  process.off("beforeExit", reportEndlessWait);
}
