import { join } from "node:path";
import { expect, test } from "vitest";
import { contentsOf, projectWith } from "../support/folders.ts";
import { codeBlocksOf, filesIn } from "../support/pages.ts";
import { execute, node, type Outcome, printing, repository } from "../support/processes.ts";

const examples = filesIn(codeBlocksOf("docs/bundlers.md"));

const files = {
  ...examples,
  "cart.rb": `${examples["cart.rb"]}require_relative "lib/greeting"`,
  "lib/greeting.rb": 'require "js"\nputs JS.import("./word.js")[:word]',
  "lib/word.js": 'export const word = "hello";',
};

function bun(words: string[], cwd: string): Promise<Outcome> {
  const env = { DO_NOT_TRACK: "1" };
  return execute(join(repository, "node_modules/.bin/bun"), ["--no-install", ...words], { cwd, env });
}

test.each(["bun", "esbuild"])("Bun.build takes rubellite/%s, and prunes the runtime", async (entry) => {
  const script = examples["bun-build.js"].replace("rubellite/bun", `rubellite/${entry}`);
  const cwd = projectWith({ ...files, "bun-build.js": script });
  expect(await bun(["bun-build.js"], cwd)).toEqual(printing(""));
  expect(await node(["dist/main.js"], { cwd })).toEqual(printing("hello\n20\n"));
  expect(contentsOf(join(cwd, "dist"))["main.js"]).not.toContain("bit_length");
});

test("bun run imports Ruby, and locates an error in it", async () => {
  const words = ["--preload", "./bun-preload.js", "main.js"];
  expect(await bun(words, projectWith(files))).toEqual(printing("hello\n20\n"));
  const outcome = await bun(words, projectWith({ ...files, "lib/greeting.rb": "puts (" }));
  expect(outcome).toMatchObject({ stderr: expect.stringContaining("lib/greeting.rb:1:6"), status: 1 });
});
