import { join } from "node:path";
import { expect, test } from "vitest";
import { printing, repository, rubellite } from "../support/processes.ts";

test("no error of JavaScript's leaks out of a core method", async () => {
  const outcome = await rubellite(["run", join(repository, "test/generated/odd-arguments.rb")]);
  expect(outcome).toMatchObject({ stdout: expect.stringMatching(/^\d{5,} calls\n$/), status: 0 });
});

test("a String that is too long for JavaScript is a NoMemoryError", async () => {
  const code = 'begin; [1].pack("x#{2**40}"); rescue NoMemoryError; puts $!.message; end';
  expect(await rubellite(["run", "-e", code])).toEqual(printing("failed to allocate memory\n"));
});
