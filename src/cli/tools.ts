// All that needs the compiler. It is a bundle of its own, which a `run` from the cache never loads.
import { createRequire } from "node:module";
import { provideRequire } from "../parse/grammar/node-host.ts";

export { evalScript, fileScript } from "../on-demand.ts";
export { outlookOf } from "../link/program/outlook.ts";
export { build } from "./build.ts";
export { checkSyntax, isUnfinished, javaScriptOf } from "./checks.ts";
export { printCompiled } from "./compile.ts";
export { declare } from "./declarations.ts";
export { loaderModule } from "./register/module.ts";
export { reportError } from "./report.ts";
export { importNow } from "./imports.ts";

provideRequire(createRequire(import.meta.url));
