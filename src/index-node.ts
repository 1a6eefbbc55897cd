// The public API under Node, where it need not wait for the parser.
import { createRequire } from "node:module";
import { provideRequire } from "./parse/grammar/node-host.ts";

export * from "./index.ts";

provideRequire(createRequire(import.meta.url));
