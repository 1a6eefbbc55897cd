import { commandLineArguments } from "../host/process.ts";
import { RArray } from "../values/array.ts";
import { RString } from "../values/string.ts";

let argv: RArray | undefined;

/** `ARGV` */
export function programArguments(): RArray {
  return (argv ??= new RArray(commandLineArguments().map((word) => new RString(word))));
}
