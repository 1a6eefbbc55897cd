// What `compile` makes of ordinary Ruby. The snapshots are there to be read; `vitest -u` writes them again.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { compile } from "../src/index.ts";
import { recordedFor } from "./support/folders.ts";
import { node, printing, repository } from "./support/processes.ts";

const folder = join(import.meta.dirname, "snippets");

function run(input: string): ReturnType<typeof node> {
  return node(["--input-type=module"], { cwd: repository, input });
}

test.each(readdirSync(folder).filter((name) => name.endsWith(".rb")))("%s", async (filename) => {
  const path = join(folder, filename);
  const { code } = compile(readFileSync(path), { filename });
  await expect(code).toMatchFileSnapshot(path.replace(/rb$/, "js.snap"));
  expect(await run(code)).toEqual(printing(recordedFor(path)));
});

test("shorthands keep Ruby's backtraces, and give way to the program's own names", async () => {
  const ruby = [
    "def half(a, b) = a / b",
    "plus = assign = program = 1",
    "begin; half(plus + assign + program, 0); rescue => error; puts error.backtrace; end",
  ];
  expect(await run(compile(ruby.join("\n"), { filename: "a.rb" }).code)).toEqual(
    printing("a.rb:1:in 'Integer#/'\na.rb:1:in 'Object#half'\na.rb:3:in '<main>'\n"),
  );
});

test("a comment stays a comment", async () => {
  const { code } = compile("# one\u2028throw 1 </script> @__PURE__\n=begin\ntwo\n=end\nputs 1\n# three");
  expect(code).toMatch(/\/\/ one throw.*\/\/ two.*\$puts.*\/\/ three/s);
  expect(code).not.toMatch(/<\/script|@__PURE__/);
  expect(await run(code)).toEqual(printing("1\n"));
});
