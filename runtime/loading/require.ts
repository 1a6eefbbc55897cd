// `require` and `load`.
import { begin, resumableBody } from "../control/forms.ts";
import { main } from "../dispatch/classes.ts";
import type { Value } from "../dispatch/model.ts";
import { isLinked } from "../dispatch/reflection.ts";
import { fileScope, type Scope } from "../object/scope.ts";
import { warnVerbose } from "../object/warnings.ts";
import { RArray } from "../values/array.ts";
import type { CompiledFile } from "../values/compiled.ts";
import { LoadErrorClass, raise } from "../values/exception.ts";
import { trackFrames } from "../values/frames.ts";
import { RString } from "../values/string.ts";
import { compilerHook } from "./compiler.ts";
import { builtinFeatures, coreFeatures } from "./features.ts";
import {
  absolutePath,
  bundledFiles,
  candidatePaths,
  identityOfFile,
  libraryPath,
  loadPath,
  startDirectory,
} from "./files.ts";
import { gemFinder, installGemFinder } from "./gems.ts";
import { mainFile, runMain } from "./main.ts";

/** `$LOADED_FEATURES`, which programs may change. */
export const loadedFeatures = new RArray();

/** The path under which each file was required, by the file's identity. */
const requiredAs = new Map<string, string>();
const inProgress = new Set<string>();

interface Target {
  /** What `$LOADED_FEATURES` lists. */
  path: string;
  /** Nothing for a library that is all TypeScript. */
  identity: string | undefined;
  install?: () => void;
  /** For a file of a gem that is not yet on the load path. */
  folders?: string[];
}

export function featuresLoading(): number {
  return inProgress.size;
}

function raiseLoadError(name: string): never {
  raise(LoadErrorClass, `cannot load such file -- ${name}`, { path: new RString(name) });
}

export function runCompiled(code: CompiledFile, self: Value = main, scope: Scope = fileScope()): void {
  trackFrames(code, "<top (required)>");
  if (isLinked(begin)) resumableBody(code.body);
  code.body(self, scope);
}

/** Set in a page that takes hot updates. */
export const fileWrappers: ((code: CompiledFile, run: () => void) => void)[] = [];

function runFile(path: string, self?: Value, scope?: Scope): void {
  const code = bundledFiles.get(path) ?? compilerHook.compileFile(path);
  if (isLinked(fileWrappers) && fileWrappers[0]) fileWrappers[0](code, () => runCompiled(code, self, scope));
  else runCompiled(code, self, scope);
}

function isListed(path: string): boolean {
  const { items } = loadedFeatures;
  for (let index = 0; index < items.length; index++) if ((items[index] as RString).text === path) return true;
  return false;
}

function stemOf(name: string): string {
  return name.replace(/\.(rb|so)$/, "");
}

function findBuiltin(name: string): Target | undefined {
  const install = builtinFeatures.get(stemOf(name));
  const builtinPath = /^[./~]/.test(name) ? undefined : libraryPath && `${libraryPath}/${stemOf(name)}.rb`;
  const builtin = builtinPath && identityOfFile(builtinPath);
  if (builtin) return { path: builtinPath, identity: builtin, install };
  if (install) return { path: `${stemOf(name)}.so`, identity: undefined, install };
}

export function isBuiltinFeature(name: string): boolean {
  return coreFeatures.has(stemOf(name)) || !!findBuiltin(name);
}

export function addLoadPaths(directories: string[]): void {
  for (const path of directories.map((directory) => absolutePath(directory, startDirectory)))
    if (!loadPath.items.some((item) => (item as RString).text === path))
      loadPath.items.push(new RString(path));
}

function findTarget(name: string): Target | undefined {
  const builtin = findBuiltin(name);
  if (builtin) return builtin;
  const filename = name.endsWith(".rb") ? name : `${name}.rb`;
  const candidates = candidatePaths(filename);
  // A feature stays loaded when a file of its name appears earlier on the load path.
  const listed = candidates.find(isListed);
  for (const path of listed ? [listed] : candidates) {
    const identity = identityOfFile(path);
    if (identity || listed) return { path, identity };
  }
  if (isLinked(installGemFinder) && !coreFeatures.has(stemOf(name))) {
    const found = gemFinder?.find(filename);
    if (found) return { ...found, identity: identityOfFile(found.path) };
  }
}

function isLoaded(name: string, target: Target | undefined): boolean {
  if (coreFeatures.has(stemOf(name)) || isListed(name.endsWith(".rb") ? name : `${name}.rb`)) return true;
  return target
    ? isListed(target.path) || isListed(requiredAs.get(target.identity!) ?? target.path)
    : isListed(name);
}

/** Where `require name` stands: for `autoload`, which must not start what is already under way. */
export function featureState(name: string): "loaded" | "loading" | "unloaded" {
  const target = findTarget(name);
  if (isLoaded(name, target)) return "loaded";
  return target && inProgress.has(target.identity ?? target.path) ? "loading" : "unloaded";
}

/** `Kernel#require`. Where the runtime calls it with a literal name, the linker includes that library. */
export function requireFeature(name: string): boolean {
  const target = findTarget(name);
  if (isLoaded(name, target)) return false;
  const { path, identity, install } = target ?? raiseLoadError(name);
  const key = identity ?? path;
  if (inProgress.has(key)) {
    warnVerbose(`loading in progress, circular require considered harmful - ${path}`);
    return false;
  }
  inProgress.add(key);
  try {
    if (isLinked(installGemFinder)) addLoadPaths(target!.folders ?? []);
    install?.();
    if (identity) runFile(path);
  } finally {
    inProgress.delete(key);
  }
  requiredAs.set(key, path);
  loadedFeatures.items.push(new RString(path));
  return true;
}

export function requireCompiled({ file }: CompiledFile): void {
  requireFeature(absolutePath(file, startDirectory));
}

type Runner = (code: CompiledFile) => unknown;

/** Importing a built file runs it: as the program if it is the first, and else as `require` would. */
export function runEntry(
  code: CompiledFile,
  asMain: Runner = runMain,
  asLibrary: Runner = requireCompiled,
): unknown {
  return (mainFile ? asLibrary : asMain)(code);
}

/** `Kernel#load` */
export function loadFile(name: string, self?: Value, scope?: Scope): void {
  const path = [...candidatePaths(name), absolutePath(name)].find(identityOfFile);
  runFile(path ?? raiseLoadError(name), self, scope);
}
