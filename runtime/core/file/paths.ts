// Paths as text.
import { nodeModule } from "../../host/node.ts";
import { environment } from "../../host/process.ts";
import { absolutePath, pathText } from "../../loading/files.ts";
import type { Value } from "../../object/model.ts";
import { ArgumentErrorClass, raise, unsupported } from "../exception/exception.ts";
import { utf8 } from "../string/encoding.ts";
import { RString } from "../string/string.ts";
import { textAs } from "../string/text.ts";

export function toPath(value: Value): string {
  // The host takes paths in UTF-8, so the bytes of any other String are read as that.
  const path = value instanceof RString ? textAs(value, utf8) : pathText(value);
  return path.includes("\0") ? raise(ArgumentErrorClass, "path name contains null byte") : path;
}

export function homeDirectory(user = ""): string {
  const system = nodeModule("os");
  if (user === "") return environment.HOME ?? system?.homedir() ?? "/";
  return user === system?.userInfo().username
    ? system.userInfo().homedir
    : unsupported("Another user's home directory");
}

export function expandPath(path: string, base?: string): string {
  const expanded = path.replace(/^~([^/]*)/, (_, user: string) => homeDirectory(user));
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
