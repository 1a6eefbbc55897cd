import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { printing, repository } from "../support/processes.ts";
import { type Files, runBuilt } from "./project.ts";

/** An example is some files, each named by its first line, and then their output. */
function examplesIn(page: string): [name: string, files: Files, output: string][] {
  const examples: [string, Files, string][] = [];
  let files: Files = {};
  for (const [, language, text] of page.matchAll(/^```(\w+)\n(.*?)^```/gms)) {
    if (language !== "text") files[/\S+$/m.exec(text)![0]] = text;
    else {
      examples.push([text.split("\n")[0], files, text]);
      files = {};
    }
  }
  expect(files).toEqual({});
  return examples;
}

test.each(examplesIn(readFileSync(join(repository, "docs/interop.md"), "utf8")))(
  "the example that prints %s",
  async (_name, files, output) => expect(await runBuilt(files)).toEqual(printing(output)),
);
