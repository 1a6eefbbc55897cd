// A Ruby module takes its own updates, since most importers need not run again. Those that can take one are told.
import type { EnvironmentModuleNode } from "vite";
import type { HotProtocol } from "../hot.ts";

export const reloadEvent = "rubellite:reload";

export const viteProtocol: HotProtocol = {
  accept: "if (import.meta.hot) import.meta.hot.accept();",
  reload: `(reason) => import.meta.hot.send("${reloadEvent}", reason)`,
};

/** Gives the modules to update besides `module`. */
export function tellImporters(module: EnvironmentModuleNode): EnvironmentModuleNode[] {
  const accepting: EnvironmentModuleNode[] = [];
  const reached = new Set([module]);
  let hasDeadEnd = false;
  for (const imported of reached) {
    hasDeadEnd ||= imported.importers.size === 0;
    for (const importer of imported.importers) {
      if (importer.acceptedHmrDeps.has(imported)) continue;
      if (importer.isSelfAccepting) accepting.push(importer);
      else reached.add(importer);
    }
  }
  // Where every chain of importers accepts the update, Vite passes it up as it would any other.
  module.isSelfAccepting = hasDeadEnd;
  return hasDeadEnd ? accepting : [];
}
