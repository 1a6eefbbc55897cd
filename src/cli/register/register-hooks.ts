// The hooks, in a thread of their own.
import { ensureParser } from "../compiler-host.ts";
import { cache, manifest } from "./hooks.ts";

export { load, resolve } from "./hooks.ts";

await ensureParser(cache, manifest);
