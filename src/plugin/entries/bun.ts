export { bunPlugin as default } from "../hosts/bun.ts";
export type { PluginOptions } from "../options.ts";
