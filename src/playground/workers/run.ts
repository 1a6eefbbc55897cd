// Runs one program, as `rubellite run` would. The page stops it by ending the worker.
import manifestText from "../../../dist/manifest.json?raw";
import runtimeUrl from "../../../dist/runtime.js?url";
import type { CompiledFile } from "../../../runtime/values/compiled.ts";
import type { Manifest } from "../../installation.ts";
import { evalScript, fileScript, scriptEvaluator } from "../../on-demand.ts";
import { filename, type Progress } from "../messages.ts";
import { loadBrowserParser } from "./parser.ts";

type Runtime = typeof import("../../../runtime/index.ts");

const { liveHelpers }: Manifest = JSON.parse(manifestText);

const libraries = import.meta.glob<string>("./**/*.rb", {
  base: "../../../runtime/stdlib",
  query: "?raw",
  import: "default",
  eager: true,
});
const libraryFolder = "/stdlib";
const files = new Map(Object.entries(libraries).map(([name, ruby]) => [libraryFolder + name.slice(1), ruby]));

/** More would swamp the page, and with it the button that stops an endless loop. */
const mostLines = 5000;
const longestLine = 10_000;

function report(progress: Progress): void {
  self.postMessage(progress);
}

/** In a browser, the runtime writes each line of its output to the console. */
function captureConsole(): void {
  let count = 0;
  for (const name of ["log", "info", "warn", "error"] as const) {
    console[name] = (...values) => {
      if (++count > mostLines + 1) return;
      const line = values.join(" ");
      const text = line.length > longestLine ? `${line.slice(0, longestLine)}…` : line;
      if (count <= mostLines) report({ text, isError: name === "warn" || name === "error" });
      else report({ text: `Only the first ${mostLines} lines are shown.`, isError: true });
    };
  }
}

function refuseImport(specifier: string): never {
  throw new Error(`The playground has no packages, so it cannot import ${specifier}`);
}

async function run(runtime: Runtime, ruby: string): Promise<void> {
  const evaluate = scriptEvaluator(runtime, refuseImport);
  function compileFile(path: string, text = files.get(path)): CompiledFile {
    return evaluate(fileScript(new TextEncoder().encode(text), path, liveHelpers));
  }
  runtime.setLoadPaths([], libraryFolder);
  runtime.installCompiler({
    findFile: (path) => (files.has(path) ? path : undefined),
    compileFile,
    compileEval: (request) => evaluate(evalScript(request, liveHelpers)),
  });
  const main = compileFile(filename, ruby);
  await (main.awaits ? runtime.runAwaitingMain : runtime.runMain)(main);
}

const ready = Promise.all([import(/* @vite-ignore */ runtimeUrl) as Promise<Runtime>, loadBrowserParser()]);

self.onmessage = async ({ data }: MessageEvent<string>) => {
  captureConsole();
  let start = performance.now();
  try {
    const [runtime] = await ready;
    start = performance.now();
    await run(runtime, data);
  } catch (error) {
    console.error(error instanceof Error ? error.message : error);
  }
  report({ milliseconds: performance.now() - start });
};
