// `node --import rubellite/register`
import Module from "node:module";
import { hasNativeParser } from "../compiler-host.ts";
import { cache, load, manifest, resolve } from "./hooks.ts";

/** Node 26 warns of `register`, and has this instead. */
type Registering = typeof Module & { registerHooks(hooks: object): void };

if (!Module.register) throw new Error("rubellite/register needs Node 20.6 or later");
if (parseInt(process.versions.node) >= 26 && hasNativeParser(cache, manifest))
  (Module as Registering).registerHooks({ resolve, load });
else Module.register("./register-hooks.js", import.meta.url);
