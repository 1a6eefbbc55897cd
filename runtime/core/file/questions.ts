// The questions about a file that File, FileTest and `Kernel#test` all answer.
import { checkArity, wrongArity } from "../../control/arguments.ts";
import { coreModule, Kernel, nil } from "../../dispatch/classes.ts";
import { moduleFunction, singletonMethod } from "../../dispatch/define.ts";
import type { Value } from "../../dispatch/model.ts";
import { ArgumentErrorClass, raise } from "../../values/exception.ts";
import { toIndex } from "../../values/integer.ts";
import { RString } from "../../values/string.ts";
import { FileClass } from "../io/io.ts";
import { toPath } from "./paths.ts";
import {
  findKind,
  findStatus,
  hasBit,
  isOwned,
  isOwnedByGroup,
  permits,
  requireStatus,
  statusOf,
  timeOf,
  worldPermissions,
} from "./status.ts";

export const FileTest = coreModule("FileTest");

const exists = (_self: Value, path: Value): boolean => !!findKind(path);
const isFile = (_self: Value, path: Value): boolean => findKind(path) === "file";
const isDirectory = (_self: Value, path: Value): boolean => findKind(path) === "directory";
const isLink = (_self: Value, path: Value): boolean => !!statusOf(toPath(path), false)?.isSymbolicLink();
const isPipe = (_self: Value, path: Value): boolean => !!findStatus(path)?.isFIFO();
const isSocket = (_self: Value, path: Value): boolean => !!findStatus(path)?.isSocket();
const isCharacterDevice = (_self: Value, path: Value): boolean => !!findStatus(path)?.isCharacterDevice();
const isBlockDevice = (_self: Value, path: Value): boolean => !!findStatus(path)?.isBlockDevice();
const isEmpty = (_self: Value, path: Value): boolean => findStatus(path)?.size === 0;
const sizeUnlessEmpty = (_self: Value, path: Value): Value => findStatus(path)?.size || nil;
const sizeOf = (_self: Value, path: Value): number => requireStatus(path, "size").size;
const isReadable = (_self: Value, path: Value): boolean => permits(toPath(path), "R_OK");
const isWritable = (_self: Value, path: Value): boolean => permits(toPath(path), "W_OK");
const isExecutable = (_self: Value, path: Value): boolean => permits(toPath(path), "X_OK");
const worldReadable = (_self: Value, path: Value): Value => worldPermissions(findStatus(path), 4);
const worldWritable = (_self: Value, path: Value): Value => worldPermissions(findStatus(path), 2);
const isSticky = (_self: Value, path: Value): boolean => hasBit(findStatus(path), 0o1000);
const setsGroup = (_self: Value, path: Value): boolean => hasBit(findStatus(path), 0o2000);
const setsUser = (_self: Value, path: Value): boolean => hasBit(findStatus(path), 0o4000);
const isOurs = (_self: Value, path: Value): boolean => isOwned(findStatus(path));
const isOurGroups = (_self: Value, path: Value): boolean => isOwnedByGroup(findStatus(path));

function areIdentical(_self: Value, first: Value, second: Value): boolean {
  const [left, right] = [findStatus(first), findStatus(second)];
  return !!left && left.dev === right?.dev && left.ino === right.ino;
}

singletonMethod(FileClass, "exist?", 1, 1, exists);
singletonMethod(FileClass, "file?", 1, 1, isFile);
singletonMethod(FileClass, "directory?", 1, 1, isDirectory);
singletonMethod(FileClass, "symlink?", 1, 1, isLink);
singletonMethod(FileClass, "pipe?", 1, 1, isPipe);
singletonMethod(FileClass, "socket?", 1, 1, isSocket);
singletonMethod(FileClass, "chardev?", 1, 1, isCharacterDevice);
singletonMethod(FileClass, "blockdev?", 1, 1, isBlockDevice);
singletonMethod(FileClass, "zero? empty?", 1, 1, isEmpty);
singletonMethod(FileClass, "size?", 1, 1, sizeUnlessEmpty);
singletonMethod(FileClass, "size", 1, 1, sizeOf);
singletonMethod(FileClass, "readable? readable_real?", 1, 1, isReadable);
singletonMethod(FileClass, "writable? writable_real?", 1, 1, isWritable);
singletonMethod(FileClass, "executable? executable_real?", 1, 1, isExecutable);
singletonMethod(FileClass, "world_readable?", 1, 1, worldReadable);
singletonMethod(FileClass, "world_writable?", 1, 1, worldWritable);
singletonMethod(FileClass, "sticky?", 1, 1, isSticky);
singletonMethod(FileClass, "setgid?", 1, 1, setsGroup);
singletonMethod(FileClass, "setuid?", 1, 1, setsUser);
singletonMethod(FileClass, "owned?", 1, 1, isOurs);
singletonMethod(FileClass, "grpowned?", 1, 1, isOurGroups);
singletonMethod(FileClass, "identical?", 2, 2, areIdentical);

