// A loader for Turbopack, which runs it in several processes and tells it nothing of the module graph. So the runtime
// is made for all the Ruby files of the project.
import { readdirSync } from "node:fs";
import { join, sep } from "node:path";
import type { LoaderContext } from "webpack";
import { libraryDirectory } from "../../installation.ts";
import { checkOptions } from "../check-options.ts";
import type { HotProtocol } from "../hot.ts";
import { bodyQuery, runtimeQuery, specifierOf, valuesSpecifier } from "../ids.ts";
import { type RubyModule, RubyModules } from "../modules.ts";
import type { PluginOptions } from "../options.ts";

type Context = LoaderContext<PluginOptions>;

const standIn = join(libraryDirectory, "rubellite/turbopack.rb");

/** Next.js runs the importers again by itself. */
const protocol: HotProtocol = {
  accept: "",
  reload: `(reason) => {
  console.warn("[rubellite] " + reason + (globalThis.location ? "" : ". Restart the server if it goes on running the old code."));
  globalThis.location?.reload();
}`,
};

function isUnder(root: string, path: string): boolean {
  return path.startsWith(root + sep);
}

function rubyFilesIn(folder: string): string[] {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const path = join(folder, entry.name);
    if (/^(\.|(node_modules|vendor|spec|test)$)/.test(entry.name)) return [];
    return entry.isDirectory() ? rubyFilesIn(path) : entry.name.endsWith(".rb") ? [path] : [];
  });
}

/** A production build sees no edits, so each process links once. */
const projects = new Map<string, { modules: RubyModules; imported: string[] }>();

function projectFor(context: Context): { modules: RubyModules; imported: string[] } {
  const { rootContext: root } = context;
  const options = context.getOptions();
  const key = JSON.stringify([root, options]);
  if (!projects.has(key)) {
    checkOptions(options);
    const modules = new RubyModules(options, {
      root,
      isProduction: process.env.NODE_ENV === "production",
      runtimeSpecifier: (importer) =>
        specifierOf(standIn, runtimeQuery, isUnder(root, importer) ? importer : standIn),
      bodySpecifier: (path, importer) =>
        isUnder(root, path)
          ? specifierOf(path, bodyQuery, importer)
          : specifierOf(standIn, `${bodyQuery}=${Buffer.from(path).toString("base64url")}`, importer),
    });
    projects.set(key, { modules, imported: [...rubyFilesIn(root).sort(), valuesSpecifier] });
  }
  return projects.get(key)!;
}

function deliver(
  context: Context,
  { output, errors, warnings, inputs }: RubyModule,
): NonNullable<RubyModule["output"]> {
  const isWatchable = (path: string): boolean => isUnder(context.rootContext, path);
  for (const path of inputs.paths("file", "missing").filter(isWatchable)) context.addDependency(path);
  for (const path of inputs.paths("folder").filter(isWatchable)) context.addContextDependency(path);
  for (const { diagnostic } of warnings) context.emitWarning(new Error(diagnostic.message));
  if (output) return output;
  throw Object.assign(new Error(errors.map(({ diagnostic }) => diagnostic.message).join("\n\n")), {
    stack: "",
  });
}

async function load(context: Context): Promise<{ code: string; map?: object }> {
  const { modules, imported } = projectFor(context);
  const query = new URLSearchParams(context.resourceQuery);
  const path = context.resourcePath;
  if (modules.isPruned)
    for (const file of imported) if (file !== valuesSpecifier) context.addDependency(file);
  if (query.has(runtimeQuery))
    return { code: await modules.runtime(modules.isPruned ? imported : undefined) };
  const body = query.get(bodyQuery);
  if (body !== null) {
    const id = { path: body ? Buffer.from(body, "base64url").toString() : path, isBody: true };
    return deliver(context, await modules.load(id, { imported }));
  }
  if (modules.isPruned && !imported.includes(path))
    throw new Error(
      `${path} is not among the project's Ruby files, for which the runtime is pruned. Give the loader \`prune: false\`.`,
    );
  return deliver(context, await modules.load({ path, isBody: false }, { hot: protocol }));
}

/** `this` is Turbopack's version of a webpack loader's context. */
export function loader(this: object): void {
  const context = this as Context;
  const done = context.async();
  load(context).then(({ code, map }) => done(null, code, map as never), done);
}
