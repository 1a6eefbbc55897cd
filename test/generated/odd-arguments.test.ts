import { join } from "node:path";
import { expect, test } from "vitest";
import { repository, rubellite } from "../support/processes.ts";

test("no error of JavaScript's leaks out of a core method", async () => {
  const outcome = await rubellite(["run", join(repository, "test/generated/odd-arguments.rb")]);
  expect(outcome).toMatchObject({ stdout: expect.stringMatching(/^\d{5,} calls\n$/), status: 0 });
});
