// Paths as text.
import { selector } from "../../dispatch/dispatch.ts";
import type { Value } from "../../dispatch/model.ts";
import { nodeModule } from "../../host/node.ts";
import { environment } from "../../host/process.ts";
import { absolutePath } from "../../loading/files.ts";
import { toStr } from "../../values/convert.ts";
import { type REncoding, usAscii, utf8 } from "../../values/encoding.ts";
import { ArgumentErrorClass, CompatibilityErrorClass, raise } from "../../values/exception.ts";
import { tryCall } from "../../values/probing.ts";
import { RString } from "../../values/string.ts";
import { isAsciiText } from "../../values/utf8.ts";
import { fileSystem } from "../io/descriptors.ts";
import { forceEncoding, textAs } from "../string/text.ts";

const $to_path = selector("to_path");

/** A path as the program gave it, in its own encoding. */
export function toPathString(value: Value): RString {
  const path = value instanceof RString ? value : toStr(tryCall(value, $to_path) ?? value);
  if (!path.encoding.isAsciiCompatible)
    raise(CompatibilityErrorClass, `incompatible character encoding: ${path.encoding.name}`);
  return path;
}

export function toPath(value: Value): string {
  // The host takes paths in UTF-8, so the bytes of any other String are read as that.
  const path = textAs(toPathString(value), utf8);
  return path.includes("\0") ? raise(ArgumentErrorClass, "path name contains null byte") : path;
}

/** A path that is made from another keeps its encoding. */
export function pathIn(encoding: REncoding, path: string): RString {
  const string = new RString(path);
  if (encoding !== utf8) forceEncoding(string, encoding === usAscii && !isAsciiText(path) ? utf8 : encoding);
  return string;
}

export function derivePath(given: Value, derive: (path: string) => string): RString {
  const original = toPathString(given);
  return pathIn(original.encoding, derive(toPath(original)));
}

export function homeDirectory(user = ""): string {
  const system = nodeModule("os");
  if (user === "") return environment.HOME ?? system?.homedir() ?? "/";
  if (user === system?.userInfo().username) return system.userInfo().homedir;
  const entries = fileSystem().readFileSync("/etc/passwd", "utf8").split("\n");
  const fields = entries.find((entry) => entry.startsWith(`${user}:`))?.split(":");
  return fields?.[5] ?? raise(ArgumentErrorClass, `user ${user} doesn't exist`);
}

function absoluteHome(user: string): string {
  const home = homeDirectory(user);
  return /^(\/|[a-z]:)/i.test(home) ? home : raise(ArgumentErrorClass, "non-absolute home");
}

export function expandPath(path: string, base?: string): string {
  const expanded = path.replace(/^~([^/]*)/, (_, user: string) => absoluteHome(user));
  return absolutePath(expanded, base === undefined ? base : expandPath(base));
}

export function baseName(path: string): string {
  return /([^/]+)\/*$/.exec(path)?.[1] ?? path.slice(0, 1);
}

export function directoryName(path: string): string {
  const parent = path.replace(/\/*[^/]*\/*$/, "").replace(/^\/+/, "/");
  return parent || (path[0] === "/" ? "/" : ".");
}

export function extension(path: string): string {
  return /^\.*[^.].*(\.[^.]*)$/s.exec(baseName(path))?.[1] ?? "";
}

export function joinPaths(left: string, right: string): string {
  if (right[0] === "/") return left.replace(/\/+$/, "") + right;
  return left.endsWith("/") ? left + right : `${left}/${right}`;
}
