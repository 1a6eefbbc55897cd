// The Ruby that records fixtures has no threads, so each threads/NAME.out is from a native Ruby 3.1.
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { recordedFor } from "./support/folders.ts";
import { printing, repository, rubellite } from "./support/processes.ts";

const folder = join(repository, "test/threads");

test.each(readdirSync(folder).filter((name) => name.endsWith(".rb")))("%s", async (name) => {
  const path = join(folder, name);
  expect(await rubellite(["run", path])).toEqual(printing(recordedFor(path)));
});
