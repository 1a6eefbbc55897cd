// All that needs the compiler. It is a bundle of its own, which a `run` from the cache never loads.
export { evalScript, fileScript, loadParser } from "../on-demand.ts";
export { createNativeParser } from "../parse/grammar/node-host.ts";
export { build } from "./build.ts";
export { printCompiled } from "./compile.ts";
export { loaderModule } from "./register/module.ts";
export { reportError } from "./report.ts";
export { importNow } from "./imports.ts";
