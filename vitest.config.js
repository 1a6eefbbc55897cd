import { availableParallelism } from "node:os";
import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    // Most tests start processes, and a busy machine must not fail them.
    testTimeout: 120_000,
    hookTimeout: 120_000,
    expect: { poll: { timeout: 60_000 } },
    // Only the tests of that search may depend on which gems are installed.
    env: { RUBELLITE_NO_GEMS: "1" },
    // Node loads the built plugin as it is.
    server: { deps: { external: [/\/dist\/.*\.c?js$/] } },
    maxConcurrency: availableParallelism(),
    maxWorkers: availableParallelism(),
    projects: [
      {
        extends: true,
        test: {
          name: "main",
          include: ["test/**/*.test.ts"],
          exclude: ["test/install.test.ts", "test/browser", "test/engines"],
        },
      },
      // These need Chromium.
      { extends: true, test: { name: "browser", include: ["test/browser/*.test.ts"] } },
      // These need Firefox.
      { extends: true, test: { name: "engines", include: ["test/engines/*.test.ts"] } },
      {
        extends: true,
        test: {
          name: "generated",
          include: ["test/generated/{traces,mutations,fast-paths}.test.ts"],
          env: { PROGRAMS: process.env.PROGRAMS ?? "21000" },
        },
      },
      // Installing rebuilds dist/ and needs the registry, so it runs by itself.
      { extends: true, test: { name: "install", include: ["test/install.test.ts"], testTimeout: 600_000 } },
    ],
  },
});
