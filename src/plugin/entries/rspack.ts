import type { RspackPluginInstance } from "@rspack/core";
import { forRequire, plugin } from "../index.ts";
import type { PluginOptions } from "../options.ts";

export type { PluginOptions };

const rubellite = plugin.rspack as (options?: PluginOptions) => RspackPluginInstance;
export default rubellite;

/** @internal */
const required = forRequire(rubellite);
/** @internal */
export { required as "module.exports" };
