import { fileSystem } from "../../host/files.ts";
import { absolutePath, bundledNamesIn, isBundledFile } from "../../loading/files.ts";
import { nil } from "../../object/classes.ts";
import { toStr } from "../../object/convert.ts";
import { constant, many, singletonMethod } from "../../object/define.ts";
import type { Value } from "../../object/model.ts";
import { RArray } from "../array/array.ts";
import { ArgumentErrorClass, raise } from "../exception/exception.ts";
import { systemCall } from "../io/errno.ts";
import { FileClass, FileConstants } from "../io/io.ts";
import { toIndex } from "../numeric/integer.ts";
import { frozenString } from "../string/literals.ts";
import { RString } from "../string/string.ts";
import { matchesPattern, patternFlags } from "./glob.ts";
import { baseName, directoryName, expandPath, extension, joinPaths, toPath } from "./paths.ts";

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

function withoutTilde(path: Value, base?: Value): string {
  return absolutePath(toPath(path), absolutePath(optionalPath(base) ?? "."));
}

singletonMethod(FileClass, "path", 1, 1, (_self, path) => new RString(toPath(path)));
singletonMethod(
  FileClass,
  "expand_path",
  1,
  2,
  (_self, path, base) => new RString(expandPath(toPath(path), optionalPath(base))),
);
singletonMethod(
  FileClass,
  "absolute_path",
  1,
  2,
  (_self, path, base) => new RString(withoutTilde(path, base)),
);
singletonMethod(FileClass, "absolute_path?", 1, 1, (_self, path) => toPath(path)[0] === "/");
singletonMethod(FileClass, "extname", 1, 1, (_self, path) => new RString(extension(toPath(path))));
singletonMethod(
  FileClass,
  "split",
  1,
  1,
  (_self, path) => new RArray([directoryName, baseName].map((part) => new RString(part(toPath(path))))),
);

singletonMethod(FileClass, "basename", 1, 2, (_self, path, given) => {
  const name = baseName(toPath(path));
  const wanted = given === undefined ? "" : toStr(given).text;
  const suffix = wanted === ".*" ? extension(name) : wanted;
  return new RString(
    name !== suffix && name.endsWith(suffix) ? name.slice(0, name.length - suffix.length) : name,
  );
});

singletonMethod(FileClass, "dirname", 1, 2, (_self, given, depth = 1) => {
  let path = toPath(given);
  let levels = toIndex(depth);
  if (levels < 0) raise(ArgumentErrorClass, `negative level: ${levels}`);
  for (; levels > 0 && path !== directoryName(path); levels--) path = directoryName(path);
  return new RString(path);
});

function joinAll(values: Value[], enclosing: Value[]): string {
  const parts = values.map((value) => {
    if (enclosing.includes(value)) raise(ArgumentErrorClass, "recursive array");
    return value instanceof RArray ? joinAll(value.items, [...enclosing, value]) : toPath(value);
  });
  return parts.length > 0 ? parts.reduce(joinPaths) : "";
}

singletonMethod(FileClass, "join", 0, many, (_self, values) => new RString(joinAll(values, [])));

function realPath(path: string): string {
  if (isBundledFile(path) || bundledNamesIn(path).length > 0) return absolutePath(path);
  return systemCall(` @ rb_realpath_internal - ${path}`, () => fileSystem().realpathSync.native(path));
}

function relativeTo(given: Value, base?: Value): string {
  const path = toPath(given);
  const directory = optionalPath(base);
  return directory === undefined || path[0] === "/" ? path : joinPaths(directory, path);
}

singletonMethod(
  FileClass,
  "realpath",
  1,
  2,
  (_self, path, base) => new RString(realPath(relativeTo(path, base))),
);
singletonMethod(FileClass, "realdirpath", 1, 2, (_self, given, base) => {
  const path = relativeTo(given, base);
  return new RString(
    fileSystem().existsSync(path) ? realPath(path) : joinPaths(realPath(directoryName(path)), baseName(path)),
  );
});

singletonMethod(FileClass, "fnmatch fnmatch?", 2, 3, (_self, pattern, path, flags = 0) =>
  matchesPattern(toStr(pattern).text, toPath(path), toIndex(flags)),
);
