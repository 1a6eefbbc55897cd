// Node's module hooks. They wait for nothing, so they serve in the program's thread as well as in one of their own.
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { readManifest } from "../../installation.ts";
import { fingerprintOf, SignatureFiles } from "../../rbs/files.ts";
import { Cache } from "../cache.ts";
import { tools } from "../load-tools.ts";

type Next<Context> = (specifier: string, context: Context) => unknown;

const cache = new Cache();
const manifest = readManifest();
const signatures = new SignatureFiles();
const hostUrl = new URL("register-host.js", import.meta.url).href;

/** What Node was started with: the files that nothing imports. */
const entryPaths = new Set<string>();

function rubyPathOf(url: string): string | undefined {
  return url.startsWith("file:") && new URL(url).pathname.endsWith(".rb") ? fileURLToPath(url) : undefined;
}

function moduleOf(path: string, isMain: boolean): string {
  const { compiler, liveHelpers } = manifest;
  const bytes = readFileSync(path);
  const name = `${isMain ? "main" : "library"} module ${path}`;
  const signatureFiles = signatures.describing(path);
  const inputs = [compiler, bytes, fingerprintOf(signatureFiles)];
  const cached = cache.read(name, inputs);
  if (cached) return cached.toString();
  const code = tools().loaderModule(bytes, path, { isMain, hostUrl, liveHelpers, signatureFiles });
  cache.write(name, inputs, code);
  return code;
}

export function resolve<Context extends { parentURL?: string }>(
  specifier: string,
  context: Context,
  next: Next<Context>,
): unknown {
  const path = !context.parentURL && rubyPathOf(specifier);
  if (path) entryPaths.add(path);
  return next(specifier, context);
}

export function load<Context>(url: string, context: Context, next: Next<Context>): unknown {
  const path = rubyPathOf(url);
  if (!path) return next(url, context);
  try {
    return { format: "module", source: moduleOf(path, entryPaths.has(path)), shortCircuit: true };
  } catch (error) {
    const { name, message } = error as Error;
    // Node prints the stack and every property, which would bury the message.
    throw name === "CompileError" ? Object.assign(new SyntaxError(message), { stack: message }) : error;
  }
}
