// Where the package's own files are. This code runs from src/ in tests and from dist/ otherwise.
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import type { RuntimeDescription } from "./link/runtime/description.ts";

export interface Manifest {
  /** Hashes of the compiler and of the runtime, as they were built. */
  compiler: string;
  runtime: string;
  /** The exports of the runtime whose values change. */
  liveHelpers: string[];
  /** See `ResumableOptions`. */
  pausingHelpers: string[];
  /** How much of the text of the runtime comes before its exports. */
  statementsLength: number;
}

export const runtimeUrl = new URL("../dist/runtime.js", import.meta.url);

/** The runtime without its resumable forms, which is what the linker prunes. */
export const plainRuntimeUrl = new URL("../dist/runtime-plain.js", import.meta.url);

export const runtimeScriptUrl = new URL("../dist/runtime-script.js", import.meta.url);

export const embeddedCompilerUrl = new URL("../dist/embedded-compiler.js", import.meta.url);

/** Holds the built-in libraries that are written in Ruby. */
export const libraryDirectory = fileURLToPath(new URL("../runtime/stdlib", import.meta.url));

export function readManifest(): Manifest {
  return JSON.parse(readFileSync(new URL("../dist/manifest.json", import.meta.url), "utf8")) as Manifest;
}

export function readDescription(): RuntimeDescription {
  return JSON.parse(
    readFileSync(new URL("../dist/runtime.json", import.meta.url), "utf8"),
  ) as RuntimeDescription;
}
