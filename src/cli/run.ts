import { readFileSync, realpathSync, statSync } from "node:fs";
import { createRequire } from "node:module";
import { resolve } from "node:path";
import { runInThisContext, SourceTextModule, type SourceTextModuleOptions } from "node:vm";
import type { Compiled, CompiledFile } from "../../runtime/loading/compiled.ts";
import { libraryDirectory, type Manifest, readManifest, runtimeUrl } from "../installation.ts";
import { Cache } from "./cache.ts";
import { tools } from "./load-tools.ts";
import { type Arguments, loadPathsOf, readScript } from "./options.ts";

type Runtime = typeof import("../../runtime/index.ts");

/** Node's types leave out how a module gives its bytecode. */
type CachingModule = SourceTextModule & { createCachedData(): Buffer };

const engine = `${process.version} ${process.platform} ${process.arch}`;

function findFile(path: string): string | undefined {
  try {
    return statSync(path, { throwIfNoEntry: false })?.isFile() ? realpathSync.native(path) : undefined;
  } catch {
    return undefined;
  }
}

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

/** A running program cannot wait for the WebAssembly parser, so unless the native one works it is loaded now. */
async function ensureParser(cache: Cache, { compiler }: Manifest): Promise<void> {
  if (cache.read("native parser", [compiler, engine])) return;
  if (tools().createNativeParser()) cache.write("native parser", [compiler, engine], "");
  else await tools().loadParser();
}

export async function run(given: Arguments): Promise<void> {
  const { filename, bytes, rest } = readScript(given);
  const manifest = readManifest();
  const { compiler, liveHelpers } = manifest;
  const cache = new Cache();
  await ensureParser(cache, manifest);
  const runtime = await loadRuntime(cache, manifest);

  let scriptCount = 0;
  function evaluate<Result extends Compiled<object>>(script: string, name: string): Result {
    // Frames are found by the script's name, and a file can be loaded twice.
    return runInThisContext(script, { filename: `${name}#${scriptCount++}` })(runtime, (specifier: string) =>
      tools().importNow(specifier, name),
    );
  }
  function compileFile(path: string, source: Uint8Array = readFileSync(path)): CompiledFile {
    const inputs = [compiler, path, source];
    let script = cache.read(resolve(path), inputs)?.toString();
    if (!script) cache.write(resolve(path), inputs, (script = tools().fileScript(source, path, liveHelpers)));
    return evaluate(script, path);
  }

  const main = compileFile(filename, bytes);
  process.argv = [process.execPath, filename, ...rest];
  runtime.provideNodeModules(createRequire(import.meta.url));
  runtime.setLoadPaths(loadPathsOf(given), libraryDirectory);
  runtime.installCompiler({
    findFile,
    compileFile,
    compileEval: (text, name, line, locals) =>
      evaluate(tools().evalScript(text, name, line, locals, liveHelpers), name),
  });
  await (main.awaits ? runtime.runAwaitingMain : runtime.runMain)(main, () =>
    given.options.get("--require")?.forEach((name) => runtime.requireFeature(name)),
  );
}
