// What can be asked about a file: through File, FileTest and File::Stat.
import type { Stats } from "node:fs";
import { fileSystem } from "../../host/files.ts";
import { isBundledFile } from "../../loading/files.ts";
import { coreModule, nil } from "../../object/classes.ts";
import { method, moduleFunction, privateMethod, singletonMethod } from "../../object/define.ts";
import type { Value } from "../../object/model.ts";
import { systemCall } from "../io/errno.ts";
import { FileClass, IOClass } from "../io/io.ts";
import { truncateDouble } from "../numeric/arithmetic.ts";
import { RString } from "../string/string.ts";
import { type RTime, timeAtMicroseconds } from "../time/time.ts";
import { toPath } from "./paths.ts";
import { findKind, findStatus, requireStatus, RStatus, StatusClass, statusOf } from "./status.ts";

function permits(path: Value, access: "R_OK" | "W_OK" | "X_OK"): boolean {
  const name = toPath(path);
  if (access === "R_OK" && isBundledFile(name)) return true;
  const files = fileSystem();
  try {
    files.accessSync(name, files.constants[access]);
    return true;
  } catch {
    return false;
  }
}

function linkStatus(path: Value): Stats {
  return systemCall(` @ rb_file_s_lstat - ${toPath(path)}`, () => fileSystem().lstatSync(toPath(path)));
}

function timeOf(milliseconds: number): RTime {
  return timeAtMicroseconds(Math.round(milliseconds * 1000));
}

function typeOf({ mode }: Stats): RString {
  const types: Record<number, string> = {
    1: "fifo",
    2: "characterSpecial",
    4: "directory",
    6: "blockSpecial",
    8: "file",
    10: "link",
    12: "socket",
  };
  return new RString(types[mode >> 12] ?? "unknown");
}

function worldPermissions(status: Stats | undefined, bit: number): Value {
  return status && status.mode & bit ? status.mode & 0o777 : nil;
}

singletonMethod(FileClass, "exist?", 1, 1, (_self, path) => !!findKind(path));
singletonMethod(FileClass, "file?", 1, 1, (_self, path) => findKind(path) === "file");
singletonMethod(FileClass, "directory?", 1, 1, (_self, path) => findKind(path) === "directory");
singletonMethod(
  FileClass,
  "symlink?",
  1,
  1,
  (_self, path) => !!statusOf(toPath(path), false)?.isSymbolicLink(),
);
singletonMethod(FileClass, "pipe?", 1, 1, (_self, path) => !!findStatus(path)?.isFIFO());
singletonMethod(FileClass, "socket?", 1, 1, (_self, path) => !!findStatus(path)?.isSocket());
singletonMethod(FileClass, "chardev?", 1, 1, (_self, path) => !!findStatus(path)?.isCharacterDevice());
singletonMethod(FileClass, "blockdev?", 1, 1, (_self, path) => !!findStatus(path)?.isBlockDevice());
singletonMethod(FileClass, "zero? empty?", 1, 1, (_self, path) => findStatus(path)?.size === 0);
singletonMethod(FileClass, "size?", 1, 1, (_self, path) => findStatus(path)?.size || nil);
singletonMethod(FileClass, "size", 1, 1, (_self, path) => requireStatus(path, "size").size);
singletonMethod(FileClass, "readable? readable_real?", 1, 1, (_self, path) => permits(path, "R_OK"));
singletonMethod(FileClass, "writable? writable_real?", 1, 1, (_self, path) => permits(path, "W_OK"));
singletonMethod(FileClass, "executable? executable_real?", 1, 1, (_self, path) => permits(path, "X_OK"));
singletonMethod(FileClass, "world_readable?", 1, 1, (_self, path) => worldPermissions(findStatus(path), 4));
singletonMethod(FileClass, "world_writable?", 1, 1, (_self, path) => worldPermissions(findStatus(path), 2));
singletonMethod(FileClass, "sticky?", 1, 1, (_self, path) => ((findStatus(path)?.mode ?? 0) & 0o1000) !== 0);
singletonMethod(FileClass, "ftype", 1, 1, (_self, path) => typeOf(linkStatus(path)));
singletonMethod(FileClass, "stat", 1, 1, (_self, path) => new RStatus(requireStatus(path, "stat")));
singletonMethod(FileClass, "lstat", 1, 1, (_self, path) => new RStatus(linkStatus(path)));
singletonMethod(FileClass, "mtime", 1, 1, (_self, path) => timeOf(requireStatus(path, "mtime").mtimeMs));
singletonMethod(FileClass, "atime", 1, 1, (_self, path) => timeOf(requireStatus(path, "atime").atimeMs));
singletonMethod(FileClass, "ctime", 1, 1, (_self, path) => timeOf(requireStatus(path, "ctime").ctimeMs));
singletonMethod(FileClass, "birthtime", 1, 1, (_self, path) =>
  timeOf(requireStatus(path, "birthtime").birthtimeMs),
);
singletonMethod(FileClass, "identical?", 2, 2, (_self, first, second) => {
  const [left, right] = [findStatus(first), findStatus(second)];
  return !!left && left.dev === right?.dev && left.ino === right.ino;
});

