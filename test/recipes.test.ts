// Runs what can be run of docs/recipes.md.
import { join } from "node:path";
import forVite from "rubellite/vite";
import { build } from "vite";
import { expect, test } from "vitest";
import { projectWith } from "./support/folders.ts";
import { codeBlocksOf, filesIn } from "./support/pages.ts";
import { node, printing, rubellite } from "./support/processes.ts";

const blocks = codeBlocksOf("docs/recipes.md");

test("Rails' folders, with the models above Vite's root", async () => {
  const root = join(projectWith(filesIn(blocks)), "app/frontend");
  const plugins = [forVite({ autoload: ["../models"] })];
  await build({ root, plugins, logLevel: "silent", build: { ssr: "entrypoints/application.js" } });
  expect(await node([join(root, "dist/application.js")])).toEqual(printing("110\n"));
});

test("a Worker's handler", async () => {
  const cwd = projectWith(filesIn(blocks));
  const [, ...words] = blocks
    .find(({ language }) => language === "sh")!
    .text.trim()
    .split(" ");
  expect((await rubellite(words, { cwd })).status).toBe(0);
  const input = `import worker from "./worker.js";
    console.log(await worker.fetch(new Request("https://example.com/?quantity=10")).text());`;
  expect(await node(["--input-type=module"], { cwd, input })).toEqual(printing('{"total":110}\n'));
});
