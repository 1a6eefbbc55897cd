import { readFileSync, realpathSync, statSync } from "node:fs";
import { createRequire } from "node:module";
import { runInThisContext } from "node:vm";
import type { Compiled, CompiledFile } from "../../runtime/loading/compiled.ts";
import { libraryDirectory, readManifest, runtimeUrl } from "../installation.ts";
import { evalScript, fileScript, loadParser } from "../on-demand.ts";
import { CompileCache } from "./cache.ts";
import { type Arguments, loadPathsOf, readScript } from "./options.ts";

type Runtime = typeof import("../../runtime/index.ts");

function findFile(path: string): string | undefined {
  try {
    return statSync(path, { throwIfNoEntry: false })?.isFile() ? realpathSync.native(path) : undefined;
  } catch {
    return undefined;
  }
}

export async function execute(given: Arguments): Promise<void> {
  const { filename, bytes, rest } = readScript(given);
  const { build, liveHelpers } = readManifest();
  const cache = new CompileCache(build);
  const runtime = (await import(runtimeUrl.href)) as Runtime;
  await loadParser();

  let scriptCount = 0;
  function evaluate<Result extends Compiled<object>>(script: string, name: string): Result {
    // Frames are found by the script's name, and a file can be loaded twice.
    return runInThisContext(script, { filename: `${name}#${scriptCount++}` })(runtime);
  }
  function compileFile(path: string, source: Uint8Array = readFileSync(path)): CompiledFile {
    return evaluate(
      cache.fetch(path, source, () => fileScript(source, path, liveHelpers)),
      path,
    );
  }

  const main = compileFile(filename, bytes);
  process.argv = [process.execPath, filename, ...rest];
  runtime.provideNodeModules(createRequire(import.meta.url));
  runtime.setLoadPaths(loadPathsOf(given), libraryDirectory);
  runtime.installCompiler({
    findFile,
    compileFile,
    compileEval: (text, name, line, locals) =>
      evaluate(evalScript(text, name, line, locals, liveHelpers), name),
  });
  runtime.runMain(main, () =>
    given.options.get("--require")?.forEach((name) => runtime.requireFeature(name)),
  );
}
