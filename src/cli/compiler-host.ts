// Hands a runtime the compiler, so that it can load Ruby files from disk. `run` and the Node loader do this.
import { hasTailCalls } from "../../runtime/host/overflow.ts";
import type { Compiled, CompiledFile } from "../../runtime/values/compiled.ts";
import { libraryDirectory, type Manifest } from "../installation.ts";
import type { FormsRequest } from "../on-demand.ts";
import type { LineSwitches } from "../parse/line-loop.ts";
import { fingerprintOf, SignatureFiles } from "../rbs/files.ts";
import type { Cache } from "./cache.ts";
import { EvalCache } from "./eval-cache.ts";
import { tools } from "./load-tools.ts";
import { LookAhead } from "./look-ahead.ts";
import { cachedScript } from "./scripts.ts";
import { foldersIn, type Search, setUpAutoloading, setUpGems } from "./search.ts";
import { readFileSync, realpathSync, statSync } from "node:fs";
import { createRequire } from "node:module";
import { resolve } from "node:path";
import { Script } from "node:vm";

export type Runtime = typeof import("../../runtime/index.ts");

type Runnable = Pick<Script, "runInThisContext">;
type Part = FormsRequest["part"];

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
  { compiler, liveHelpers, pausingHelpers }: Manifest,
  search: Search,
  /** Runs a script, where the runtime is in another context than this one. */
  runElsewhere?: (code: string, filename: string) => unknown,
): (path: string, source: Uint8Array, lineSwitches?: LineSwitches) => CompiledFile {
  const loadPaths = [...(search.loadPaths ?? []), ...foldersIn("RUBYLIB")];
  const lookAhead = new LookAhead(cache, compiler, loadPaths, setUpGems(runtime, cache, search));
  const signatures = new SignatureFiles();
  const evals = new EvalCache(cache, compiler);
  const loadCounts = new Map<string, number>();
  /** Frames are found by the script's name, and a file can be loaded twice. */
  function scriptName(name: string): string {
    const count = loadCounts.get(name) ?? 0;
    loadCounts.set(name, count + 1);
    return `${name}#${count}`;
  }
  function scriptOf(code: string, filename: string): Runnable {
    return runElsewhere
      ? { runInThisContext: () => runElsewhere(code, filename) }
      : new Script(code, { filename });
  }
  /** Most programs never pause, so the script with the resumable forms is made only when one is asked for. */
  function evaluate<Result extends Compiled<object>>(
    scriptFor: (part: Part) => Runnable,
    name: string,
    isEval = false,
  ): Result {
    const load = (specifier: string): unknown => tools().importNow(specifier, name);
    const loadForms = (...constants: unknown[]): unknown =>
      runtime.runForms(scriptFor("forms").runInThisContext()(runtime, load), isEval, constants);
    return scriptFor("plain").runInThisContext()(runtime, load, loadForms);
  }
  function compileFile(
    path: string,
    source: Uint8Array = readFileSync(path),
    lineSwitches?: LineSwitches,
  ): CompiledFile {
    const facts = lookAhead.factsFor(path, source);
    const signatureFiles = signatures.describing(path);
    const inputs = [
      compiler,
      path,
      source,
      JSON.stringify([facts, lineSwitches, hasTailCalls]),
      fingerprintOf(signatureFiles),
    ];
    const fullPath = resolve(path);
    function scriptFor(part: Part): Runnable {
      const [name, label] = [fullPath, path].map((text) => (part === "plain" ? text : `${text}?forms`));
      let code = cache.read(name, inputs)?.toString();
      if (!code) {
        const forms = { part, pausingHelpers };
        code = tools().fileScript(source, path, liveHelpers, facts, lineSwitches, forms, signatureFiles);
        cache.write(name, inputs, code);
      }
      const isFirstLoad = !loadCounts.has(label);
      const filename = scriptName(label);
      return isFirstLoad && !runElsewhere
        ? cachedScript(cache, { name, code, filename })
        : scriptOf(code, filename);
    }
    return evaluate(scriptFor, path);
  }

  runtime.provideNodeModules(createRequire(import.meta.url));
  runtime.setLoadPaths(loadPaths, libraryDirectory);
  runtime.installCompiler({
    findFile,
    compileFile,
    compileEval(request) {
      const { facts } = lookAhead;
      const scriptFor = (part: Part): Runnable => {
        const code = evals.scriptFor(request.filename, [request, facts, part, hasTailCalls], () =>
          tools().evalScript(request, liveHelpers, facts, { part, pausingHelpers }),
        );
        return scriptOf(code, scriptName(request.filename));
      };
      return evaluate(scriptFor, request.filename, true);
    },
  });
  setUpAutoloading(runtime, search);
  return compileFile;
}
