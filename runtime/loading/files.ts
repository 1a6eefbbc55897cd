// Finds Ruby files: among those that a build has bundled, or on disk where there is a compiler.
import { selector } from "../dispatch/dispatch.ts";
import type { Value } from "../dispatch/model.ts";
import { isLinked } from "../dispatch/reflection.ts";
import { nodeProcess } from "../host/node.ts";
import { environment } from "../host/process.ts";
import { RArray } from "../values/array.ts";
import type { CompiledFile } from "../values/compiled.ts";
import { toStr } from "../values/convert.ts";
import { tryCall } from "../values/probing.ts";
import { RString } from "../values/string.ts";
import { compilerHook } from "./compiler.ts";

const $to_path = selector("to_path");

const isWindows = nodeProcess?.platform === "win32";

function workingDirectory(): string {
  return nodeProcess?.cwd() ?? "/";
}

/** What a relative `__FILE__` is relative to, wherever the program has gone since. */
export const startDirectory = workingDirectory();

/** `$LOAD_PATH` */
export const loadPath = new RArray();

/** The folder of the built-in libraries that are written in Ruby. */
export let libraryPath: string | undefined;

/** By absolute path. A build's files behave as if its root were the directory that it was started in. */
export const bundledFiles = new Map<string, CompiledFile>();

/** The data files of gems that a build has bundled, in base64, likewise. */
export const bundledData = new Map<string, string>();

function withSlashes(path: string): string {
  return isWindows ? path.replaceAll("\\", "/") : path;
}

export function absolutePath(path: string, base = workingDirectory()): string {
  const whole = withSlashes(/^(\/|[a-z]:\/)/i.test(withSlashes(path)) ? path : `${base}/${path}`);
  // On Windows all of //server/share is the root.
  const [root, ...names] = whole.split(isWindows ? /(?<!^(?=\/\/)|^\/(?:\/[^/]*)?)\// : "/");
  const kept: string[] = [];
  for (const name of names) {
    if (name === "..") kept.pop();
    else if (name && name !== ".") kept.push(name);
  }
  return `${root}/${kept.join("/")}`;
}

export function bundleData(name: string, base64: string): void {
  bundledData.set(absolutePath(name, startDirectory), base64);
}

export function setLoadPaths(directories: string[], builtins: string): void {
  if (isLinked(loadPath)) {
    libraryPath = absolutePath(builtins, startDirectory);
    loadPath.items = directories.map((directory) => new RString(absolutePath(directory, startDirectory)));
  }
}

/** Makes a compiled file loadable, under its own name or under another that leads to it. */
export function bundleFile(code: CompiledFile, name = code.file): void {
  if (isLinked(bundledFiles)) bundledFiles.set(absolutePath(name, startDirectory), code);
}

export function pathText(path: Value): string {
  return toStr(path instanceof RString ? path : (tryCall(path, $to_path) ?? path)).text;
}

/** The one name that all paths to a file share, or nothing if there is no such file. */
export function identityOfFile(path: string): string | undefined {
  const bundled = bundledFiles.get(path);
  return bundled ? absolutePath(bundled.file, startDirectory) : compilerHook.findFile(path);
}

/** The absolute paths that `name` may stand for, in the order that they are tried. */
export function candidatePaths(name: string): string[] {
  if (name.startsWith("~/")) return [absolutePath(name.slice(2), environment.HOME)];
  if (/^(\.{0,2}|[a-z]:)\//i.test(withSlashes(name))) return [absolutePath(name)];
  const paths = loadPath.items.map((directory) => absolutePath(`${pathText(directory)}/${name}`));
  // A built file's `__FILE__` is relative, and so is a path that is made from it.
  const fromRoot = absolutePath(name, startDirectory);
  return name.includes("/") && bundledFiles.has(fromRoot) ? [...paths, fromRoot] : paths;
}

export function isBundledFile(path: string): boolean {
  return bundledFiles.has(absolutePath(path)) || bundledData.has(absolutePath(path));
}

/** The names in a folder, as far as a build has bundled them. */
export function bundledNamesIn(directory: string): string[] {
  const prefix = absolutePath(directory).replace(/\/?$/, "/");
  const paths = [...bundledFiles.keys(), ...bundledData.keys()].filter((path) => path.startsWith(prefix));
  return paths.map((path) => path.slice(prefix.length).split("/")[0]);
}
