// Generated programs must leave the same trace under Rubellite as under real Ruby 4.0.
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { folderWith } from "../support/folders.ts";
import { argumentBindingPrograms } from "./argument-binding.ts";
import { compare } from "./compare.ts";
import { controlFlowPrograms } from "./control-flow.ts";
import { batchesOf, seed } from "./settings.ts";

describe.each([
  ["control flow", controlFlowPrograms],
  ["argument binding", argumentBindingPrograms],
])("%s", (_, programs) => {
  test.each(batchesOf(0.5))(
    `$numRuns programs from seed $seed (SEED=${seed})`,
    { timeout: 600_000 },
    async (batch) => {
      const { differences, unanswered } = await compare(fc.sample(programs, batch), folderWith());
      expect(differences.slice(0, 3)).toEqual([]);
      expect(unanswered.length, unanswered[0]).toBeLessThan(batch.numRuns / 25);
      if (unanswered.length > 0) console.info(`Ruby could not run ${unanswered.length} of these programs`);
    },
  );
});
