import type { Plugin } from "rolldown";
import { plugin } from "../index.ts";
import type { PluginOptions } from "../options.ts";

export type { PluginOptions };

export default plugin.rolldown as (options?: PluginOptions) => Plugin;
