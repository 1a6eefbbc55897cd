import type { Plugin } from "rollup";
import { plugin } from "../index.ts";
import type { PluginOptions } from "../options.ts";

export type { PluginOptions };

export default plugin.rollup as (options?: PluginOptions) => Plugin;
