import type { RspackPluginInstance } from "@rspack/core";
import { plugin } from "../index.ts";
import type { PluginOptions } from "../options.ts";

export type { PluginOptions };

export default plugin.rspack as (options?: PluginOptions) => RspackPluginInstance;
