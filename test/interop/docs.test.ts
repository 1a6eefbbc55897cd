// Runs the examples of docs/interop.md. Each is some files, and then their output.
import { expect, test } from "vitest";
import { codeBlocksOf, filesIn } from "../support/pages.ts";
import { printing } from "../support/processes.ts";
import { runBuilt } from "./project.ts";

const blocks = codeBlocksOf("docs/interop.md");
const ends = [...blocks.keys()].filter((index) => blocks[index].language === "text");
const examples = ends.map((end, index) => ({
  files: filesIn(blocks.slice(ends[index - 1] ?? 0, end)),
  output: blocks[end].text,
}));

test("every block belongs to an example", () => {
  expect(examples.flatMap(({ files, output }) => [...Object.values(files), output])).toEqual(
    blocks.map(({ text }) => text),
  );
});

test.each(examples)("the example that prints $output", async ({ files, output }) => {
  expect(await runBuilt(files)).toEqual(printing(output));
});
