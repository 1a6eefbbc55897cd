// esbuild tells a plugin nothing of the module graph, so a rehearsal of the build finds the Ruby files.
import { dirname, resolve } from "node:path";
import type { BuildOptions, OnLoadResult, PartialMessage, Plugin, PluginBuild } from "esbuild";
import type { UnpluginOptions } from "unplugin";
import { useStrict } from "../../emit/boundary.ts";
import { withInlineMap } from "../../emit/source-map.ts";
import {
  bodyQuery,
  importedPaths,
  parseRubyId,
  pluginName,
  runtimeFileSpecifier,
  runtimeQuery,
} from "../ids.ts";
import { lateImportMessage, type Problem, type RubyModule, RubyModules } from "../modules.ts";
import type { PluginOptions } from "../options.ts";

function messageOf({
  path,
  diagnostic: { line, column, length, lineText, title, hint },
}: Problem): PartialMessage {
  const before = Buffer.byteLength(lineText.slice(0, column - 1));
  const faulty = Buffer.byteLength(lineText.slice(column - 1, column - 1 + length));
  const location = { file: path, namespace: "file", line, column: before, length: faulty, lineText };
  return { text: title, location, notes: hint ? [{ text: hint }] : [] };
}

function resultOf({ output, errors, warnings, inputs }: RubyModule, path: string): OnLoadResult {
  return {
    contents: output ? withInlineMap(output.code, output.map) : "",
    resolveDir: dirname(path),
    errors: errors.map(messageOf),
    warnings: warnings.map(messageOf),
    watchFiles: inputs.paths("file", "missing"),
    watchDirs: inputs.paths("folder"),
  };
}

/** Gives the ids of the Ruby modules that `build` has loaded so far. */
function serve(
  build: PluginBuild,
  modules: RubyModules,
  findImported?: () => Promise<string[] | undefined>,
): Set<string> {
  const ids = new Set<string>();
  build.onStart(() => ids.clear());
  // esbuild would take a "#" in the path for the start of the suffix.
  build.onResolve({ filter: new RegExp(`\\?(${bodyQuery}|${runtimeQuery})$`) }, ({ path, resolveDir }) => {
    const end = path.lastIndexOf("?");
    return { path: resolve(resolveDir, path.slice(0, end)), suffix: path.slice(end) };
  });
  build.onLoad({ filter: /values\.js$/, namespace: "file" }, ({ path }) => void ids.add(path));
  build.onLoad({ filter: /\.rb$|runtime\.js$/, namespace: "file" }, async ({ path, suffix }) => {
    if (suffix === `?${runtimeQuery}`) {
      if (!findImported) return { contents: "" };
      const imported = await findImported();
      const warnings = imported ? await modules.programWarnings(imported) : [];
      return { contents: await modules.runtime(imported), warnings: warnings.map(messageOf) };
    }
    const rubyId = parseRubyId(path + suffix);
    if (!rubyId) return;
    ids.add(path + suffix);
    const imported = rubyId.isBody ? await findImported?.() : undefined;
    return resultOf(await modules.load(rubyId, { imported }), path);
  });
  return ids;
}

/** In a rehearsal, a plugin resolves and loads, but hears of no start or end. */
function understudy({ name, setup }: Plugin): Plugin {
  const ignore = (): void => {};
  return { name, setup: (build) => setup({ ...build, onStart: ignore, onEnd: ignore, onDispose: ignore }) };
}

async function rehearse(
  { esbuild }: PluginBuild,
  settings: BuildOptions,
  modules: RubyModules,
): Promise<string[]> {
  let ids = new Set<string>();
  const own: Plugin = {
    name: pluginName,
    setup: (build) => void (ids = serve(build, modules)),
  };
  const plugins = settings.plugins!.map((plugin) => (plugin.name === pluginName ? own : understudy(plugin)));
  // It fails once all is loaded, since the runtime has no exports. The real build reports any other error.
  await esbuild.build({ ...settings, plugins, write: false, logLevel: "silent" }).catch(() => {});
  return importedPaths(ids);
}

/** esbuild leaves a script in sloppy mode, even if it was made of modules. Only a shebang may come first. */
function askForStrictMode(settings: BuildOptions): void {
  if (settings.format === "esm") return;
  const js = (settings.banner?.js ?? "").replace(
    /^(#!.*)?\n?/,
    (_, shebang) => (shebang ? `${shebang}\n` : "") + useStrict,
  );
  settings.banner = { ...settings.banner, js };
}

export function esbuildHost(options: PluginOptions): Partial<UnpluginOptions> {
  function setup(build: PluginBuild): void {
    const { initialOptions } = build;
    if (!initialOptions.bundle) throw new Error("Ruby files need `bundle: true`");
    askForStrictMode(initialOptions);
    const root = initialOptions.absWorkingDir ?? process.cwd();
    const modules = new RubyModules(options, {
      root,
      isProduction: true,
      runtimeSpecifier: runtimeFileSpecifier,
    });
    let imported: string[] | undefined;
    let rehearsal: Promise<string[]> | undefined;
    build.onStart(() => void (imported = rehearsal = undefined));
    const ids = serve(build, modules, async () => {
      if (modules.isPruned)
        return (imported = await (rehearsal ??= rehearse(build, initialOptions, modules)));
    });
    build.onEnd(({ errors }) => {
      const late =
        errors.length === 0 && imported && importedPaths(ids).find((path) => !imported!.includes(path));
      if (late) return { errors: [{ text: lateImportMessage(late) }] };
    });
  }
  return { esbuild: { setup } };
}
