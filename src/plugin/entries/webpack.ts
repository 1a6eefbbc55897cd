import type { WebpackPluginInstance } from "webpack";
import { plugin } from "../index.ts";
import type { PluginOptions } from "../options.ts";

export type { PluginOptions };

export default plugin.webpack as (options?: PluginOptions) => WebpackPluginInstance;
