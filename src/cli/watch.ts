// `build --watch`. It polls, which also works on mounted folders and for files that do not exist yet.
import { setTimeout as sleep } from "node:timers/promises";
import type { LinkOptions } from "../link/linker.ts";
import { Inputs } from "../link/program/inputs.ts";
import { reportError } from "./report.ts";
import { writeAll } from "./streams.ts";

export type Observers = Pick<LinkOptions, "inputs" | "onFile">;

const pollMilliseconds = 100;

function summaryOf(compiled: string[]): string {
  return compiled.length > 0 && compiled.length <= 3 ? compiled.join(", ") : `${compiled.length} files`;
}

export async function watch(entry: string, build: (observers: Observers) => void): Promise<never> {
  for (;;) {
    const inputs = new Inputs();
    const compiled: string[] = [];
    inputs.note(entry);
    try {
      build({ inputs, onFile: (name) => compiled.push(name) });
      writeAll(2, `Built, compiling ${summaryOf(compiled)}. Watching for changes.\n`);
    } catch (error) {
      reportError(error);
      writeAll(2, "Not built. Watching for changes.\n");
    }
    while (!inputs.hasChanged()) await sleep(pollMilliseconds);
    // Editors save in several steps.
    await sleep(pollMilliseconds / 2);
  }
}
