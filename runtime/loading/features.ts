// The built-in libraries that are written in TypeScript, and those that are a part of the core.
import { installReopening } from "./reopening.ts";

export const builtinFeatures = new Map<string, () => void>();

/** Runs `install` at the first `require` of one of the space-separated `names`. */
export function feature(names: string, install: () => void): void {
  let isInstalled = false;
  for (const name of names.split(" ")) {
    builtinFeatures.set(name, () => {
      if (isInstalled) return;
      isInstalled = true;
      installReopening(install);
    });
  }
}

/** Always loaded, so `require` answers false. */
export const coreFeatures = new Set<string>();

export function coreFeature(names: string): void {
  for (const name of names.split(" ")) coreFeatures.add(name);
}
