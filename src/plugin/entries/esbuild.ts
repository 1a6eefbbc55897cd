import type { Plugin } from "esbuild";
import { plugin } from "../index.ts";
import type { PluginOptions } from "../options.ts";

export type { PluginOptions };

export default plugin.esbuild as (options?: PluginOptions) => Plugin;
