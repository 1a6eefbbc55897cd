import type { WebpackPluginInstance } from "webpack";
import { forRequire, plugin } from "../index.ts";
import type { PluginOptions } from "../options.ts";

export type { PluginOptions };

const rubellite = plugin.webpack as (options?: PluginOptions) => WebpackPluginInstance;
export default rubellite;

/** @internal */
const required = forRequire(rubellite);
/** @internal */
export { required as "module.exports" };
