import { expect, test } from "vitest";
import { projectWith } from "../support/folders.ts";
import { node, type Outcome, printing } from "../support/processes.ts";
import { shop, shopOutput } from "./shop.ts";

function load(entry: string, files: Record<string, string>): Promise<Outcome> {
  return node(["--import", "rubellite/register", entry, "word"], {
    cwd: projectWith(files),
    env: { RUBYLIB: "vendor" },
  });
}

test("the Node loader runs a project", async () => {
  expect(await load("main.js", shop)).toEqual(printing(shopOutput(66)));
});

test("only a file that Node is started with is the main program", async () => {
  const files = {
    "a #%é.rb": 'p __FILE__ == $0, ARGV, eval("6 * #{7}")\nat_exit { puts "end" }\n',
    "main.js": 'import "./a%20%23%25é.rb"; console.log("script");',
  };
  expect(await load("a #%é.rb", files)).toEqual(printing('true\n["word"]\n42\nend\n'));
  expect(await load("main.js", files)).toEqual(printing('false\n["word"]\n42\nscript\nend\n'));
});

test("a compile error is located", async () => {
  const { stderr, status } = await load("main.js", {
    "main.js": 'import "./bad.rb";',
    "bad.rb": "x = 1\ny = )\n",
  });
  expect(stderr).toMatch(/bad\.rb:2:5: .*\n {2}2 \| y = \)/);
  expect(status).toBe(1);
});

test("backtraces are Ruby's under the Node loader", async () => {
  const cwd = projectWith({ "main.rb": "def line = caller_locations(1, 1)[0].lineno\np line\n" });
  expect(await node(["--import", "rubellite/register", "main.rb"], { cwd })).toEqual(printing("2\n"));
});
