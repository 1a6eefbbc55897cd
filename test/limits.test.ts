// Large programs go all the way through, and those past a limit are refused.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { folderWith } from "./support/folders.ts";
import { node, printing, repository, rubellite } from "./support/processes.ts";

const numbered = (count: number, line: (number: number) => string): string =>
  Array.from({ length: count }, (_, number) => line(number)).join("\n");

const chains = `one = 1
p 0${" + one".repeat(1000)}
p 0${".succ".repeat(1000)}
p 0${".then { it + 1 }".repeat(1000)}
p(nil${" || false".repeat(1000)} || 1000)
p(if false\n${numbered(1000, (number) => `elsif one == ${1000 - number} then ${number + 1}`)}\nend)
`;

test("long chains, a long literal and 20,000 lines run, and build", async () => {
  const lines = numbered(4000, (number) => `def m${number}(a)\n  a + 1\nend\n\none = m${number}(one)`);
  const cwd = folderWith({ "main.rb": `${chains}p [${"1, ".repeat(100_000)}].size\n${lines}\np one` });
  const expected = printing(`${"1000\n".repeat(5)}100000\n4001\n`);
  expect(await rubellite(["run", "main.rb"], { cwd, env: { RUBELLITE_CACHE: folderWith() } })).toEqual(
    expected,
  );
  expect(await rubellite(["build", "main.rb", "-o", "out"], { cwd })).toEqual(printing(""));
  expect(await node(["out/main.js"], { cwd })).toEqual(expected);
});

test("compile, on its caller's stack, takes a long chain or says that it cannot", async () => {
  const program = `
    import { compile } from "rubellite";
    try {
      console.log(compile("p 0" + " + 1".repeat(1000)).code.length > 1000);
    } catch (error) {
      console.log(error.name);
    }`;
  const withStack = (kilobytes: number) =>
    node([`--stack-size=${kilobytes}`, "--input-type=module"], { cwd: repository, input: program });
  expect(await withStack(984)).toEqual(printing("true\n"));
  expect(await withStack(200)).toEqual(printing("CompileError\n"));
});

test.each([
  ["200,000 open brackets", "[".repeat(200_000), "main.rb:1:501: error: over the limit"],
  [
    "a long heredoc name",
    `\n<<${"A".repeat(256)}\n${"A".repeat(256)}\n`,
    "main.rb:2:1: error: over the limit",
  ],
])("%s is refused by every command, in a 1 GB heap", async (_, ruby, message) => {
  const cwd = folderWith({ "main.rb": ruby });
  const env = { NODE_OPTIONS: "--max-old-space-size=1024" };
  for (const words of [["run"], ["compile"], ["build", "-o", "out"]]) {
    const outcome = await rubellite([...words, "main.rb"], { cwd, env });
    expect(outcome).toEqual({ stdout: "", stderr: expect.stringContaining(message), status: 1 });
  }
  expect(existsSync(join(cwd, "out"))).toBe(false);
});
