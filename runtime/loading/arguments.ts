import { RArray } from "../core/array/array.ts";
import { RString } from "../core/string/string.ts";
import { commandLineArguments } from "../host/process.ts";

let argv: RArray | undefined;

/** `ARGV` */
export function programArguments(): RArray {
  return (argv ??= new RArray(commandLineArguments().map((word) => new RString(word))));
}
