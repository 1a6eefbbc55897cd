import { expect, test } from "vitest";
import { isThorough } from "../support/fixtures.ts";
import { execute, repository } from "../support/processes.ts";
import { seed } from "./settings.ts";

const count = isThorough ? 40 : 4;

test("programs of several files behave as under Ruby in every mode", { timeout: 600_000 }, async () => {
  const words = ["run", "--silent", "programs", "--", `--seed=${seed}`, `--count=${count}`, "--reduce=1"];
  const { stdout, stderr } = await execute("npm", words, { cwd: repository });
  expect(stdout, stderr).toBe(`${count} programs from seed ${seed}: 0 differ, 0 unanswered\n`);
});
