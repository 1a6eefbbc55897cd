// Builds the project in the working directory, from the configuration file of the bundler that is named.
import { pathToFileURL } from "node:url";

async function check(compile, configuration) {
  const stats = await new Promise((resolve, reject) =>
    compile(configuration, (error, result) => (error ? reject(error) : resolve(result))),
  );
  if (stats.hasErrors() || stats.hasWarnings()) throw new Error(stats.toString());
}

// Rolldown warns of any plugin that a busy machine has slowed.
const checks = { pluginTimings: false };

const builders = {
  vite: async (configuration) =>
    (await import("vite")).build({
      ...configuration,
      configFile: false,
      logLevel: "warn",
      build: { rolldownOptions: { checks } },
    }),
  rollup: async (configuration) =>
    (await (await import("rollup")).rollup(configuration)).write(configuration.output),
  rolldown: async (configuration) => (await import("rolldown")).build({ ...configuration, checks }),
  webpack: async (configuration) => check((await import("webpack")).default, configuration),
  rspack: async (configuration) => check((await import("@rspack/core")).rspack, configuration),
  esbuild: async (configuration) => (await import("esbuild")).build(configuration),
};

const name = process.argv[2];
await builders[name]((await import(pathToFileURL(`${name}.config.js`))).default);
