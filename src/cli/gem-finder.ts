// Serves a running program from the installed gems. It is a bundle of its own, loaded at the first need.
import { join } from "node:path";
import type { GemFinder } from "../../runtime/loading/gems.ts";
import { Gems } from "../gems/index.ts";
import { exists } from "../gems/files.ts";
import type { Cache } from "./cache.ts";

export interface HostGemFinder extends GemFinder {
  /** Like `find`, but settles no version. */
  guess(name: string): string | undefined;
}

function find(gems: Gems, name: string): ReturnType<GemFinder["find"]> {
  const library = gems.serving(name);
  const path = library?.folders.map((folder) => join(folder, name)).find(exists);
  // Ruby's own folders stay off the load path, where they would hide the newer gems of the same names.
  return path ? { path, folders: library!.kind === "ruby" ? [] : library!.folders } : undefined;
}

export function createGemFinder(directory: string, memory: Cache): HostGemFinder {
  const gems = new Gems(directory, { memory });
  const trial = gems.forTrial();
  return {
    find: (name) => find(gems, name),
    guess: (name) => find(trial, name)?.path,
    constrain: (gem, requirements) => gems.constrain(gem, requirements),
    explain(name) {
      const advice = gems.adviceFor(name);
      return advice ? `rubellite: cannot find ${name}: ${advice.reason}\nhint: ${advice.hint}\n` : "";
    },
  };
}
