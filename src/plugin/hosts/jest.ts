// Jest runs each test file in a context of its own. The runtime is put in there, so that its Arrays, Errors and
// `JS.global` are the test's. The compiler stays outside, and serves it as under `rubellite run`.
import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { exportsOf } from "../../analyze/exports.ts";
import { Cache } from "../../cli/cache.ts";
import { hostCompiler, type Runtime } from "../../cli/compiler-host.ts";
import type { Search } from "../../cli/search.ts";
import { Source } from "../../diagnostics/source.ts";
import { exportedNames } from "../../emit/boundary.ts";
import { quote } from "../../emit/escapes.ts";
import { readManifest, runtimeScriptUrl } from "../../installation.ts";
import { parse } from "../../parse/index.ts";
import { checkOptions } from "../check-options.ts";
import type { PluginOptions } from "../options.ts";

interface TransformOptions {
  config: { rootDir: string };
  transformerConfig?: PluginOptions;
}

const runtimes = new WeakMap<object, Runtime>();

/** `evaluate` is the context's own `eval`. */
function runtimeIn(evaluate: (code: string) => unknown, search: Search): Runtime {
  const run = (code: string, name: string): unknown =>
    evaluate(`${code}\n//# sourceURL=${name.replace(/\s/g, "_")}`);
  if (!runtimes.has(evaluate)) {
    const runtime = run(readFileSync(runtimeScriptUrl, "utf8"), runtimeScriptUrl.href) as Runtime;
    hostCompiler(runtime, new Cache(), readManifest(), search, run);
    runtimes.set(evaluate, runtime);
  }
  return runtimes.get(evaluate)!;
}

// A module in a context can reach the outside only by its global object.
const key = "rubellite.jest";
Object.assign(globalThis, { [Symbol.for(key)]: runtimeIn });

function transform(
  text: string,
  path: string,
  { config, transformerConfig = {} }: TransformOptions,
): { code: string } {
  checkOptions(transformerConfig);
  const { loadPaths, autoload, gems } = transformerConfig;
  const fromRoot = (folders: string[] = []): string[] =>
    folders.map((folder) => resolve(config.rootDir, folder));
  const search: Search = {
    directory: config.rootDir,
    loadPaths: fromRoot(loadPaths),
    autoload: fromRoot(autoload),
    gems,
  };
  const exports = exportsOf(parse(new Source(text.replace(/^\ufeff/, ""), path)));
  const assignments = exports.flatMap((each) => {
    const value = `runtime.${each.kind === "constant" ? "exportConstant" : "exportMethod"}(${quote(each.name)})`;
    return exportedNames(each, exports).map(
      (name) => `exports${name[0] === '"' ? `[${name}]` : `.${name}`} = ${value};`,
    );
  });
  const lines = [
    `const outside = require("node:vm").runInThisContext("globalThis");`,
    `const runtime = outside[Symbol.for("${key}")](eval, ${JSON.stringify(search)});`,
    `runtime.importFile({ file: ${quote(path)} });`,
    `Object.defineProperty(exports, "__esModule", { value: true });`,
    ...assignments,
  ];
  return { code: `${lines.join("\n")}\n` };
}

export const transformer: { process: typeof transform } = { process: transform };
