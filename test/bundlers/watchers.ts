// Starts each bundler in watch mode, for production, from main.js to out/main.mjs.
import { rspack } from "@rspack/core";
import { context, formatMessages, type Plugin } from "esbuild";
import { join } from "node:path";
import { watch as watchWithRolldown } from "rolldown";
import { type RollupError, type RollupWatcher, watch as watchWithRollup } from "rollup";
import forEsbuild from "rubellite/esbuild";
import forRolldown from "rubellite/rolldown";
import forRollup from "rubellite/rollup";
import forRspack from "rubellite/rspack";
import forVite, { type PluginOptions } from "rubellite/vite";
import forWebpack from "rubellite/webpack";
import { build as buildWithVite } from "vite";
import webpack, { type Compiler, type Configuration } from "webpack";

type Stop = () => Promise<void>;

/** `report` is told of each build: "built", or its errors as the bundler words them. */
type Watcher = (root: string, options: PluginOptions, report: (outcome: string) => void) => Promise<Stop>;

const names = { entryFileNames: "[name].mjs", chunkFileNames: "[name].mjs" };

/** Rolldown's watcher, which is also Vite's, has the events of Rollup's. */
function follow(started: object, report: (outcome: string) => void): Stop {
  const watcher = started as RollupWatcher;
  let failure: RollupError | undefined;
  watcher.on("event", (event) => {
    if (event.code === "START") failure = undefined;
    if (event.code === "ERROR") failure = event.error;
    if (event.code === "END") report(failure ? `${failure.message}\n${failure.frame}` : "built");
  });
  return () => watcher.close();
}

function rollupSettings(root: string): { input: string; external: string[]; output: { dir: string } } {
  return {
    input: join(root, "main.js"),
    external: ["node:os"],
    output: { dir: join(root, "out"), ...names },
  };
}

function webpackSettings(root: string): Configuration {
  return {
    mode: "production",
    context: root,
    entry: "./main.js",
    target: "node20",
    optimization: { minimize: false },
    output: { path: join(root, "out"), module: true, filename: "[name].mjs" },
  };
}

function followWebpack(compiler: Compiler, report: (outcome: string) => void): Stop {
  const watching = compiler.watch({}, (error, stats) =>
    report(
      error?.message ??
        (stats!.hasErrors() || stats!.hasWarnings() ? stats!.toString("errors-warnings") : "built"),
    ),
  );
  return () => new Promise((resolve) => watching!.close(() => resolve()));
}

export const watchers: Record<string, Watcher> = {
  async vite(root, options, report) {
    const build = { ssr: "main.js", outDir: "out", watch: {}, rolldownOptions: { output: names } };
    return follow(
      await buildWithVite({ root, logLevel: "silent", plugins: [forVite(options)], build }),
      report,
    );
  },
  rollup: async (root, options, report) =>
    follow(watchWithRollup({ ...rollupSettings(root), plugins: [forRollup(options)] }), report),
  rolldown: async (root, options, report) =>
    follow(
      watchWithRolldown({ ...rollupSettings(root), cwd: root, plugins: [forRolldown(options)] }),
      report,
    ),
  webpack: async (root, options, report) =>
    followWebpack(webpack({ ...webpackSettings(root), plugins: [forWebpack(options)] }), report),
  rspack: async (root, options, report) =>
    followWebpack(
      // Rspack follows webpack's interface, with types of its own.
      rspack({ ...(webpackSettings(root) as object), plugins: [forRspack(options)] }) as unknown as Compiler,
      report,
    ),
  async esbuild(root, options, report) {
    const reporter: Plugin = {
      name: "reporter",
      setup: ({ onEnd }) =>
        onEnd(async ({ errors }) =>
          report((await formatMessages(errors, { kind: "error" })).join("") || "built"),
        ),
    };
    const builder = await context({
      absWorkingDir: root,
      entryPoints: ["main.js"],
      outdir: "out",
      outExtension: { ".js": ".mjs" },
      bundle: true,
      splitting: true,
      format: "esm",
      platform: "node",
      logLevel: "silent",
      plugins: [forEsbuild(options), reporter],
    });
    await builder.watch();
    return () => builder.dispose();
  },
};
