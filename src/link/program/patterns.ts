import { posix } from "node:path";
import { anything, type Pattern } from "../../model/patterns.ts";

/** The deepest folder that holds every path which `pattern` can match. */
export function fixedFolderOf(pattern: Pattern): string {
  return posix.dirname(`${pattern.split(anything)[0]}_`);
}

/** Whether a name for `require` could be that of any file. */
export function saysNothing(pattern: Pattern): boolean {
  return /^(\0[\0/]*)?(\.rb)?$/.test(pattern);
}
