// Runs the examples of docs/bundlers.md.
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { contentsOf, projectWith } from "../support/folders.ts";
import { codeBlocksOf, filesIn } from "../support/pages.ts";
import { node, printing } from "../support/processes.ts";

const blocks = codeBlocksOf("docs/bundlers.md");
const examples = filesIn(blocks);

async function buildWith(bundler: string, files: Record<string, string> = {}): Promise<string> {
  const cwd = projectWith({ ...examples, ...files });
  expect(await node([join(import.meta.dirname, "build.js"), bundler], { cwd })).toEqual(printing(""));
  return join(cwd, "dist");
}

test.each(["rollup", "rolldown", "webpack", "rspack", "esbuild"])(
  "the configuration for %s",
  async (bundler) => {
    const files = {
      "cart.rb": `${examples["cart.rb"]}require_relative 'a #%é'`,
      "a #%é.rb": "puts :required",
    };
    expect(await node([join(await buildWith(bundler, files), "main.js")])).toEqual(
      printing("required\n20\n"),
    );
  },
);

test("the configuration for Vite gives a small bundle, the same from any folder", async () => {
  const files = { "index.html": '<script type="module" src="./main.js"></script>' };
  const output = contentsOf(await buildWith("vite", files));
  const scripts = Object.keys(output).filter((name) => name.endsWith(".js"));
  expect(scripts).toHaveLength(1);
  // Vite's own preamble asks the page whether it can preload modules.
  const document = "globalThis.document = { createElement: () => ({ relList: { supports: () => true } }) };";
  expect(await node(["--input-type=module"], { input: document + output[scripts[0]] })).toEqual(
    printing("20\n"),
  );
  expect(contentsOf(await buildWith("vite", files))).toEqual(output);
  expect(gzipSync(output[scripts[0]]).length).toBeLessThanOrEqual(16_000);
});

test("the command for Node", async () => {
  const [, ...words] = blocks
    .find(({ text }) => text.startsWith("node "))!
    .text.trim()
    .split(" ");
  expect(await node(words, { cwd: projectWith(examples) })).toEqual(printing("20\n"));
});
