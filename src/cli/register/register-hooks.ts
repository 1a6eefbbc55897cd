// Node's module hooks, which run in a thread of their own.
import { readFileSync } from "node:fs";
import type { LoadHook, ResolveHook } from "node:module";
import { fileURLToPath } from "node:url";
import { readManifest } from "../../installation.ts";
import { Cache } from "../cache.ts";
import { tools } from "../load-tools.ts";

const cache = new Cache();
const { compiler, liveHelpers } = readManifest();
const hostUrl = new URL("register-host.js", import.meta.url).href;

/** What Node was started with: the modules that nothing imports. */
const entryUrls = new Set<string>();

async function moduleOf(path: string, isMain: boolean): Promise<string> {
  const bytes = readFileSync(path);
  const name = `${isMain ? "main" : "library"} module ${path}`;
  const cached = cache.read(name, [compiler, bytes]);
  if (cached) return cached.toString();
  await tools().loadParser();
  const code = tools().loaderModule(bytes, path, { isMain, hostUrl, liveHelpers });
  cache.write(name, [compiler, bytes], code);
  return code;
}

export const resolve: ResolveHook = async (specifier, context, next) => {
  const resolved = await next(specifier, context);
  if (!context.parentURL) entryUrls.add(resolved.url);
  return resolved;
};

export const load: LoadHook = async (url, context, next) => {
  if (!url.startsWith("file:") || !new URL(url).pathname.endsWith(".rb")) return next(url, context);
  try {
    return {
      format: "module",
      source: await moduleOf(fileURLToPath(url), entryUrls.has(url)),
      shortCircuit: true,
    };
  } catch (error) {
    const { name, message } = error as Error;
    // Node prints the stack and every property, which would bury the message.
    throw name === "CompileError" ? Object.assign(new SyntaxError(message), { stack: message }) : error;
  }
};
