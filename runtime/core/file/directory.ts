import { popOptions, readOptions } from "../../control/keyword-parameters.ts";
import { includeModule } from "../../dispatch/ancestry.ts";
import { coreClass, Enumerable, nil, ObjectClass } from "../../dispatch/classes.ts";
import { many, method, privateMethod, singletonMethod } from "../../dispatch/define.ts";
import { className } from "../../dispatch/describe.ts";
import { selector } from "../../dispatch/dispatch.ts";
import { type Block, RObject, type Value } from "../../dispatch/model.ts";
import { $each, $new } from "../../dispatch/selectors.ts";
import { nodeProcess } from "../../host/node.ts";
import { absolutePath } from "../../loading/files.ts";
import { array } from "../../values/array.ts";
import { inspect, toStr, tryAry } from "../../values/convert.ts";
import { ArgumentErrorClass, IOErrorClass, raise, unsupported } from "../../values/exception.ts";
import { type RHash, toHash } from "../../values/hash.ts";
import { toIndex } from "../../values/integer.ts";
import { RString } from "../../values/string.ts";
import { defaultEncodings, toEncoding } from "../encoding/registry.ts";
import { enumeratorFor } from "../enumerator/enumerator.ts";
import { fileSystem } from "../io/descriptors.ts";
import { systemCall } from "../io/errno.ts";
import { closingAfter } from "../io/opening.ts";
import { glob } from "./glob.ts";
import { derivePath, homeDirectory, pathIn, toPath, toPathString } from "./paths.ts";
import { findKind, findStatus, onPath } from "./status.ts";

const $each_child = selector("each_child");
const $foreach = selector("foreach");

class RDirectory extends RObject {
  path = new RString();
  /** Nothing once it is closed. */
  entries: Value[] | undefined = undefined;
  options: Value | undefined = undefined;
  position = 0;
}

export const DirClass = coreClass("Dir", ObjectClass, RDirectory);
includeModule(DirClass, Enumerable);

function namesIn(path: Value): string[] {
  return onPath("dir_initialize", path, (name) => fileSystem().readdirSync(name));
}

/** With "." and ".." first. */
function entriesOf(path: Value, options: Value | undefined): Value[] {
  const [given = nil] = readOptions(options === undefined ? undefined : toHash(options), "encoding");
  const encoding = given === nil ? defaultEncodings.external : toEncoding(given);
  return [".", "..", ...namesIn(path)].map((name) => pathIn(encoding, name));
}

function childrenOf(path: Value, options: Value | undefined): Value[] {
  return entriesOf(path, options).slice(2);
}

function yieldEach(names: Value[], block: Block, result: Value = nil): Value {
  for (const name of names) block(name);
  return result;
}

singletonMethod(
  DirClass,
  "pwd getwd",
  0,
  0,
  () => new RString(systemCall(" - getcwd", () => absolutePath("."))),
);
singletonMethod(
  DirClass,
  "home",
  0,
  1,
  (_self, user = nil) => new RString(homeDirectory(user === nil ? "" : toStr(user).text)),
);
singletonMethod(DirClass, "exist?", 1, 1, (_self, path) => findKind(path) === "directory");
singletonMethod(DirClass, "empty?", 1, 1, (_self, given) => {
  const path = toPathString(given);
  return !findStatus(path)?.isFile() && namesIn(path).length === 0;
});
singletonMethod(DirClass, "children", 1, 2, (_self, path, options) => array(childrenOf(path, options)));
singletonMethod(DirClass, "entries", 1, 2, (_self, path, options) => array(entriesOf(path, options)));
singletonMethod(DirClass, "each_child", 1, 2, (self, path, options, block) =>
  block
    ? yieldEach(childrenOf(path, options), block)
    : enumeratorFor(self, $each_child, options ? [path, options] : [path]),
);
singletonMethod(DirClass, "foreach", 1, 2, (self, path, options, block) =>
  block
    ? yieldEach(entriesOf(path, options), block)
    : enumeratorFor(self, $foreach, options ? [path, options] : [path]),
);

singletonMethod(DirClass, "mkdir", 1, 2, (_self, path, mode = 0o777) => {
  onPath("dir_s_mkdir", path, (name) => fileSystem().mkdirSync(name, toIndex(mode) & 0o7777));
  return 0;
});

