import { coreModule, nil } from "../dispatch/classes.ts";
import { overrideSelector } from "../dispatch/dispatch.ts";
import type { Value } from "../dispatch/model.ts";
import { captureStack } from "../host/stack.ts";
import { isUserDefined } from "../values/probing.ts";
import { RString } from "../values/string.ts";
import { framesIn } from "../values/trace.ts";
import { writeToStandardError } from "./streams.ts";

const $warn = overrideSelector("warn");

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
  const [frame] = location ? [] : framesIn(captureStack());
  if (frame) location = `${frame.file}:${frame.line}`;
  const text = new RString(`${location ? `${location}: ` : ""}warning: ${message}\n`);
  if (isUserDefined(Warning[$warn])) Warning[$warn](null, text);
  else writeToStandardError(text);
}

export function warnVerbose(message: string, location?: string): void {
  if (warningSettings.verbose === true) warn(message, location);
}

export function warnDeprecated(message: string, location?: string): void {
  if (warningSettings.deprecated) warn(message, location);
}
