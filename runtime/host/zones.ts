// What the host knows of time zones.
import { nodeModule } from "./node.ts";
import { environment } from "./process.ts";

/** The system's TZif file for a zone, or for its own zone if `name` is nothing. */
export function readZoneFile(name: string | undefined): Uint8Array | undefined {
  const path =
    name === undefined
      ? "/etc/localtime"
      : name[0] === "/"
        ? name
        : `${environment.TZDIR ?? "/usr/share/zoneinfo"}/${name}`;
  try {
    return nodeModule("fs")?.readFileSync(path);
  } catch {
    return undefined;
  }
}

/** The local zone's seconds east of UTC, as JavaScript has them. */
export function engineOffset(seconds: number): number {
  return Math.round(new Date(seconds * 1000).getTimezoneOffset() * -60) || 0;
}

/** For many zones this is only something like "GMT+1". */
export function engineZoneName(seconds: number): string {
  return new Date(seconds * 1000).toLocaleTimeString("en-US", { timeZoneName: "short" }).split(" ").pop()!;
}
