// Every Ruby module of the Node loader imports this, which readies the runtime for `require` and `eval`.
import { dirname, resolve } from "node:path";
import { readManifest, runtimeUrl } from "../../installation.ts";
import { Cache } from "../cache.ts";
import { hostCompiler, type Runtime } from "../compiler-host.ts";

export const runtime: Runtime = await import(runtimeUrl.href);

hostCompiler(runtime, new Cache(), readManifest(), { directory: dirname(resolve(process.argv[1] ?? "-e")) });
