import type { Stats } from "node:fs";
import { fileSystem } from "../../host/files.ts";
import { bundledFiles, bundledNamesIn, isBundledFile } from "../../loading/files.ts";
import { includeModule } from "../../object/ancestry.ts";
import { Comparable, coreClass, ObjectClass } from "../../object/classes.ts";
import { RObject, type Value } from "../../object/model.ts";
import { systemCall } from "../io/errno.ts";
import { FileClass, openChannel, RIO } from "../io/io.ts";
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

/** `file` is a path or an IO. */
export function findStatus(file: Value): Stats | undefined {
  return file instanceof RIO ? fileSystem().fstatSync(openChannel(file).descriptor) : statusOf(toPath(file));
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

/** `file` is a path or an IO. */
export function findKind(file: Value): ReturnType<typeof kindOfPath> {
  return file instanceof RIO ? kindOf(findStatus(file)) : kindOfPath(toPath(file));
}

/** `operation` is the name that Ruby's message gives. */
export function requireStatus(file: Value, operation: string): Stats {
  return (
    findStatus(file) ??
    systemCall(` @ rb_file_s_${operation} - ${toPath(file)}`, () => fileSystem().statSync(toPath(file)))
  );
}
