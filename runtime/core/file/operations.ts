// Changing files: their names, links, sizes, permissions and times.
import { fileSystem } from "../../host/files.ts";
import { nodeProcess } from "../../host/node.ts";
import { nil } from "../../object/classes.ts";
import { constant, many, method, singletonMethod } from "../../object/define.ts";
import type { Value } from "../../object/model.ts";
import { unsupported } from "../exception/exception.ts";
import { systemCall } from "../io/errno.ts";
import { FileClass, FileConstants, openChannel, writableChannel } from "../io/io.ts";
import { callToF } from "../numeric/convert.ts";
import { toIndex } from "../numeric/integer.ts";
import { RString } from "../string/string.ts";
import { toPath } from "./paths.ts";

constant(FileConstants, "RDONLY", () => 0);
constant(FileConstants, "WRONLY", () => 1);
constant(FileConstants, "RDWR", () => 2);
constant(FileConstants, "BINARY", () => 0);
constant(FileConstants, "SHARE_DELETE", () => 0);
constant(FileConstants, "LOCK_SH", () => 1);
constant(FileConstants, "LOCK_EX", () => 2);
constant(FileConstants, "LOCK_NB", () => 4);
constant(FileConstants, "LOCK_UN", () => 8);
constant(FileConstants, "APPEND", () => fileSystem().constants.O_APPEND);
constant(FileConstants, "CREAT", () => fileSystem().constants.O_CREAT);
constant(FileConstants, "EXCL", () => fileSystem().constants.O_EXCL);
constant(FileConstants, "TRUNC", () => fileSystem().constants.O_TRUNC);
constant(FileConstants, "NONBLOCK", () => fileSystem().constants.O_NONBLOCK);
constant(FileConstants, "NOCTTY", () => fileSystem().constants.O_NOCTTY);
constant(FileConstants, "NOFOLLOW", () => fileSystem().constants.O_NOFOLLOW);
constant(FileConstants, "SYNC", () => fileSystem().constants.O_SYNC);

function applyToEach(paths: Value[], apply: (path: string) => void): number {
  for (const path of paths.map(toPath)) systemCall(` @ apply2files - ${path}`, () => apply(path));
  return paths.length;
}

singletonMethod(FileClass, "delete unlink", 0, many, (_self, paths) =>
  applyToEach(paths, fileSystem().unlinkSync),
);
singletonMethod(FileClass, "chmod", 1, many, (_self, [mode, ...paths]) =>
  applyToEach(paths, (path) => fileSystem().chmodSync(path, toIndex(mode) & 0o7777)),
);
singletonMethod(FileClass, "utime", 2, many, (_self, [accessed, modified, ...paths]) => {
  const seconds = (time: Value): number => (time === nil ? Date.now() / 1000 : callToF(time));
  return applyToEach(paths, (path) => fileSystem().utimesSync(path, seconds(accessed), seconds(modified)));
});

function applyToPair(operation: "rename" | "link" | "symlink", source: Value, target: Value): number {
  const [from, to] = [toPath(source), toPath(target)];
  systemCall(` @ rb_file_s_${operation} - (${from}, ${to})`, () =>
    fileSystem()[`${operation}Sync`](from, to),
  );
  return 0;
}

singletonMethod(FileClass, "rename", 2, 2, (_self, source, target) => applyToPair("rename", source, target));
singletonMethod(FileClass, "link", 2, 2, (_self, source, target) => applyToPair("link", source, target));
singletonMethod(FileClass, "symlink", 2, 2, (_self, source, target) =>
  applyToPair("symlink", source, target),
);
singletonMethod(
  FileClass,
  "readlink",
  1,
  1,
  (_self, path) =>
    new RString(
      systemCall(` @ rb_readlink - ${toPath(path)}`, () => fileSystem().readlinkSync(toPath(path))),
    ),
);

singletonMethod(FileClass, "truncate", 2, 2, (_self, path, size) => {
  systemCall(` @ rb_file_s_truncate - ${toPath(path)}`, () =>
    fileSystem().truncateSync(toPath(path), toIndex(size)),
  );
  return 0;
});

singletonMethod(
  FileClass,
  "umask",
  0,
  1,
  (_self, mask) => (mask === undefined ? nodeProcess?.umask() : nodeProcess?.umask(toIndex(mask))) ?? 0,
);

method(FileClass, "truncate", 1, 1, (self, size) => {
  systemCall("", () => fileSystem().ftruncateSync(writableChannel(self).descriptor, toIndex(size)));
  return 0;
});

method(FileClass, "chmod", 1, 1, (self, mode) => {
  systemCall("", () => fileSystem().fchmodSync(openChannel(self).descriptor, toIndex(mode) & 0o7777));
  return 0;
});

method(FileClass, "flock", 1, 1, () => unsupported("Locking a file"));
