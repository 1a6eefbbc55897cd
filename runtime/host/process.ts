// The process: its arguments, environment, clocks and end.
import { nodeProcess, pause } from "./node.ts";
import { flushOutput } from "./output.ts";

/** A browser's starts empty. */
export const environment: Record<string, string | undefined> = nodeProcess?.env ?? Object.create(null);

/** What follows the script's name on the command line. */
export function commandLineArguments(): string[] {
  return nodeProcess?.argv.slice(2) ?? [];
}

/** Returns only in a browser, which has no process to end. */
export function exitProcess(status: number): void {
  flushOutput();
  nodeProcess?.exit(status);
}

export function sleepFor(milliseconds: number): void {
  flushOutput();
  pause(milliseconds);
}

/** Microseconds since 1970. */
export function wallClock(): number {
  const precise = performance.timeOrigin + performance.now();
  const coarse = Date.now();
  // The precise clock does not follow when the system's is set, or the machine sleeps.
  return Math.floor((Math.abs(precise - coarse) < 5 ? precise : coarse) * 1000);
}

/** Nanoseconds since some fixed moment. */
export function monotonicClock(): number {
  return Math.round(performance.now() * 1e6);
}

/** Microseconds of processor time. */
export function processorTime(): { user: number; system: number } {
  return nodeProcess?.cpuUsage() ?? { user: Math.round(performance.now() * 1000), system: 0 };
}
