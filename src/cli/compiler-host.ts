// Hands a runtime the compiler, so that it can load Ruby files from disk. `run` and the Node loader do this.
import { readFileSync, realpathSync, statSync } from "node:fs";
import { createRequire } from "node:module";
import { delimiter, resolve } from "node:path";
import { runInThisContext } from "node:vm";
import type { Compiled, CompiledFile } from "../../runtime/values/compiled.ts";
import { libraryDirectory, type Manifest } from "../installation.ts";
import type { Cache } from "./cache.ts";
import { tools } from "./load-tools.ts";
import { Neighbourhood } from "./neighbourhood.ts";

export type Runtime = typeof import("../../runtime/index.ts");

export const engine = `${process.version} ${process.platform} ${process.arch}`;

function findFile(path: string): string | undefined {
  try {
    return statSync(path, { throwIfNoEntry: false })?.isFile() ? realpathSync.native(path) : undefined;
  } catch {
    return undefined;
  }
}

export function hasNativeParser(cache: Cache, { compiler }: Manifest): boolean {
  if (cache.read("native parser", [compiler, engine])) return true;
  if (!tools().createNativeParser()) return false;
  cache.write("native parser", [compiler, engine], "");
  return true;
}

/** A running program cannot wait for the WebAssembly parser, so unless the native one works it is loaded now. */
export async function ensureParser(cache: Cache, manifest: Manifest): Promise<void> {
  if (!hasNativeParser(cache, manifest)) await tools().loadParser();
}

/** Gives the function that compiles a file. `ensureParser` must have finished. `$RUBYLIB` follows `givenPaths`. */
export function hostCompiler(
  runtime: Runtime,
  cache: Cache,
  { compiler, liveHelpers }: Manifest,
  givenPaths: string[],
): (path: string, source: Uint8Array) => CompiledFile {
  const loadPaths = [...givenPaths, ...(process.env.RUBYLIB?.split(delimiter).filter(Boolean) ?? [])];
  const neighbourhood = new Neighbourhood(cache, compiler, loadPaths);
  let scriptCount = 0;
  function evaluate<Result extends Compiled<object>>(script: string, name: string): Result {
    // Frames are found by the script's name, and a file can be loaded twice.
    return runInThisContext(script, { filename: `${name}#${scriptCount++}` })(runtime, (specifier: string) =>
      tools().importNow(specifier, name),
    );
  }
  function compileFile(path: string, source: Uint8Array = readFileSync(path)): CompiledFile {
    const neighbours = neighbourhood.of(new TextDecoder().decode(source), path);
    const inputs = [compiler, path, source, JSON.stringify(neighbours)];
    let script = cache.read(resolve(path), inputs)?.toString();
    if (!script)
      cache.write(
        resolve(path),
        inputs,
        (script = tools().fileScript(source, path, liveHelpers, neighbours)),
      );
    return evaluate(script, path);
  }

  runtime.provideNodeModules(createRequire(import.meta.url));
  runtime.setLoadPaths(loadPaths, libraryDirectory);
  runtime.installCompiler({
    findFile,
    compileFile,
    compileEval: (request) =>
      evaluate(tools().evalScript(request, liveHelpers, neighbourhood.of(request.text)), request.filename),
  });
  return compileFile;
}
