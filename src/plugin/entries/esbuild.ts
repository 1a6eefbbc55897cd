import type { Plugin } from "esbuild";
import { type BunBuilder, bunPlugin } from "../hosts/bun.ts";
import { forRequire, plugin } from "../index.ts";
import type { PluginOptions } from "../options.ts";

export type { PluginOptions };

/** Bun takes plugins of this shape, but has only a part of esbuild's interface. */
function rubellite(options?: PluginOptions): Plugin {
  const { name, setup } = plugin.esbuild(options) as Plugin;
  return {
    name,
    setup: (build) =>
      "config" in build ? bunPlugin(options).setup(build as unknown as BunBuilder) : setup(build),
  };
}
export default rubellite;

/** @internal */
const required = forRequire(rubellite);
/** @internal */
export { required as "module.exports" };
