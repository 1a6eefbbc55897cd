// A fixture is fixtures/AREA/NAME.rb or fixtures/AREA/NAME/main.rb, with a .out beside it. Other files are theirs to require.
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { repository } from "./processes.ts";

export const fixturesFolder = join(repository, "fixtures");

export const fixtureNames = readdirSync(fixturesFolder, { recursive: true, encoding: "utf8" })
  .map((name) => name.replaceAll("\\", "/"))
  .filter((name) => /^[^/]+\/([^/]+|[^/]+\/main)\.out$/.test(name) && !name.startsWith("size/"))
  .map((name) => name.replace(/out$/, "rb"))
  .sort();

/** `THOROUGH=1` runs the tests that would take CI past its twenty minutes. */
export const isThorough = !!process.env.THOROUGH;

/** For a slow way of running them: the programs of a few areas, and one in `step` of the others. */
export function sampledFixtures(areas: string[], step: number): string[] {
  return fixtureNames.filter(
    (name, index) => isThorough || areas.includes(name.split("/")[0]) || index % step === 0,
  );
}
