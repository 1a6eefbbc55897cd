import { defineConfig } from "vite";

export default defineConfig({
  // The page works from any folder of any static host.
  base: "./",
  logLevel: "error",
  worker: { format: "es" },
  build: { outDir: "../../dist/playground", emptyOutDir: true },
});
