// `node --import rubellite/register`
import Module from "node:module";
import { load, resolve } from "./register-hooks.ts";

/** Node 26 warns of `register`, and has this instead. */
type Registering = typeof Module & { registerHooks(hooks: object): void };

if (parseInt(process.versions.node) >= 26) (Module as Registering).registerHooks({ resolve, load });
else Module.register("./register-hooks.js", import.meta.url);
