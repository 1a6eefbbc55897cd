// Changing files: their names, links, sizes, permissions and times.
import { nil } from "../../dispatch/classes.ts";
import { constant, many, method, singletonMethod } from "../../dispatch/define.ts";
import { className } from "../../dispatch/describe.ts";
import type { Value } from "../../dispatch/model.ts";
import { nodeProcess } from "../../host/node.ts";
import { wallClock } from "../../host/process.ts";
import { inspect } from "../../values/convert.ts";
import { raise, RangeErrorClass, TypeErrorClass, unsupported } from "../../values/exception.ts";
import { toIndex } from "../../values/integer.ts";
import { string } from "../../values/string.ts";
import { fileSystem, tryLock } from "../io/descriptors.ts";
import { raiseErrno, systemCall } from "../io/errno.ts";
import { FileClass, FileConstants, openChannel, type RIO, writableChannel } from "../io/io.ts";
import { callToF, isNumeric, toInt32 } from "../numeric/convert.ts";
import { waiting } from "../thread/scheduler.ts";
import { RTime } from "../time/time.ts";
import { toPath } from "./paths.ts";
import { onPath } from "./status.ts";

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

/** Nil leaves an owner as it is. */
function toOwner(value: Value): number {
  return value === nil ? -1 : toIndex(value);
}

singletonMethod(FileClass, "chown", 2, many, (_self, [user, group, ...paths]) =>
  applyToEach(paths, (path) => fileSystem().chownSync(path, toOwner(user), toOwner(group))),
);
singletonMethod(FileClass, "lchown", 2, many, (_self, [user, group, ...paths]) =>
  applyToEach(paths, (path) => fileSystem().lchownSync(path, toOwner(user), toOwner(group))),
);

/** Node cuts a time down to whole microseconds, so a little extra makes up for a Float that falls short. */
function toFileTime(time: Value): string {
  if (time !== nil && !(time instanceof RTime) && !isNumeric(time))
    raise(TypeErrorClass, `can't convert ${className(time)} into time`);
  const seconds = time === nil ? wallClock() / 1e6 : callToF(time);
  if (!Number.isFinite(seconds)) raise(RangeErrorClass, `${inspect(time)} out of Time range`);
  // As a number, a time before 1970 would be taken to mean now.
  return `${seconds + (Number.isInteger(seconds) ? 0 : Math.sign(seconds) * 4e-7)}`;
}

singletonMethod(FileClass, "utime", 2, many, (_self, [accessed, modified, ...paths]) =>
  applyToEach(paths, (path) => fileSystem().utimesSync(path, toFileTime(accessed), toFileTime(modified))),
);
singletonMethod(FileClass, "lutime", 2, many, (_self, [accessed, modified, ...paths]) =>
  applyToEach(paths, (path) => fileSystem().lutimesSync(path, toFileTime(accessed), toFileTime(modified))),
);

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
singletonMethod(FileClass, "readlink", 1, 1, (_self, path) =>
  string(onPath("rb_readlink", path, (name) => fileSystem().readlinkSync(name))),
);

singletonMethod(FileClass, "truncate", 2, 2, (_self, path, size) => {
  onPath("rb_file_s_truncate", path, (name) => fileSystem().truncateSync(name, toSize(size)));
  return 0;
});

function toSize(value: Value): number {
  const size = toIndex(value);
  return size < 0 ? raiseErrno("EINVAL") : size;
}

singletonMethod(
  FileClass,
  "umask",
  0,
  1,
  (_self, mask) =>
    (mask === undefined ? nodeProcess?.umask() : nodeProcess?.umask(toInt32(mask) & 0o777)) ?? 0,
);

method(FileClass, "truncate", 1, 1, (self, given) => {
  const size = toSize(given);
  const channel = writableChannel(self);
  channel.flush();
  systemCall("", () => fileSystem().ftruncateSync(channel.hostDescriptor(), size));
  return 0;
});

method(FileClass, "chmod", 1, 1, (self, mode) => {
  systemCall("", () => fileSystem().fchmodSync(openChannel(self).hostDescriptor(), toIndex(mode) & 0o7777));
  return 0;
});

method(FileClass, "chown", 2, 2, (self, user, group) => {
  systemCall("", () =>
    fileSystem().fchownSync(openChannel(self).hostDescriptor(), toOwner(user), toOwner(group)),
  );
  return 0;
});

/** In seconds, as in Ruby. */
const lockingInterval = 0.1;

function lock(io: RIO, given: Value): Value {
  const operation = toIndex(given);
  const flag = { 1: "-s", 2: "-x", 8: "-u" }[operation & ~4] ?? raiseErrno("EINVAL", ` - ${io.path?.text}`);
  openChannel(io).flush();
  // It never waits in the system, since the holder may be a thread of ours.
  while (!(
    tryLock(openChannel(io).hostDescriptor(), flag) ?? unsupported("File#flock without the flock command")
  )) {
    if (operation & 4) return false;
    waiting(() => false, lockingInterval);
  }
  return 0;
}

method(FileClass, "flock", 1, 1, lock);
