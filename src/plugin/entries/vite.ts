import type { Plugin } from "vite";
import { plugin } from "../index.ts";
import type { PluginOptions } from "../options.ts";

export type { PluginOptions };

export default plugin.vite as (options?: PluginOptions) => Plugin[];
