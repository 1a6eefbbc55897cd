import { posix } from "node:path";

/** Text in which `anything` stands for the parts that are only known at run time. */
export type Pattern = string;

/** No name or path holds this character. */
export const anything = "\0";

export function isExact(pattern: Pattern): boolean {
  return !pattern.includes(anything);
}

/** The deepest folder that holds every path which `pattern` can match. */
export function fixedFolderOf(pattern: Pattern): string {
  return posix.dirname(`${pattern.split(anything)[0]}_`);
}

export function matcherOf(pattern: Pattern): RegExp {
  const parts = pattern.split(/\0+/).map((part) => part.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&"));
  return new RegExp(`^${parts.join(".*")}$`, "s");
}

/** Whether a name for `require` could be that of any file. */
export function saysNothing(pattern: Pattern): boolean {
  return /^(\0[\0/]*)?(\.rb)?$/.test(pattern);
}
