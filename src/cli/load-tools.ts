import { createRequire } from "node:module";

export function tools(): typeof import("./tools.ts") {
  return createRequire(import.meta.url)("./tools.cjs");
}
