// Rollup, and what Rolldown and Vite have in common with it.
import { dirname, join } from "node:path";
import type { Plugin, PluginContext, RollupLog } from "rollup";
import type { UnpluginOptions } from "unplugin";
import { bodyQuery, importedPaths, parseRubyId, type RubyId } from "../ids.ts";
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

function warn(context: Pick<PluginContext, "warn">, warnings: Problem[]): void {
  // Rolldown prints nothing of a warning but its message.
  for (const { path, diagnostic } of warnings) context.warn({ id: path, message: diagnostic.message });
}

/** A hook can fail only once, so the first error names the others. */
export function deliver(
  context: Pick<PluginContext, "warn" | "error">,
  module: RubyModule,
): RubyModule["output"] {
  const [first, ...others] = module.errors;
  warn(context, module.warnings);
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

/** What a body imports is known without its text, which has to wait for the whole program. */
async function importsOf(context: PluginContext, id: string, modules: RubyModules): Promise<string[]> {
  const rubyId = parseRubyId(id);
  if (!rubyId?.isBody) {
    const { importedIds, dynamicallyImportedIds } = await context.load({ id, resolveDependencies: true });
    return [...importedIds, ...dynamicallyImportedIds];
  }
  const specifiers = await modules.specifiersIn(rubyId.path);
  const resolved = await Promise.all(specifiers.map((specifier) => context.resolve(specifier, id)));
  return resolved.flatMap((each) => (each && !each.external ? each.id : []));
}

/** Waits until every module but the runtime and the bodies is loaded. Nothing else waits for their text. */
async function allModuleIds(context: PluginContext, modules: RubyModules): Promise<Set<string>> {
  const seen = new Set([runtimeId]);
  async function visit(ids: readonly string[]): Promise<void> {
    const fresh = ids.filter((id) => !seen.has(id) && seen.add(id));
    // A module that fails is reported by whoever imports it.
    await Promise.allSettled(
      fresh.map(async (id) => {
        if (parseRubyId(id)?.isBody || !(await isExternal(context, id)))
          await visit(await importsOf(context, id, modules));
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
export function buildHooks(modules: () => RubyModules): Partial<Plugin> {
  /** Vite builds several environments with one plugin, perhaps at once. */
  const searches = new Map<unknown, Promise<string[]>>();
  const environmentOf = (context: PluginContext): unknown =>
    (context as { environment?: { name: string } }).environment?.name;
  function importedIn(context: PluginContext): Promise<string[]> {
    const search =
      searches.get(environmentOf(context)) ?? allModuleIds(context, modules()).then(importedPaths);
    searches.set(environmentOf(context), search);
    return search;
  }
  async function compile(
    context: PluginContext,
    rubyId: RubyId,
    imported?: string[],
  ): Promise<RubyModule["output"]> {
    const module = await modules().load(rubyId, { imported });
    for (const path of module.inputs.paths("file", "folder", "missing")) context.addWatchFile(path);
    return deliver(context, module);
  }
  return {
    // Rollup loads only so many modules at a time, and each body that waits takes one of those places.
    options(options) {
      if (!("rolldownVersion" in this.meta)) return { ...options, maxParallelFileOps: 0 };
    },
    // The runtime needs strict mode, which Rolldown does not give a script unasked.
    outputOptions: (options) => ({ ...options, strict: true }),
    load: {
      filter: idFilter,
      async handler(id) {
        if (id === runtimeId) {
          const imported = modules().isPruned ? await importedIn(this) : undefined;
          if (imported) warn(this, await modules().programWarnings(imported));
          return { code: await modules().runtime(imported), meta: { rubellite: imported } };
        }
        const rubyId = parseRubyId(id);
        return rubyId && compile(this, rubyId, rubyId.isBody ? await importedIn(this) : undefined);
      },
    },
    buildEnd(error) {
      searches.delete(environmentOf(this));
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
