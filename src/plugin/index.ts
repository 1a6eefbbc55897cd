// The plugin. modules.ts does the work; a host fits it to one bundler's module graph, watcher and messages.
import {
  createUnplugin,
  type UnpluginContextMeta,
  type UnpluginInstance,
  type UnpluginOptions,
} from "unplugin";
import type { Compiler } from "webpack";
import { checkOptions } from "./check-options.ts";
import { esbuildHost } from "./hosts/esbuild.ts";
import { rolldownHost, rollupHost } from "./hosts/rollup.ts";
import { viteHost } from "./hosts/vite.ts";
import { webpackHost } from "./hosts/webpack.ts";
import { pluginName } from "./ids.ts";
import type { PluginOptions } from "./options.ts";

function hooksFor(options: PluginOptions, meta: UnpluginContextMeta): Partial<UnpluginOptions>[] {
  switch (meta.framework) {
    case "vite":
      return viteHost(options, () => [plugin.vite(options)]);
    case "rollup":
      return [rollupHost(options)];
    case "rolldown":
      return [rolldownHost(options)];
    case "webpack":
      return [webpackHost(options, meta.webpack.compiler)];
    case "rspack":
      // Rspack follows webpack's interface, with types of its own.
      return [webpackHost(options, meta.rspack.compiler as unknown as Compiler)];
    default:
      return [esbuildHost(options)];
  }
}

export const plugin: UnpluginInstance<PluginOptions | undefined> = createUnplugin((options = {}, meta) => {
  checkOptions(options);
  return hooksFor(options, meta).map((hooks) => ({ name: pluginName, enforce: "pre", ...hooks }));
});

/** What `require` gives: the function itself, which also serves code that was compiled from an `import`. */
export function forRequire(create: object): object {
  return Object.assign(create, { default: create });
}
