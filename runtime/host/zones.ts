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

export interface EngineZone {
  /** Seconds east of UTC. */
  offsetAt(seconds: number): number;
  /** For many zones this is only something like "GMT+1". */
  nameAt(seconds: number): string;
}

/** A zone as JavaScript has it, if it has; the local one if `timeZone` is nothing. */
export function engineZone(timeZone: string | undefined): EngineZone | undefined {
  function describer(timeZoneName: "short" | "longOffset"): (seconds: number) => string {
    const { format } = new Intl.DateTimeFormat("en-US", { timeZone, timeZoneName });
    return (seconds) => format(Math.max(-8e15, Math.min(seconds * 1000, 8e15))).replace(/.* /, "");
  }
  try {
    const [offsetText, nameAt] = [describer("longOffset"), describer("short")];
    const offsetAt = (seconds: number): number => {
      if (!timeZone) return Math.round(new Date(seconds * 1000).getTimezoneOffset() * -60) || 0;
      const text = offsetText(seconds);
      const [hours, minutes = 0, rest = 0] = text.slice(4).split(":").map(Number);
      return (hours * 3600 + minutes * 60 + rest) * (text[3] === "+" ? 1 : -1) || 0;
    };
    return { offsetAt, nameAt };
  } catch {
    return undefined;
  }
}
