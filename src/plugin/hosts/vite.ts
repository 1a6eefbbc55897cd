import { existsSync } from "node:fs";
import { dirname, resolve } from "node:path";
import type { UnpluginOptions } from "unplugin";
import type {
  DevEnvironment,
  EnvironmentModuleNode,
  Plugin,
  PluginOption,
  UserConfig,
  ViteDevServer,
} from "vite";
import type { Inputs } from "../../link/program/inputs.ts";
import { parseRubyId } from "../ids.ts";
import type { RubyModules } from "../modules.ts";
import type { PluginOptions } from "../options.ts";
import { buildHooks, createModules, deliver, idFilter, resolveId, runtimeId } from "./rollup.ts";
import { leavingRubyOut } from "./vite-dependencies.ts";
import { reloadEvent, tellImporters, viteProtocol } from "./vite-updates.ts";

function dependsOn(inputs: Inputs, path: string): boolean {
  const isListed = path.endsWith(".rb") && inputs.paths("folder").includes(dirname(path));
  return isListed || inputs.paths("file", "missing").includes(path);
}

/** Vite shows what this throws over the page that is running, which is better than reloading into an error. */
async function checkAll(environment: DevEnvironment, stale: EnvironmentModuleNode[]): Promise<void> {
  try {
    for (const { id, file, url } of stale)
      if (!parseRubyId(id!)!.isBody && existsSync(file!)) await environment.transformRequest(url);
  } catch (error) {
    const { buildErrorMessage } = await import("vite");
    environment.logger.error(buildErrorMessage(error as Error, [(error as Error).message]), {
      timestamp: true,
    });
    throw error;
  }
}

/** A file that has run was compiled without knowing of one that joined or changed since, so the program starts again. */
function dropStaleBodies({ environments }: ViteDevServer, paths: string[]): void {
  for (const { moduleGraph, hot } of Object.values(environments)) {
    const stale = paths.flatMap((path) => [
      ...(moduleGraph.getModulesByFile(path.replaceAll("\\", "/")) ?? []),
    ]);
    for (const module of stale) moduleGraph.invalidateModule(module);
    if (stale.length > 0) hot.send({ type: "full-reload" });
  }
}

/** The server hands out modules one by one, so it has the whole runtime. */
function serverHooks(modules: () => RubyModules): Partial<Plugin> {
  const inputsById = new Map<string, Inputs>();
  let server: ViteDevServer | undefined;
  let runtime: Promise<string> | undefined;
  return {
    config: async () => ({ optimizeDeps: leavingRubyOut("rolldownVersion" in (await import("vite"))) }),
    configureServer(started) {
      server = started;
      const { hot, logger } = started.environments.client;
      hot.on(reloadEvent, (reason: string) => {
        logger.info(`page reload: ${reason}`, { timestamp: true });
        hot.send({ type: "full-reload" });
      });
    },
    load: {
      filter: idFilter,
      async handler(id) {
        // Without a map, Vite would make a large one.
        if (id === runtimeId) return { code: await (runtime ??= modules().runtime()), map: { mappings: "" } };
        const rubyId = parseRubyId(id);
        if (!rubyId || !existsSync(rubyId.path)) return;
        // Vite applies `server.fs` only to the files that it reads itself.
        const { isFileLoadingAllowed } = await import("vite");
        const isForBrowser = this.environment.config.consumer === "client";
        if (isForBrowser && !isFileLoadingAllowed(this.environment.config, rubyId.path)) return;
        const module = await modules().load(rubyId, { hot: isForBrowser ? viteProtocol : undefined });
        if (server) dropStaleBodies(server, modules().staleBodies());
        inputsById.set(id, module.inputs);
        server?.watcher.add(module.inputs.paths("file", "folder", "missing"));
        return deliver(this, module);
      },
    },
    async hotUpdate({ file, type, timestamp, modules: changed }) {
      const { moduleGraph, hot, config } = this.environment;
      const ids = [...inputsById].filter(([, inputs]) => dependsOn(inputs, resolve(file))).map(([id]) => id);
      const stale = ids.flatMap((id) => moduleGraph.getModuleById(id) ?? []);
      if (stale.length === 0) return;
      const loadedRuntime = config.consumer === "server" && moduleGraph.getModuleById(runtimeId);
      // The timestamp is for an edit that does not compile yet: the page must fetch it with the next one that does.
      for (const module of loadedRuntime ? [...stale, loadedRuntime] : stale)
        moduleGraph.invalidateModule(module, undefined, timestamp, true);
      if (config.consumer === "client") await checkAll(this.environment, stale);
      // A server starts its modules afresh, and so does a page whose gems have changed.
      if (config.consumer === "server" || type === "delete" || !/\.rbs?$/.test(file)) {
        hot.send({ type: "full-reload" });
        return [];
      }
      const imported = stale.filter(({ id }) => !parseRubyId(id!)!.isBody);
      // Those that stand for the file's text or address are Vite's business.
      const others = changed.filter(({ id }) => id && !parseRubyId(id));
      return [...new Set([...stale, ...imported.flatMap(tellImporters), ...others])];
    },
  };
}

/** `forWorker` makes the plugin again, since a build bundles each worker with plugins of its own. */
export function viteHost(
  options: PluginOptions,
  forWorker: () => PluginOption[],
): Partial<UnpluginOptions>[] {
  let modules: RubyModules;
  const common: Partial<Plugin> = {
    configResolved: ({ root, command }) => void (modules = createModules(options, root, command === "build")),
    // Vite resolves bodies itself, with paths of its own form.
    resolveId: { ...resolveId, filter: { id: new RegExp(`^${runtimeId}$`) } },
  };
  const config = (): UserConfig => ({ worker: { plugins: forWorker } });
  return [
    { vite: { ...common, ...(buildHooks(() => modules) as Partial<Plugin>), config, apply: "build" } },
    { vite: { ...common, ...serverHooks(() => modules), apply: "serve" } },
  ];
}
