import { defineConfig } from "vite";
import { docs } from "./docs.js";

export default defineConfig({
  // The page works from any folder of any static host.
  base: "./",
  logLevel: "error",
  plugins: [docs],
  worker: { format: "es" },
  build: { outDir: "../../dist/playground", emptyOutDir: true },
});
