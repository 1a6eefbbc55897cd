import type { Stats } from "node:fs";
import { includeModule } from "../../dispatch/ancestry.ts";
import { Comparable, coreClass, nil, ObjectClass } from "../../dispatch/classes.ts";
import { RObject, type Value } from "../../dispatch/model.ts";
import { failureCode, nodeProcess } from "../../host/node.ts";
import { bundledFiles, bundledNamesIn, isBundledFile } from "../../loading/files.ts";
import { RString } from "../../values/string.ts";
import { fileSystem } from "../io/descriptors.ts";
import { systemCall } from "../io/errno.ts";
import { FileClass, openChannel, RIO, tryIO } from "../io/io.ts";
import { type RTime, timeAtMicroseconds } from "../time/time.ts";
import { toPath } from "./paths.ts";

export class RStatus extends RObject {
  constructor(public status: Stats) {
    super();
  }
}

export const StatusClass = coreClass("Stat", ObjectClass, RStatus, FileClass);
includeModule(StatusClass, Comparable);

/** Nothing if the file is not there, or cannot be reached. */
export function statusOf(path: string, followsLinks = true): Stats | undefined {
  const files = fileSystem();
  try {
    return (followsLinks ? files.statSync : files.lstatSync)(path, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

/** An open IO, or else a path. */
function toFile(value: Value): RIO | string {
  return (value instanceof RString ? undefined : tryIO(value)) ?? toPath(value);
}

export function statusOfOpen(io: RIO): Stats {
  return fileSystem().fstatSync(openChannel(io).hostDescriptor());
}

/** `value` is a path or an IO. */
export function findStatus(value: Value): Stats | undefined {
  const file = toFile(value);
  return file instanceof RIO ? statusOfOpen(file) : statusOf(file);
}

export function permits(path: string, access: "R_OK" | "W_OK" | "X_OK"): boolean {
  if (access === "R_OK" && isBundledFile(path)) return true;
  const files = fileSystem();
  return !failureCode(() => files.accessSync(path, files.constants[access]));
}

/** A build's own files count as being there, so that a program can find them and then load them. */
export function kindOfPath(path: string, followsLinks = true): "file" | "directory" | "other" | undefined {
  const isBundled = bundledFiles.size > 0 && path !== "";
  if (isBundled && isBundledFile(path)) return "file";
  return isBundled && bundledNamesIn(path).length > 0 ? "directory" : kindOf(statusOf(path, followsLinks));
}

function kindOf(status: Stats | undefined): ReturnType<typeof kindOfPath> {
  return status && (status.isFile() ? "file" : status.isDirectory() ? "directory" : "other");
}

/** `value` is a path or an IO. */
export function findKind(value: Value): ReturnType<typeof kindOfPath> {
  const file = toFile(value);
  return file instanceof RIO ? kindOf(statusOfOpen(file)) : kindOfPath(file);
}

/** `operation` is the name that Ruby's message gives. */
export function requireStatus(value: Value, operation: string): Stats {
  const file = toFile(value);
  if (file instanceof RIO) return statusOfOpen(file);
  return systemCall(` @ rb_file_s_${operation} - ${file}`, () => fileSystem().statSync(file));
}

/** Runs a system call on a path. `place` is the name that Ruby's message gives. */
export function onPath<Result>(place: string, given: Value, call: (path: string) => Result): Result {
  const path = toPath(given);
  return systemCall(` @ ${place} - ${path}`, () => call(path));
}

export function timeOf(milliseconds: number): RTime {
  return timeAtMicroseconds(Math.round(milliseconds * 1000));
}

export function hasBit(status: Stats | undefined, bit: number): boolean {
  return !!status && (status.mode & bit) !== 0;
}

export function worldPermissions(status: Stats | undefined, bit: number): Value {
  return hasBit(status, bit) ? status!.mode & 0o777 : nil;
}

export function isOwned(status: Stats | undefined): boolean {
  return !!status && status.uid === nodeProcess?.geteuid?.();
}

export function isOwnedByGroup(status: Stats | undefined): boolean {
  return !!status && !!nodeProcess?.getgroups?.().includes(status.gid);
}
