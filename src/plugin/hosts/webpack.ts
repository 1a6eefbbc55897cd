// webpack and Rspack. A pruned runtime and its bodies start out empty, and are built again once all modules are known.
import { promisify } from "node:util";
import type { UnpluginOptions } from "unplugin";
import type { Compilation, Compiler, LoaderContext, NormalModule } from "webpack";
import {
  bodyQuery,
  importedPaths,
  parseRubyId,
  pluginName,
  runtimeFileSpecifier,
  runtimePath,
  runtimeQuery,
} from "../ids.ts";
import { lateImportMessage, type Problem, type RubyModule, RubyModules, type Setting } from "../modules.ts";
import type { PluginOptions } from "../options.ts";
import { preventInlining } from "./inlining.ts";
import { webpackProtocol } from "./webpack-updates.ts";

const runtimeId = `${runtimePath}?${runtimeQuery}`;

function errorOf(problems: Problem[]): Error {
  const message = problems.map(({ diagnostic }) => diagnostic.message).join("\n\n");
  return Object.assign(new Error(message), { name: "CompileError", stack: "", hideStack: true });
}

function deliver(
  loader: LoaderContext<unknown>,
  { output, errors, warnings, inputs }: RubyModule,
): RubyModule["output"] {
  // The runtime's file stands for the compiler's version in a persistent cache.
  for (const path of [runtimePath, ...inputs.paths("file")]) loader.addDependency(path);
  for (const path of inputs.paths("folder")) loader.addContextDependency(path);
  for (const path of inputs.paths("missing")) loader.addMissingDependency(path);
  for (const warning of warnings) loader.emitWarning(errorOf([warning]));
  if (!output) throw errorOf(errors);
  return output;
}

/** Undoes the escaping of "#" and "?" in a path. */
function idOf(module: unknown): string {
  return (module as Partial<NormalModule>).resource?.replace(/[\0\u200b](.)/g, "$1") ?? "";
}

function importedBy(compilation: Compilation): string[] {
  return importedPaths([...compilation.modules].map(idOf));
}

export function webpackHost(options: PluginOptions, compiler: Compiler): Partial<UnpluginOptions> {
  const setting: Setting = {
    root: compiler.context,
    isProduction: (compiler.options.mode ?? "production") === "production",
    runtimeSpecifier: runtimeFileSpecifier,
    hash: "\0#",
  };
  const ownModules = new RubyModules(options, setting);
  const childModules = new RubyModules({ ...options, prune: false }, setting);
  // `JS.import` then sees a CommonJS package as it does under Node.
  compiler.options.module.rules.push({ resourceQuery: `?${bodyQuery}`, type: "javascript/esm" });
  let imported: string[] | undefined;

  compiler.hooks.thisCompilation.tap(pluginName, (compilation) => {
    imported = undefined;
    compilation.hooks.finishModules.tap(pluginName, () => {
      const late = imported && importedBy(compilation).find((path) => !imported!.includes(path));
      if (late) compilation.errors.push(new compiler.webpack.WebpackError(lateImportMessage(late)));
    });
  });
  // The late stage lets other plugins add their entries first.
  compiler.hooks.finishMake.tapPromise({ name: pluginName, stage: 1000 }, async (compilation) => {
    if (compilation.compiler.isChild()) return;
    imported = ownModules.isPruned ? importedBy(compilation) : undefined;
    const stale = ownModules.staleBodies();
    const isDue = (id: string): boolean => {
      const rubyId = parseRubyId(id);
      return rubyId?.isBody
        ? ownModules.isPruned || stale.includes(rubyId.path)
        : ownModules.isPruned && id === runtimeId;
    };
    const rebuild = promisify(compilation.rebuildModule.bind(compilation));
    await Promise.all(
      [...compilation.modules].filter((module) => isDue(idOf(module))).map((module) => rebuild(module)),
    );
  });

  return {
    loadInclude: (id) => id.startsWith(runtimePath) || parseRubyId(id) !== undefined,
    async load(id) {
      const { loaderContext } = this.getNativeBuildContext!() as { loaderContext?: unknown };
      const loader = loaderContext as LoaderContext<unknown>;
      const rubyId = parseRubyId(id);
      // A child compilation has a program of its own, of which nothing says when it is complete.
      const modules = loader._compiler?.isChild() ? childModules : ownModules;
      const { isPruned } = modules;
      if (rubyId?.isBody || id === runtimeId) loader.cacheable(!isPruned);
      if (rubyId)
        return deliver(
          loader,
          await modules.load(rubyId, { hot: loader.hot ? webpackProtocol : undefined, imported }),
        );
      if (id !== runtimeId) return;
      if (isPruned && !imported) return "export {};";
      if (isPruned)
        for (const warning of await modules.programWarnings(imported!))
          loader.emitWarning(errorOf([warning]));
      const code = await modules.runtime(isPruned ? imported : undefined);
      return compiler.options.optimization.minimize && !("rspack" in compiler) ? preventInlining(code) : code;
    },
  };
}
