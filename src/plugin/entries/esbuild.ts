import type { Plugin } from "esbuild";
import { forRequire, plugin } from "../index.ts";
import type { PluginOptions } from "../options.ts";

export type { PluginOptions };

const rubellite = plugin.esbuild as (options?: PluginOptions) => Plugin;
export default rubellite;

/** @internal */
const required = forRequire(rubellite);
/** @internal */
export { required as "module.exports" };