singletonMethod(DirClass, "rmdir delete unlink", 1, 1, (_self, path) => {
  onPath("dir_s_rmdir", path, (name) => fileSystem().rmdirSync(name));
  return 0;
});

function changeDirectory(path: string): number {
  systemCall(` @ dir_chdir0 - ${path}`, () =>
    (nodeProcess ?? unsupported("Dir.chdir in a browser")).chdir(path),
  );
  return 0;
}

function within(path: string, work: () => Value): Value {
  const previous = absolutePath(".");
  changeDirectory(path);
  try {
    return work();
  } finally {
    changeDirectory(previous);
  }
}

singletonMethod(DirClass, "chdir", 0, 1, (_self, given, block) => {
  const path = given === undefined ? homeDirectory() : toPath(given);
  return block ? within(path, () => block(new RString(path))) : changeDirectory(path);
});

function matchingPaths(
  patterns: Value[],
  givenFlags: Value | undefined,
  options: RHash | undefined,
): Value[] {
  const [base = nil, flags = givenFlags ?? 0, sorts = true] = readOptions(options, "base", "flags", "sort");
  if (typeof sorts !== "boolean")
    raise(ArgumentErrorClass, `expected true or false as sort: ${inspect(sorts)}`);
  const directory = (base !== nil && toPath(base)) || undefined;
  return patterns
    .flatMap((given) => tryAry(given)?.items ?? [given])
    .map(toPathString)
    .flatMap((pattern) => {
      if (pattern.text.includes("\0")) raise(ArgumentErrorClass, "nul-separated glob pattern is deprecated");
      return glob(toPath(pattern), toIndex(flags), directory).map((path) => pathIn(pattern.encoding, path));
    });
}

singletonMethod(DirClass, "[]", 0, many, (_self, values) => {
  const options = popOptions(values);
  return array(matchingPaths(values, 0, options));
});

singletonMethod(DirClass, "glob", 1, many, (_self, values, block) => {
  const options = popOptions(values);
  const paths = matchingPaths([values[0]], values[1], options);
  return block ? yieldEach(paths, block) : array(paths);
});

singletonMethod(DirClass, "open", 1, many, (self, values, block) => {
  const directory = self[$new](null, ...values);
  return block ? closingAfter(directory, block) : directory;
});

privateMethod(DirClass, "initialize", 1, 2, (self, given, options) => {
  const path = derivePath(given, (text) => text);
  return Object.assign(self, { path, options, entries: entriesOf(path, options) });
});

function openEntries({ entries }: RDirectory): Value[] {
  return entries ?? raise(IOErrorClass, "closed directory");
}

/** Lists the directory afresh, and goes to its end. */
function readAll(directory: RDirectory): Value[] {
  openEntries(directory);
  directory.entries = entriesOf(directory.path, directory.options);
  directory.position = directory.entries.length;
  return directory.entries;
}

function moveTo(directory: RDirectory, position: Value): RDirectory {
  return openEntries(directory) && Object.assign(directory, { position: toIndex(position) });
}

method(DirClass, "path to_path", 0, 0, ({ path }) => new RString(path.text, path.encoding));
method(DirClass, "inspect", 0, 0, (self) => new RString(`#<${className(self)}:${self.path.text}>`));
method(DirClass, "children", 0, 0, (self) => array(readAll(self).slice(2)));
method(DirClass, "each", 0, 0, (self, block) =>
  block ? yieldEach(readAll(self), block, self) : enumeratorFor(self, $each),
);
method(DirClass, "each_child", 0, 0, (self, block) =>
  block ? yieldEach(readAll(self).slice(2), block, self) : enumeratorFor(self, $each_child),
);
method(DirClass, "read", 0, 0, (self) =>
  self.position < openEntries(self).length ? self.entries![self.position++] : nil,
);
method(DirClass, "pos tell", 0, 0, (self) => openEntries(self) && self.position);
method(DirClass, "seek pos=", 1, 1, moveTo);
method(DirClass, "rewind", 0, 0, (self) => readAll(self) && moveTo(self, 0));
method(DirClass, "chdir", 0, 0, (self, block) =>
  block ? within(toPath(self.path), () => block()) : changeDirectory(toPath(self.path)),
);
method(DirClass, "close", 0, 0, (self) => {
  self.entries = undefined;
  return nil;
});
