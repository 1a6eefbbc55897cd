// What ARGF is: the files named in ARGV, or else standard input, read one after another.
import { invoke } from "../../control/keywords.ts";
import { includeModule } from "../../dispatch/ancestry.ts";
import { createClass, Enumerable, nil, ObjectClass } from "../../dispatch/classes.ts";
import { selector } from "../../dispatch/dispatch.ts";
import { RObject, type Value } from "../../dispatch/model.ts";
import { programArguments } from "../../loading/arguments.ts";
import { streams } from "../../object/streams.ts";
import { RArray } from "../../values/array.ts";
import { toPathString } from "../file/paths.ts";
import type { Encodings } from "./encodings.ts";
import { close, FileClass, type RIO, standardStream } from "./io.ts";
import { openFile, parseMode } from "./opening.ts";
import { lastRead } from "./reading.ts";

export class RArgumentFiles extends RObject {
  /** The paths that are still to come. */
  paths = new RArray();
  /** The file being read, or nothing for `$stdin`. */
  file: RIO | undefined = undefined;
  hasStarted = false;
  isFileDone = true;
  isBinary = false;
  /** What `set_encoding` has chosen for the files to come. */
  encodings: Encodings | undefined = undefined;
  lineNumber = 0;
}

export const ArgumentFilesClass = Object.assign(createClass(ObjectClass, RArgumentFiles), {
  name: "ARGF.class",
});
includeModule(ArgumentFilesClass, Enumerable);

const $gets = selector("gets");

let shared: RArgumentFiles | undefined;

export function argumentFiles(): RArgumentFiles {
  return (shared ??= Object.assign(new ArgumentFilesClass.Instance!(), { paths: programArguments() }));
}

export function sourceOf({ file }: RArgumentFiles): Value {
  return file ?? streams.input ?? standardStream(0);
}

function openNext({ isBinary, encodings }: RArgumentFiles, path: Value): RIO {
  const mode = parseMode(nil, undefined, isBinary ? "rb" : "r");
  return openFile(new FileClass.Instance!(), path, { ...mode, encodings: encodings ?? mode.encodings });
}

/** Opens the next file if the last is done with. False if there is none. */
export function advance(files: RArgumentFiles): boolean {
  const { items } = files.paths;
  if (files.isFileDone && (items.length > 0 || !files.hasStarted)) {
    const path = items.length > 0 ? toPathString(items.shift()!) : undefined;
    files.hasStarted = true;
    files.file = path && path.text !== "-" ? openNext(files, path) : undefined;
    files.isFileDone = false;
  }
  return !files.isFileDone || !files.file;
}

/** False if nothing can follow. */
export function finishFile(files: RArgumentFiles): boolean {
  if (files.file) close(files.file);
  files.isFileDone = true;
  return files.paths.items.length > 0;
}

/** The first answer other than nil from the files in turn. */
export function pull(files: RArgumentFiles, ask: (source: Value) => Value): Value {
  while (advance(files)) {
    const result = ask(sourceOf(files));
    if (result !== nil || !finishFile(files)) return result;
  }
  return nil;
}

export function nextLine(files: RArgumentFiles, values: Value[]): Value {
  const line = pull(files, (source) => invoke(source[$gets], source, null, values));
  if (line !== nil) lastRead.lineNumber = ++files.lineNumber;
  return line;
}
