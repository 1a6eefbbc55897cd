// Runs the program in a folder in each form that users ship. A new context stands in for a new process.
import { transform } from "esbuild";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { constants, type Context, createContext, runInContext, Script, SourceTextModule } from "node:vm";
import { rolldown } from "rolldown";
import { Cache } from "../../../src/cli/cache.ts";
import { hostCompiler, type Runtime } from "../../../src/cli/compiler-host.ts";
import { readManifest, runtimeScriptUrl } from "../../../src/installation.ts";
import { layOutBundle } from "../../../src/link/layout.ts";
import { Linker } from "../../../src/link/linker.ts";
import { loadParser } from "../../../src/parse/index.ts";
import plugin from "../../../src/plugin/entries/rolldown.ts";

export interface Outcome {
  printed: string;
  errors: string;
}

export type Mode = () => Promise<Outcome>;

const limits = { timeout: 30_000 };

/** With no `process` the runtime writes to the console, as in a browser. */
async function outcomeOf(run: (context: Context) => unknown): Promise<Outcome> {
  const outcome = { printed: "", errors: "" };
  const console = {
    log: (text: string) => (outcome.printed += `${text}\n`),
    error: (text: unknown) => (outcome.errors += `${text}\n`),
  };
  const globals = { console, queueMicrotask, performance, TextDecoder, TextEncoder, URL, atob, btoa };
  try {
    await run(Object.assign(createContext(constants.DONT_CONTEXTIFY), globals));
  } catch (error) {
    for (const each of error instanceof AggregateError ? error.errors : [error]) console.error(each);
  }
  return outcome;
}

async function runModule(code: string, context: Context): Promise<void> {
  const module = new SourceTextModule(code, { context });
  await module.link((specifier) => Promise.reject(new Error(`The build imports ${specifier}`)));
  await module.evaluate(limits);
}

class NoCache extends Cache {
  override read(): undefined {}
  override write(): void {}
}

async function runMode(main: string): Promise<Mode> {
  const [cache, manifest] = [new NoCache(), readManifest()];
  const script = new Script(readFileSync(runtimeScriptUrl, "utf8"), { filename: runtimeScriptUrl.href });
  return () =>
    outcomeOf((context) => {
      const runtime: Runtime = script.runInContext(context);
      // The command compiles into the context that it runs in.
      Script.prototype.runInThisContext = function (this: Script) {
        return this.runInContext(context);
      };
      const compileFile = hostCompiler(runtime, cache, manifest, { directory: join(main, "..") });
      const file = compileFile(main, readFileSync(main));
      context.start = () => (file.awaits ? runtime.runAwaitingMain : runtime.runMain)(file);
      return runInContext("start()", context, limits);
    });
}

async function bundleMode(main: string): Promise<Mode> {
  await loadParser();
  const linker = new Linker();
  return () =>
    outcomeOf(async (context) => {
      const bundle = layOutBundle(linker.link(main, { role: "main" }), "main.js").get("main.js")!;
      const { code } = await transform(bundle, { minify: true, format: "esm" });
      await runModule(code, context);
    });
}

/** Rolldown is what Vite builds with. One plugin serves every build, as under a watcher. */
async function pluginMode(main: string): Promise<Mode> {
  const cwd = join(main, "..");
  const input = join(cwd, "main.js");
  writeFileSync(input, 'import "./main.rb";\n');
  const plugins = [plugin()];
  return () =>
    outcomeOf(async (context) => {
      const build = await rolldown({ cwd, input, plugins, logLevel: "silent" });
      const { output } = await build.generate({ minify: true }).finally(() => build.close());
      await runModule(output[0].code, context);
    });
}

export const modes: Record<string, (main: string) => Promise<Mode>> = {
  run: runMode,
  bundle: bundleMode,
  plugin: pluginMode,
};
