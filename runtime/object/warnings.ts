import { RString } from "../core/string/string.ts";
import { coreModule, nil } from "./classes.ts";
import type { Value } from "./model.ts";
import { selector } from "./dispatch.ts";

const $warn = selector("warn");

export const Warning = coreModule("Warning");

/** `$VERBOSE`, and the categories of `Warning[]`. */
export const warningSettings = {
  verbose: false as Value,
  deprecated: false,
  experimental: true,
  performance: false,
  strict_unused_block: false,
};

/** Prints "file:line: warning: message" unless `$VERBOSE` is nil. */
export function warn(message: string, location?: string): void {
  if (warningSettings.verbose === nil) return;
  Warning[$warn](null, new RString(`${location ? `${location}: ` : ""}warning: ${message}\n`));
}

export function warnVerbose(message: string, location?: string): void {
  if (warningSettings.verbose === true) warn(message, location);
}

export function warnDeprecated(message: string, location?: string): void {
  if (warningSettings.deprecated) warn(message, location);
}
