// Rollup, and what Rolldown and Vite have in common with it.
import { dirname, join } from "node:path";
import type { Plugin, PluginContext, RollupLog } from "rollup";
import type { UnpluginOptions } from "unplugin";
import { bodyQuery, importedPaths, parseRubyId } from "../ids.ts";
import { lateImportMessage, type Problem, type RubyModule, RubyModules } from "../modules.ts";
import type { PluginOptions } from "../options.ts";

export const runtimeId = "virtual:rubellite/runtime";

export const idFilter = { id: /\.rb(\?|$)|^virtual:rubellite\/runtime$/ };

export function createModules(options: PluginOptions, root: string, isProduction: boolean): RubyModules {
  return new RubyModules(options, { root, isProduction, runtimeSpecifier: () => runtimeId });
}

function logOf({ path, diagnostic: { line, column, title, hint, frame } }: Problem): RollupLog {
  return {
    id: path,
    loc: { file: path, line, column: column - 1 },
    // Vite's overlay trims the frame, which would move only its first line.
    frame: frame.replace(/^ {2}/gm, ""),
    message: hint ? `${title}\n${hint}` : title,
  };
}

/** A hook can fail only once, so the first error names the others. */
export function deliver(
  context: Pick<PluginContext, "warn" | "error">,
  module: RubyModule,
): RubyModule["output"] {
  const [first, ...others] = module.errors;
  // Rolldown prints nothing of a warning but its message.
  for (const { path, diagnostic } of module.warnings) context.warn({ id: path, message: diagnostic.message });
  if (!first) return module.output;
  const log = logOf(first);
  const message = [log.message, ...others.map(({ diagnostic }) => diagnostic.message)].join("\n\n");
  // The compiler's own frames would only bury the Ruby.
  context.error({ ...log, message, stack: "" });
}

/** Rolldown does not mark external modules, and refuses to load them. */
async function isExternal(context: PluginContext, id: string): Promise<boolean> {
  const info = context.getModuleInfo(id);
  if (info?.isExternal !== undefined) return info.isExternal;
  if (typeof info?.code === "string" || id.startsWith("\0")) return false;
  return (await context.resolve(id))?.external !== false;
}

/** Waits until every module but the runtime is loaded. Nothing else waits for the runtime's text. */
async function allModuleIds(context: PluginContext): Promise<Set<string>> {
  const seen = new Set([runtimeId]);
  async function visit(ids: readonly string[]): Promise<void> {
    const fresh = ids.filter((id) => !seen.has(id) && seen.add(id));
    // A module that fails is reported by whoever imports it.
    await Promise.allSettled(
      fresh.map(async (id) => {
        if (await isExternal(context, id)) return;
        const { importedIds, dynamicallyImportedIds } = await context.load({ id, resolveDependencies: true });
        await visit([...importedIds, ...dynamicallyImportedIds]);
      }),
    );
  }
  for (let count = 0; count < seen.size;) {
    count = seen.size;
    await visit([...context.getModuleIds()]);
  }
  return seen;
}

/** The hooks of a build, as opposed to a development server. */
export function buildHooks(modules: () => RubyModules): Pick<Plugin, "load" | "buildEnd" | "outputOptions"> {
  return {
    // The runtime needs strict mode, which Rolldown does not give a script unasked.
    outputOptions: (options) => ({ ...options, strict: true }),
    load: {
      filter: idFilter,
      async handler(id) {
        if (id === runtimeId) {
          const imported = modules().isPruned ? importedPaths(await allModuleIds(this)) : undefined;
          return { code: await modules().runtime(imported), meta: { rubellite: imported } };
        }
        const rubyId = parseRubyId(id);
        if (!rubyId) return;
        const module = await modules().load(rubyId);
        for (const path of module.inputs.paths("file", "folder", "missing")) this.addWatchFile(path);
        return deliver(this, module);
      },
    },
    buildEnd(error) {
      const linked: string[] | undefined = this.getModuleInfo(runtimeId)?.meta.rubellite;
      const late =
        !error && linked && importedPaths(this.getModuleIds()).find((path) => !linked.includes(path));
      if (late) this.error(lateImportMessage(late));
    },
  };
}

/** The specifiers are the plugin's own, so no other plugin needs to see them. */
export const resolveId = {
  order: "pre",
  filter: { id: /\?ruby-body$|^virtual:rubellite\/runtime$/ },
  handler(specifier: string, importer: string | undefined): string | undefined {
    if (specifier === runtimeId) return runtimeId;
    const isBody = importer && specifier.startsWith("./") && specifier.endsWith(`?${bodyQuery}`);
    return isBody ? join(dirname(importer), specifier) : undefined;
  },
} as const;

export function rollupHost(options: PluginOptions): Partial<UnpluginOptions> {
  const modules = createModules(options, process.cwd(), true);
  return { rollup: { ...buildHooks(() => modules), resolveId } };
}

export function rolldownHost(options: PluginOptions): Partial<UnpluginOptions> {
  let modules: RubyModules | undefined;
  return {
    rolldown: {
      ...(buildHooks(() => modules!) as UnpluginOptions["rolldown"]),
      buildStart: ({ cwd }) => void (modules ??= createModules(options, cwd, true)),
      resolveId,
    },
  };
}
