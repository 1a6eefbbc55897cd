// Runs the examples of the README and of docs/cli.md.
import { mkdirSync, symlinkSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { expect, test } from "vitest";
import { projectWith } from "./support/folders.ts";
import { codeBlocksOf, filesIn } from "./support/pages.ts";
import { cli, execute, node, type Outcome, printing } from "./support/processes.ts";

function inShell(script: string, files: Record<string, string>): Promise<Outcome> {
  const cwd = projectWith(files);
  const commands = join(cwd, "node_modules/.bin");
  mkdirSync(commands);
  symlinkSync(cli, join(commands, "rubellite"));
  const PATH = [commands, dirname(process.execPath), process.env.PATH].join(delimiter);
  return execute("sh", ["-ec", script], { cwd, env: { PATH } });
}

test("the README shows what its program prints, run or built", async () => {
  const blocks = codeBlocksOf("README.md");
  const [, command, output] = /^\$ (.*?)\n(.*)/s.exec(
    blocks.find(({ language }) => language === "console")!.text,
  )!;
  const building = blocks.find(({ text }) => text.startsWith("rubellite build"))!.text;
  expect(await inShell(`${command}\n${building}`, filesIn(blocks))).toEqual(printing(output.repeat(2)));
});

const reference = codeBlocksOf("docs/cli.md");

test.each([
  ["run", /^sales\.csv: 0\n\[1, 2, 3\]\n1\n$/],
  ["compile", /^function program.* as Cart .*^function program.*\$times/ms],
  ["build", /^0\n0\n42\n$/],
])("the examples of %s", async (command, output) => {
  const { text } = reference.find(({ text }) => text.startsWith(`rubellite ${command}`))!;
  const outcome = await inShell(text, {
    "lib/total.rb": "TOTAL = 0",
    "report.rb": 'require "total"; puts "#{ARGV.first}: #{TOTAL}"',
    "cart.rb": "class Cart; end",
    "main.rb": 'require_relative "lib/total"; puts TOTAL',
  });
  expect(outcome).toEqual({ stdout: expect.stringMatching(output), stderr: "", status: 0 });
});

test("the example of the API", async () => {
  const { text } = reference.find(({ language }) => language === "js")!;
  const cwd = projectWith({ "main.js": `${text}console.log(code.includes('"hello"'), map.sources);` });
  expect(await node(["main.js"], { cwd })).toEqual(printing("true [ 'hello.rb' ]\n"));
});
