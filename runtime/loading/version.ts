import { checkStrictMode } from "./strict-mode.ts";

/** The build fills this in. */
declare const RUBELLITE_VERSION: string;

const rubelliteVersion = RUBELLITE_VERSION;

/** Helpers change between versions, so compiled code runs only on the runtime that it was made for. */
export function checkVersion(compiledBy: string): void {
  checkStrictMode();
  if (compiledBy === rubelliteVersion) return;
  throw new Error(
    `Compiled by Rubellite ${compiledBy}, but the runtime is ${rubelliteVersion}: compile it again.`,
  );
}
