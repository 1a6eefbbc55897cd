// Reads of places where nothing may be.
import { readdirSync, readFileSync, realpathSync, statSync } from "node:fs";

function orNothing<Result>(read: () => Result): Result | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}

export function textOf(path: string): string | undefined {
  return orNothing(() => readFileSync(path, "utf8"));
}

export function namesIn(folder: string): string[] {
  return orNothing(() => readdirSync(folder).sort()) ?? [];
}

export function exists(path: string): boolean {
  return orNothing(() => statSync(path, { throwIfNoEntry: false })) !== undefined;
}

export function realPathOf(path: string): string {
  return orNothing(() => realpathSync(path)) ?? path;
}
