import { createRequire } from "node:module";

let loaded: typeof import("./tools.ts") | undefined;

export function tools(): typeof import("./tools.ts") {
  return (loaded ??= createRequire(import.meta.url)("./tools.cjs"));
}
