// Vite's server bundles packages ahead of time, without the user's plugins. A Ruby file in one has to stay out
// of that bundle, since it shares the page's runtime.
import { dirname, resolve } from "node:path";
import type { Plugin as EsbuildPlugin } from "esbuild";
import type { Plugin as RolldownPlugin } from "rolldown";
import type { DepOptimizationOptions } from "vite";
import { pluginName } from "../ids.ts";

const relativeRubyFile = /^\.\.?\/.*\.rb$/;

function pathFrom(importer: string, specifier: string): string {
  return resolve(dirname(importer), specifier).replaceAll("\\", "/");
}

const forRolldown: RolldownPlugin = {
  name: pluginName,
  resolveId: {
    filter: { id: relativeRubyFile },
    handler: (specifier, importer) =>
      importer ? { id: pathFrom(importer, specifier), external: "absolute" } : undefined,
  },
};

const forEsbuild: EsbuildPlugin = {
  name: pluginName,
  setup: (build) =>
    build.onResolve({ filter: relativeRubyFile, namespace: "file" }, ({ path, importer }) => ({
      path: pathFrom(importer, path),
      external: true,
    })),
};

/** Vite does that bundling with Rolldown from version 8 on. */
export function leavingRubyOut(usesRolldown: boolean): DepOptimizationOptions {
  return usesRolldown
    ? { rolldownOptions: { plugins: [forRolldown] } }
    : { esbuildOptions: { plugins: [forEsbuild] } };
}