method(IOClass, "stat", 0, 0, (self) => new RStatus(requireStatus(self, "stat")));
method(FileClass, "size", 0, 0, (self) => requireStatus(self, "size").size);
method(FileClass, "mtime", 0, 0, (self) => timeOf(requireStatus(self, "mtime").mtimeMs));
method(FileClass, "atime", 0, 0, (self) => timeOf(requireStatus(self, "atime").atimeMs));
method(FileClass, "ctime", 0, 0, (self) => timeOf(requireStatus(self, "ctime").ctimeMs));

export const FileTest = coreModule("FileTest");

moduleFunction(FileTest, "exist?", 1, 1, (_self, path) => !!findKind(path));
moduleFunction(FileTest, "file?", 1, 1, (_self, path) => findKind(path) === "file");
moduleFunction(FileTest, "directory?", 1, 1, (_self, path) => findKind(path) === "directory");
moduleFunction(
  FileTest,
  "symlink?",
  1,
  1,
  (_self, path) => !!statusOf(toPath(path), false)?.isSymbolicLink(),
);
moduleFunction(FileTest, "zero? empty?", 1, 1, (_self, path) => findStatus(path)?.size === 0);
moduleFunction(FileTest, "size?", 1, 1, (_self, path) => findStatus(path)?.size || nil);
moduleFunction(FileTest, "size", 1, 1, (_self, path) => requireStatus(path, "size").size);
moduleFunction(FileTest, "readable? readable_real?", 1, 1, (_self, path) => permits(path, "R_OK"));
moduleFunction(FileTest, "writable? writable_real?", 1, 1, (_self, path) => permits(path, "W_OK"));
moduleFunction(FileTest, "executable? executable_real?", 1, 1, (_self, path) => permits(path, "X_OK"));

privateMethod(StatusClass, "initialize", 1, 1, (self, path) =>
  Object.assign(self, { status: requireStatus(path, "stat") }),
);
method(StatusClass, "size", 0, 0, ({ status }) => status.size);
method(StatusClass, "mode", 0, 0, ({ status }) => status.mode);
method(StatusClass, "uid", 0, 0, ({ status }) => status.uid);
method(StatusClass, "gid", 0, 0, ({ status }) => status.gid);
method(StatusClass, "dev", 0, 0, ({ status }) => status.dev);
method(StatusClass, "nlink", 0, 0, ({ status }) => status.nlink);
method(StatusClass, "blksize", 0, 0, ({ status }) => status.blksize);
method(StatusClass, "blocks", 0, 0, ({ status }) => status.blocks);
method(StatusClass, "ino", 0, 0, ({ status }) => truncateDouble(status.ino));
method(StatusClass, "file?", 0, 0, ({ status }) => status.isFile());
method(StatusClass, "directory?", 0, 0, ({ status }) => status.isDirectory());
method(StatusClass, "symlink?", 0, 0, ({ status }) => status.isSymbolicLink());
method(StatusClass, "pipe?", 0, 0, ({ status }) => status.isFIFO());
method(StatusClass, "socket?", 0, 0, ({ status }) => status.isSocket());
method(StatusClass, "chardev?", 0, 0, ({ status }) => status.isCharacterDevice());
method(StatusClass, "blockdev?", 0, 0, ({ status }) => status.isBlockDevice());
method(StatusClass, "zero?", 0, 0, ({ status }) => status.size === 0);
method(StatusClass, "size?", 0, 0, ({ status }) => status.size || nil);
method(StatusClass, "sticky?", 0, 0, ({ status }) => (status.mode & 0o1000) !== 0);
method(StatusClass, "world_readable?", 0, 0, ({ status }) => worldPermissions(status, 4));
method(StatusClass, "world_writable?", 0, 0, ({ status }) => worldPermissions(status, 2));
method(StatusClass, "ftype", 0, 0, ({ status }) => typeOf(status));
method(StatusClass, "mtime", 0, 0, ({ status }) => timeOf(status.mtimeMs));
method(StatusClass, "atime", 0, 0, ({ status }) => timeOf(status.atimeMs));
method(StatusClass, "ctime", 0, 0, ({ status }) => timeOf(status.ctimeMs));
method(StatusClass, "birthtime", 0, 0, ({ status }) => timeOf(status.birthtimeMs));
method(StatusClass, "<=>", 1, 1, ({ status }, other) =>
  other instanceof RStatus ? Math.sign(status.mtimeMs - other.status.mtimeMs) : nil,
);
