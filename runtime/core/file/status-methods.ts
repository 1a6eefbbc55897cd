// File::Stat, and the methods of File that give one or a part of one.
import type { Stats } from "node:fs";
import { nil } from "../../dispatch/classes.ts";
import { method, privateMethod, singletonMethod } from "../../dispatch/define.ts";
import { className } from "../../dispatch/describe.ts";
import type { Value } from "../../dispatch/model.ts";
import { nodeProcess } from "../../host/node.ts";
import { inspect } from "../../values/convert.ts";
import { RString } from "../../values/string.ts";
import { fileSystem } from "../io/descriptors.ts";
import { FileClass, IOClass, openChannel } from "../io/io.ts";
import { truncateDouble } from "../numeric/arithmetic.ts";
import {
  hasBit,
  isOwned,
  isOwnedByGroup,
  onPath,
  requireStatus,
  RStatus,
  StatusClass,
  statusOfOpen,
  timeOf,
  worldPermissions,
} from "./status.ts";

function linkStatus(path: Value, operation = "lstat"): Stats {
  return onPath(`rb_file_s_${operation}`, path, (name) => fileSystem().lstatSync(name));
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

singletonMethod(FileClass, "ftype", 1, 1, (_self, path) => typeOf(linkStatus(path, "ftype")));
singletonMethod(FileClass, "stat", 1, 1, (_self, path) => new RStatus(requireStatus(path, "stat")));
singletonMethod(FileClass, "lstat", 1, 1, (_self, path) => new RStatus(linkStatus(path)));
singletonMethod(FileClass, "mtime", 1, 1, (_self, path) => timeOf(requireStatus(path, "mtime").mtimeMs));
singletonMethod(FileClass, "atime", 1, 1, (_self, path) => timeOf(requireStatus(path, "atime").atimeMs));
singletonMethod(FileClass, "ctime", 1, 1, (_self, path) => timeOf(requireStatus(path, "ctime").ctimeMs));
singletonMethod(FileClass, "birthtime", 1, 1, (_self, path) =>
  timeOf(requireStatus(path, "birthtime").birthtimeMs),
);

method(IOClass, "stat", 0, 0, (self) => new RStatus(requireStatus(self, "stat")));
method(
  FileClass,
  "lstat",
  0,
  0,
  (self) => openChannel(self) && (self.path ? new RStatus(linkStatus(self.path)) : nil),
);
method(FileClass, "size", 0, 0, (self) => openChannel(self).byteSize());
method(FileClass, "birthtime", 0, 0, (self) => timeOf(statusOfOpen(self).birthtimeMs));
method(FileClass, "mtime", 0, 0, (self) => timeOf(requireStatus(self, "mtime").mtimeMs));
method(FileClass, "atime", 0, 0, (self) => timeOf(requireStatus(self, "atime").atimeMs));
method(FileClass, "ctime", 0, 0, (self) => timeOf(requireStatus(self, "ctime").ctimeMs));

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
method(StatusClass, "sticky?", 0, 0, ({ status }) => hasBit(status, 0o1000));
method(StatusClass, "setgid?", 0, 0, ({ status }) => hasBit(status, 0o2000));
method(StatusClass, "setuid?", 0, 0, ({ status }) => hasBit(status, 0o4000));
method(StatusClass, "owned?", 0, 0, ({ status }) => isOwned(status));
method(StatusClass, "grpowned?", 0, 0, ({ status }) => isOwnedByGroup(status));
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

/** `bit` is as for "others": 4 to read, 2 to write, 1 to execute. */
function grants(status: Stats, bit: number): boolean {
  if (nodeProcess?.geteuid?.() === 0) return bit > 1 || hasBit(status, 0o111);
  return hasBit(status, bit << (isOwned(status) ? 6 : isOwnedByGroup(status) ? 3 : 0));
}

method(StatusClass, "readable? readable_real?", 0, 0, ({ status }) => grants(status, 4));
method(StatusClass, "writable? writable_real?", 0, 0, ({ status }) => grants(status, 2));
method(StatusClass, "executable? executable_real?", 0, 0, ({ status }) => grants(status, 1));

/** The major and minor parts of a device's number, as Linux or else the BSDs lay them out. */
function deviceParts(device: number): [major: number, minor: number] {
  if (nodeProcess?.platform !== "linux") return [device >>> 24, device & 0xffffff];
  return [(device >>> 8) & 0xfff, (device & 0xff) | ((device >>> 12) & 0xfff00)];
}

method(StatusClass, "rdev", 0, 0, ({ status }) => status.rdev);
method(StatusClass, "dev_major", 0, 0, ({ status }) => deviceParts(status.dev)[0]);
method(StatusClass, "dev_minor", 0, 0, ({ status }) => deviceParts(status.dev)[1]);
method(StatusClass, "rdev_major", 0, 0, ({ status }) => deviceParts(status.rdev)[0]);
method(StatusClass, "rdev_minor", 0, 0, ({ status }) => deviceParts(status.rdev)[1]);

method(StatusClass, "inspect", 0, 0, (self) => {
  const { dev, ino, mode, nlink, uid, gid, rdev, size, blksize, blocks, atimeMs, mtimeMs, ctimeMs } =
    self.status;
  const [atime, mtime, ctime] = [atimeMs, mtimeMs, ctimeMs].map((time) => inspect(timeOf(time)));
  return new RString(
    `#<${className(self)} dev=0x${dev.toString(16)}, ino=${ino}, mode=0${mode.toString(8)}, nlink=${nlink}, ` +
      `uid=${uid}, gid=${gid}, rdev=0x${rdev.toString(16)}, size=${size}, blksize=${blksize}, ` +
      `blocks=${blocks}, atime=${atime}, mtime=${mtime}, ctime=${ctime}>`,
  );
});
