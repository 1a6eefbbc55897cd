// Bun's plugins look like esbuild's, but have no suffixes, and may also serve `bun run`.
import { dirname, resolve } from "node:path";
import { withInlineMap } from "../../emit/source-map.ts";
import { checkOptions } from "../check-options.ts";
import { bodyQuery, importedPaths, pluginName, valuesSpecifier } from "../ids.ts";
import { lateImportMessage, type RubyModule, RubyModules } from "../modules.ts";
import type { PluginOptions } from "../options.ts";

interface Loading {
  path: string;
  /** Waits until all other modules are loaded. Only a build has it. */
  defer?(): Promise<void>;
}

/** The part of Bun's `PluginBuilder` that is used here. */
export interface BunBuilder {
  config?: { root?: string };
  onResolve(
    constraints: { filter: RegExp; namespace?: string },
    callback: (request: {
      path: string;
      importer: string;
    }) => { path: string; namespace?: string } | undefined,
  ): unknown;
  onLoad(
    constraints: { filter: RegExp; namespace?: string },
    callback: (loading: Loading) => Promise<{ contents: string; loader: "js" }>,
  ): unknown;
}

export interface BunPlugin {
  name: string;
  setup(builder: BunBuilder): void;
}

const runtimeName = "rubellite-runtime.js";

function contentsOf({ output, errors, warnings }: RubyModule): { contents: string; loader: "js" } {
  for (const { diagnostic } of warnings) console.warn(`warning: ${diagnostic.message}`);
  if (!output) throw new Error(errors.map(({ diagnostic }) => diagnostic.message).join("\n\n"));
  return { contents: withInlineMap(output.code, output.map), loader: "js" };
}

function setUp(builder: BunBuilder, options: PluginOptions): void {
  const isBuild = !!builder.config;
  const modules = new RubyModules(options, {
    root: process.cwd(),
    isProduction: isBuild,
    runtimeSpecifier: () => runtimeName,
  });
  const ids = new Set<string>();
  let imported: string[] | undefined;
  async function allImported({ defer }: Loading): Promise<string[] | undefined> {
    if (!modules.isPruned) return undefined;
    await defer!();
    return (imported ??= importedPaths(ids));
  }

  builder.onResolve({ filter: /^rubellite-runtime\.js$/ }, ({ path }) => ({ path, namespace: pluginName }));
  builder.onResolve({ filter: /^rubellite\/values$/ }, () => void ids.add(valuesSpecifier));
  builder.onResolve({ filter: /\?ruby-body$/ }, ({ path, importer }) => ({
    path: resolve(dirname(importer), path.slice(0, path.lastIndexOf("?"))),
    namespace: bodyQuery,
  }));
  // `bun run` does not know the folder of a module in a namespace.
  builder.onResolve({ filter: /^\.\.?\// }, ({ path, importer }) =>
    importer.startsWith(`${bodyQuery}:`)
      ? { path: resolve(dirname(importer.slice(bodyQuery.length + 1)), path) }
      : undefined,
  );
  builder.onLoad({ filter: /./, namespace: pluginName }, async (loading) => ({
    contents: await modules.runtime(await allImported(loading)),
    loader: "js",
  }));
  builder.onLoad({ filter: /./, namespace: bodyQuery }, async (loading) =>
    contentsOf(
      await modules.load({ path: loading.path, isBody: true }, { imported: await allImported(loading) }),
    ),
  );
  builder.onLoad({ filter: /\.rb$/, namespace: "file" }, async ({ path }) => {
    if (imported && !imported.includes(path)) throw new Error(lateImportMessage(path));
    ids.add(path);
    return contentsOf(await modules.load({ path, isBody: false }));
  });
}

export function bunPlugin(options: PluginOptions = {}): BunPlugin {
  checkOptions(options);
  return { name: pluginName, setup: (builder) => setUp(builder, options) };
}
