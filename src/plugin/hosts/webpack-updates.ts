// A Ruby module takes its own updates, unless every chain of its importers can. Only the page knows if they do.
import type { HotProtocol } from "../hot.ts";

const accept = `
import.meta.webpackHot.addStatusHandler(function decide(status) {
  if (status !== "prepare") return;
  const modules = __webpack_require__.c;
  if (modules[__webpack_module__.id] !== __webpack_module__) return;
  const reached = new Set([__webpack_module__.id]);
  for (const id of reached) {
    if (modules[id].hot._main) return import.meta.webpackHot.accept();
    for (const parent of modules[id].parents) {
      const hot = modules[parent]?.hot;
      if (hot && !hot._selfAccepted && !hot._acceptedDependencies[id]) reached.add(parent);
    }
  }
});
if (globalThis.location && globalThis.sessionStorage?.rubelliteReload) {
  console.info(sessionStorage.rubelliteReload);
  delete sessionStorage.rubelliteReload;
}`;

/** The console is cleared by the reload, so the reason is printed after it. */
const reload = `(reason) => {
  if (!globalThis.location?.reload) throw new Error(reason);
  sessionStorage.rubelliteReload = "[rubellite] Reloaded. " + reason;
  location.reload();
}`;

export const webpackProtocol: HotProtocol = { accept, reload };
