// Hands a runtime the compiler, so that it can load Ruby files from disk. `run` and the Node loader do this.
import { readFileSync, realpathSync, statSync } from "node:fs";
import { createRequire } from "node:module";
import { resolve } from "node:path";
import { Script } from "node:vm";
import type { Compiled, CompiledFile } from "../../runtime/values/compiled.ts";
import { libraryDirectory, type Manifest } from "../installation.ts";
import type { LineSwitches } from "../parse/line-loop.ts";
import type { Cache } from "./cache.ts";
import { tools } from "./load-tools.ts";
import { Neighbourhood } from "./neighbourhood.ts";
import { cachedScript } from "./scripts.ts";
import { foldersIn, type Search, setUpAutoloading, setUpGems } from "./search.ts";

export type Runtime = typeof import("../../runtime/index.ts");

function findFile(path: string): string | undefined {
  try {
    return statSync(path, { throwIfNoEntry: false })?.isFile() ? realpathSync.native(path) : undefined;
  } catch {
    return undefined;
  }
}

/** Gives the function that compiles a file. `$RUBYLIB` follows the given load paths. */
export function hostCompiler(
  runtime: Runtime,
  cache: Cache,
  { compiler, liveHelpers }: Manifest,
  search: Search,
): (path: string, source: Uint8Array, lineSwitches?: LineSwitches) => CompiledFile {
  const loadPaths = [...(search.loadPaths ?? []), ...foldersIn("RUBYLIB")];
  const neighbourhood = new Neighbourhood(cache, compiler, loadPaths, setUpGems(runtime, cache, search));
  const loadCounts = new Map<string, number>();
  /** Frames are found by the script's name, and a file can be loaded twice. */
  function scriptName(name: string): string {
    const count = loadCounts.get(name) ?? 0;
    loadCounts.set(name, count + 1);
    return `${name}#${count}`;
  }
  function evaluate<Result extends Compiled<object>>(script: Script, name: string): Result {
    return script.runInThisContext()(runtime, (specifier: string) => tools().importNow(specifier, name));
  }
  function compileFile(
    path: string,
    source: Uint8Array = readFileSync(path),
    lineSwitches?: LineSwitches,
  ): CompiledFile {
    const neighbours = neighbourhood.of(new TextDecoder().decode(source), path);
    const inputs = [compiler, path, source, JSON.stringify([neighbours, lineSwitches])];
    let script = cache.read(resolve(path), inputs)?.toString();
    if (!script)
      cache.write(
        resolve(path),
        inputs,
        (script = tools().fileScript(source, path, liveHelpers, neighbours, lineSwitches)),
      );
    const isFirstLoad = !loadCounts.has(path);
    const filename = scriptName(path);
    return evaluate(
      isFirstLoad
        ? cachedScript(cache, { name: resolve(path), code: script, filename })
        : new Script(script, { filename }),
      path,
    );
  }

  runtime.provideNodeModules(createRequire(import.meta.url));
  runtime.setLoadPaths(loadPaths, libraryDirectory);
  runtime.installCompiler({
    findFile,
    compileFile,
    compileEval(request) {
      const code = tools().evalScript(request, liveHelpers, neighbourhood.of(request.text));
      return evaluate(new Script(code, { filename: scriptName(request.filename) }), request.filename);
    },
  });
  setUpAutoloading(runtime, search);
  return compileFile;
}
