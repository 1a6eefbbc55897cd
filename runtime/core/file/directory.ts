import { popOptions, readOptions } from "../../control/keyword-parameters.ts";
import { fileSystem } from "../../host/files.ts";
import { nodeProcess } from "../../host/node.ts";
import { absolutePath } from "../../loading/files.ts";
import { includeModule } from "../../object/ancestry.ts";
import { coreClass, Enumerable, nil, ObjectClass } from "../../object/classes.ts";
import { toStr, tryAry } from "../../object/convert.ts";
import { many, method, privateMethod, singletonMethod } from "../../object/define.ts";
import { className } from "../../object/describe.ts";
import { selector } from "../../object/dispatch.ts";
import { type Block, RObject, type Value } from "../../object/model.ts";
import { $each, $new } from "../../object/selectors.ts";
import { RArray } from "../array/array.ts";
import { enumeratorFor } from "../enumerator/enumerator.ts";
import { IOErrorClass, raise, unsupported } from "../exception/exception.ts";
import type { RHash } from "../hash/hash.ts";
import { systemCall } from "../io/errno.ts";
import { closingAfter } from "../io/opening.ts";
import { toIndex } from "../numeric/integer.ts";
import { RString } from "../string/string.ts";
import { glob } from "./glob.ts";
import { homeDirectory, toPath } from "./paths.ts";
import { findKind, findStatus } from "./status.ts";

const $each_child = selector("each_child");
const $foreach = selector("foreach");

class RDirectory extends RObject {
  path = "";
  /** Nothing once it is closed. */
  entries: string[] | undefined = undefined;
  position = 0;
}

export const DirClass = coreClass("Dir", ObjectClass, RDirectory);
includeModule(DirClass, Enumerable);

function childrenOf(path: Value): string[] {
  return systemCall(` @ dir_initialize - ${toPath(path)}`, () => fileSystem().readdirSync(toPath(path)));
}

function entriesOf(path: Value): string[] {
  return [".", "..", ...childrenOf(path)];
}

function strings(names: string[]): RArray {
  return new RArray(names.map((name) => new RString(name)));
}

function yieldEach(names: string[], block: Block, result: Value = nil): Value {
  for (const name of names) block(new RString(name));
  return result;
}

singletonMethod(DirClass, "pwd getwd", 0, 0, () => new RString(absolutePath(".")));
singletonMethod(
  DirClass,
  "home",
  0,
  1,
  (_self, user = nil) => new RString(homeDirectory(user === nil ? "" : toStr(user).text)),
);
singletonMethod(DirClass, "exist?", 1, 1, (_self, path) => findKind(path) === "directory");
singletonMethod(
  DirClass,
  "empty?",
  1,
  1,
  (_self, path) => !findStatus(path)?.isFile() && childrenOf(path).length === 0,
);
singletonMethod(DirClass, "children", 1, 2, (_self, path) => strings(childrenOf(path)));
singletonMethod(DirClass, "entries", 1, 2, (_self, path) => strings(entriesOf(path)));
singletonMethod(DirClass, "each_child", 1, 2, (self, path, _options, block) =>
  block ? yieldEach(childrenOf(path), block) : enumeratorFor(self, $each_child, [path]),
);
singletonMethod(DirClass, "foreach", 1, 2, (self, path, _options, block) =>
  block ? yieldEach(entriesOf(path), block) : enumeratorFor(self, $foreach, [path]),
);

singletonMethod(DirClass, "mkdir", 1, 2, (_self, path, mode = 0o777) => {
  systemCall(` @ dir_s_mkdir - ${toPath(path)}`, () => fileSystem().mkdirSync(toPath(path), toIndex(mode)));
  return 0;
});

singletonMethod(DirClass, "rmdir delete unlink", 1, 1, (_self, path) => {
  systemCall(` @ dir_s_rmdir - ${toPath(path)}`, () => fileSystem().rmdirSync(toPath(path)));
  return 0;
});

function changeDirectory(path: string): number {
  systemCall(` @ dir_chdir0 - ${path}`, () =>
    (nodeProcess ?? unsupported("Dir.chdir in a browser")).chdir(path),
  );
  return 0;
}

singletonMethod(DirClass, "chdir", 0, 1, (_self, given, block) => {
  const path = given === undefined ? homeDirectory() : toPath(given);
  if (!block) return changeDirectory(path);
  const previous = absolutePath(".");
  changeDirectory(path);
  try {
    return block(new RString(path));
  } finally {
    changeDirectory(previous);
  }
});

function matchingPaths(
  patterns: Value[],
  givenFlags: Value | undefined,
  options: RHash | undefined,
): string[] {
  const [base = nil, flags = givenFlags ?? 0] = readOptions(options, "base", "flags", "sort");
  const directory = (base !== nil && toPath(base)) || ".";
  return patterns
    .flatMap((given) => tryAry(given)?.items ?? [given])
    .flatMap((pattern) => glob(toPath(pattern), toIndex(flags), directory));
}

singletonMethod(DirClass, "[]", 0, many, (_self, values) => {
  const options = popOptions(values);
  return strings(matchingPaths(values, 0, options));
});

singletonMethod(DirClass, "glob", 1, many, (_self, values, block) => {
  const options = popOptions(values);
  const paths = matchingPaths([values[0]], values[1], options);
  return block ? yieldEach(paths, block) : strings(paths);
});

singletonMethod(DirClass, "open", 1, 2, (self, path, _options, block) =>
  block ? closingAfter(self[$new](null, path), block) : self[$new](null, path),
);
privateMethod(DirClass, "initialize", 1, 2, (self, path) =>
  Object.assign(self, { path: toPath(path), entries: entriesOf(path) }),
);

function openEntries({ entries }: RDirectory): string[] {
  return entries ?? raise(IOErrorClass, "closed directory");
}

method(DirClass, "path to_path", 0, 0, (self) => new RString(self.path));
method(DirClass, "inspect", 0, 0, (self) => new RString(`#<${className(self)}:${self.path}>`));
method(DirClass, "children", 0, 0, (self) => strings(openEntries(self).slice(2)));
method(DirClass, "each", 0, 0, (self, block) =>
  block ? yieldEach(openEntries(self), block, self) : enumeratorFor(self, $each),
);
method(DirClass, "each_child", 0, 0, (self, block) =>
  block ? yieldEach(openEntries(self).slice(2), block, self) : enumeratorFor(self, $each_child),
);
method(DirClass, "read", 0, 0, (self) =>
  self.position < openEntries(self).length ? new RString(self.entries![self.position++]) : nil,
);
method(DirClass, "rewind", 0, 0, (self) => Object.assign(self, { position: 0 }));
method(DirClass, "close", 0, 0, (self) => {
  self.entries = undefined;
  return nil;
});