moduleFunction(FileTest, "exist?", 1, 1, exists);
moduleFunction(FileTest, "file?", 1, 1, isFile);
moduleFunction(FileTest, "directory?", 1, 1, isDirectory);
moduleFunction(FileTest, "symlink?", 1, 1, isLink);
moduleFunction(FileTest, "pipe?", 1, 1, isPipe);
moduleFunction(FileTest, "socket?", 1, 1, isSocket);
moduleFunction(FileTest, "chardev?", 1, 1, isCharacterDevice);
moduleFunction(FileTest, "blockdev?", 1, 1, isBlockDevice);
moduleFunction(FileTest, "zero? empty?", 1, 1, isEmpty);
moduleFunction(FileTest, "size?", 1, 1, sizeUnlessEmpty);
moduleFunction(FileTest, "size", 1, 1, sizeOf);
moduleFunction(FileTest, "readable? readable_real?", 1, 1, isReadable);
moduleFunction(FileTest, "writable? writable_real?", 1, 1, isWritable);
moduleFunction(FileTest, "executable? executable_real?", 1, 1, isExecutable);
moduleFunction(FileTest, "world_readable?", 1, 1, worldReadable);
moduleFunction(FileTest, "world_writable?", 1, 1, worldWritable);
moduleFunction(FileTest, "sticky?", 1, 1, isSticky);
moduleFunction(FileTest, "setgid?", 1, 1, setsGroup);
moduleFunction(FileTest, "setuid?", 1, 1, setsUser);
moduleFunction(FileTest, "owned?", 1, 1, isOurs);
moduleFunction(FileTest, "grpowned?", 1, 1, isOurGroups);
moduleFunction(FileTest, "identical?", 2, 2, areIdentical);

function testNamed(letter: string): ((self: Value, path: Value) => Value) | undefined {
  const tests: Record<string, (self: Value, path: Value) => Value> = {
    b: isBlockDevice,
    c: isCharacterDevice,
    d: isDirectory,
    e: exists,
    f: isFile,
    g: setsGroup,
    G: isOurGroups,
    k: isSticky,
    l: isLink,
    o: isOurs,
    O: isOurs,
    p: isPipe,
    r: isReadable,
    R: isReadable,
    s: sizeUnlessEmpty,
    S: isSocket,
    u: setsUser,
    w: isWritable,
    W: isWritable,
    x: isExecutable,
    X: isExecutable,
    z: isEmpty,
    A: (_self, path) => timeOf(requireStatus(path, "atime").atimeMs),
    C: (_self, path) => timeOf(requireStatus(path, "ctime").ctimeMs),
    M: (_self, path) => timeOf(requireStatus(path, "mtime").mtimeMs),
  };
  return tests[letter];
}

function runTest(self: Value, command: Value, first: Value, second: Value | undefined): Value {
  const letter = command instanceof RString ? command.text.charAt(0) : String.fromCharCode(toIndex(command));
  const test = testNamed(letter);
  if (!test && !/[-<=>]/.test(letter)) raise(ArgumentErrorClass, `unknown command '${letter}'`);
  checkArity(second === undefined ? 2 : 3, test ? 2 : 3, test ? 2 : 3);
  if (test) return test(self, first);
  if (letter === "-") return areIdentical(self, first, second!);
  const [left, right] = [findStatus(first), findStatus(second!)];
  return !!left && !!right && "<=>"[Math.sign(left.mtimeMs - right.mtimeMs) + 1] === letter;
}

// Counting the arguments here lets the linker drop all this where `test` is the program's own method.
moduleFunction(Kernel, "test", 0, 3, (self, command, first, second) =>
  first === undefined
    ? wrongArity(command === undefined ? 0 : 1, 2, 3)
    : runTest(self, command!, first, second),
);
