export { loader as default } from "../hosts/turbopack.ts";
export type { PluginOptions } from "../options.ts";
