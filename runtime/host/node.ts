// The runtime's only way to Node. Nothing is imported statically, so a bundle also loads in a browser.
import type * as Processes from "node:child_process";
import type * as FileSystem from "node:fs";
import type * as Modules from "node:module";
import type * as OperatingSystem from "node:os";
import type * as Terminal from "node:tty";
import type * as Urls from "node:url";
import type * as Compression from "node:zlib";

interface NodeModules {
  child_process: typeof Processes;
  fs: typeof FileSystem;
  module: typeof Modules;
  os: typeof OperatingSystem;
  tty: typeof Terminal;
  url: typeof Urls;
  zlib: typeof Compression;
}

/** Nothing in a browser, even where a bundler has put in a stand-in `process`. */
export const nodeProcess: NodeJS.Process | undefined = globalThis.process?.versions?.node
  ? globalThis.process
  : undefined;

let loadModule: ((name: string) => unknown) | undefined = nodeProcess?.getBuiltinModule;

/** Node has no `process.getBuiltinModule` before 20.16; there the caller hands in a `require`. */
export function provideNodeModules(load: (name: string) => unknown): void {
  loadModule ??= load;
}

export function nodeModule<Name extends keyof NodeModules>(name: Name): NodeModules[Name] | undefined {
  return loadModule?.(name) as NodeModules[Name] | undefined;
}

/** The `code` of a failed system call, such as "ENOENT". */
export function errorCode(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code;
}

/** Makes a system call, and gives the `code` of its failure if it fails. */
export function failureCode(call: () => unknown): string | undefined {
  try {
    call();
  } catch (error) {
    return errorCode(error);
  }
}

/** Blocks the thread. */
export function pause(milliseconds: number): void {
  if (nodeProcess) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
  else for (const end = performance.now() + milliseconds; performance.now() < end;);
}
