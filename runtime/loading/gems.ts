// The runtime's way to installed gems, under `rubellite run` and the Node loader. A build has linked its own.
import { writeError } from "../host/output.ts";
import { LoadErrorClass, type RException } from "../values/exception.ts";
import { classOf } from "../dispatch/classes.ts";
import { RString } from "../values/string.ts";

export interface GemFinder {
  /** The file that `name` stands for, and the folders that join `$LOAD_PATH` when it is loaded. */
  find(name: string): { path: string; folders: string[] } | undefined;
  constrain(gem: string, requirements: string[]): void;
  /** Lines for the user, on why `name` cannot be loaded. */
  explain(name: string): string;
}

export let gemFinder: GemFinder | undefined;

export function installGemFinder(finder: GemFinder): void {
  gemFinder = finder;
}

/** Programs match the message of a LoadError, so this follows its report instead. */
export function adviseOn(error: RException): void {
  const { path } = error.details;
  if (gemFinder && classOf(error) === LoadErrorClass && path instanceof RString)
    writeError(gemFinder.explain(path.text));
}
