import { nil } from "../../dispatch/classes.ts";
import { constant, many, singletonMethod } from "../../dispatch/define.ts";
import type { Value } from "../../dispatch/model.ts";
import { failureCode } from "../../host/node.ts";
import { absolutePath, bundledNamesIn, isBundledFile } from "../../loading/files.ts";
import { RArray } from "../../values/array.ts";
import { toStr } from "../../values/convert.ts";
import { utf8 } from "../../values/encoding.ts";
import { ArgumentErrorClass, raise } from "../../values/exception.ts";
import { toIndex } from "../../values/integer.ts";
import { frozenString } from "../../values/interning.ts";
import { RString } from "../../values/string.ts";
import { fileSystem } from "../io/descriptors.ts";
import { systemCall } from "../io/errno.ts";
import { FileClass, FileConstants } from "../io/io.ts";
import { compatibleEncoding, textAs } from "../string/text.ts";
import { matchesPattern, patternFlags } from "./glob.ts";
import {
  baseName,
  derivePath,
  directoryName,
  expandPath,
  extension,
  joinPaths,
  toPath,
  toPathString,
} from "./paths.ts";
import { statusOf } from "./status.ts";

constant(FileClass, "SEPARATOR", () => frozenString("/"));
constant(FileClass, "Separator", () => frozenString("/"));
constant(FileClass, "ALT_SEPARATOR", () => nil);
constant(FileClass, "PATH_SEPARATOR", () => frozenString(":"));
constant(FileConstants, "NULL", () => frozenString("/dev/null"));
constant(FileConstants, "FNM_NOESCAPE", () => patternFlags.noEscape);
constant(FileConstants, "FNM_PATHNAME", () => patternFlags.pathName);
constant(FileConstants, "FNM_DOTMATCH", () => patternFlags.dotMatch);
constant(FileConstants, "FNM_CASEFOLD", () => patternFlags.caseFold);
constant(FileConstants, "FNM_EXTGLOB", () => patternFlags.braces);
constant(FileConstants, "FNM_SYSCASE", () => 0);

function optionalPath(value: Value = nil): string | undefined {
  return value === nil ? undefined : toPath(value);
}

singletonMethod(FileClass, "path", 1, 1, (_self, path) => derivePath(path, (text) => text));
singletonMethod(FileClass, "expand_path", 1, 2, (_self, path, base) =>
  derivePath(path, (text) => expandPath(text, optionalPath(base))),
);
singletonMethod(FileClass, "absolute_path", 1, 2, (_self, path, base) =>
  derivePath(path, (text) => absolutePath(text, absolutePath(optionalPath(base) ?? "."))),
);
singletonMethod(FileClass, "absolute_path?", 1, 1, (_self, path) => toPath(path)[0] === "/");
singletonMethod(FileClass, "extname", 1, 1, (_self, path) => derivePath(path, extension));
singletonMethod(FileClass, "split", 1, 1, (_self, given) => {
  const path = toPathString(given);
  return new RArray([derivePath(path, directoryName), derivePath(path, baseName)]);
});

function withoutSuffix(name: string, wanted: string): string {
  const suffix = wanted === ".*" ? extension(name) : wanted;
  return name !== suffix && name.endsWith(suffix) ? name.slice(0, name.length - suffix.length) : name;
}

singletonMethod(FileClass, "basename", 1, 2, (_self, path, suffix) =>
  derivePath(path, (text) =>
    withoutSuffix(baseName(text), suffix === undefined ? "" : textAs(toStr(suffix), utf8)),
  ),
);

function ancestor(path: string, levels: number): string {
  if (levels < 0) raise(ArgumentErrorClass, `negative level: ${levels}`);
  return levels === 0 || path === directoryName(path) ? path : ancestor(directoryName(path), levels - 1);
}

singletonMethod(FileClass, "dirname", 1, 2, (_self, path, depth = 1) =>
  derivePath(path, (text) => ancestor(text, toIndex(depth))),
);

function joinAll(values: Value[], enclosing: Value[]): RString {
  let whole: RString | undefined;
  for (const value of values) {
    if (enclosing.includes(value)) raise(ArgumentErrorClass, "recursive array");
    const part = value instanceof RArray ? joinAll(value.items, [...enclosing, value]) : toPathString(value);
    if (part.text.includes("\0")) raise(ArgumentErrorClass, "string contains null byte");
    whole = whole
      ? new RString(joinPaths(whole.text, part.text), compatibleEncoding(whole, part))
      : new RString(part.text, part.encoding);
  }
  return whole ?? new RString();
}

singletonMethod(FileClass, "join", 0, many, (_self, values) => joinAll(values, []));

function realPath(path: string): string {
  if (isBundledFile(path) || bundledNamesIn(path).length > 0) return absolutePath(path);
  return systemCall(` @ rb_realpath_internal - ${path}`, () => fileSystem().realpathSync.native(path));
}

/** As `realPath`, but the last name need not exist. */
function realDirectoryPath(path: string): string {
  const failure = failureCode(() => fileSystem().statSync(path));
  if (failure !== "ENOENT") return realPath(path);
  const directory = realPath(directoryName(path));
  if (!statusOf(path, false)) return joinPaths(directory, baseName(path));
  return realDirectoryPath(relativeTo(fileSystem().readlinkSync(path), directory));
}

function relativeTo(path: string, directory: string | undefined): string {
  return directory === undefined || path[0] === "/" ? path : joinPaths(directory, path);
}

singletonMethod(FileClass, "realpath", 1, 2, (_self, path, base) =>
  derivePath(path, (text) => realPath(relativeTo(text, optionalPath(base)))),
);
singletonMethod(FileClass, "realdirpath", 1, 2, (_self, path, base) =>
  derivePath(path, (text) => realDirectoryPath(relativeTo(text, optionalPath(base)))),
);

singletonMethod(FileClass, "fnmatch fnmatch?", 2, 3, (_self, pattern, path, flags = 0) =>
  matchesPattern(toStr(pattern).text, toPath(path), toIndex(flags)),
);
