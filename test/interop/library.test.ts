import { describe, expect, test } from "vitest";
import { compile, CompileError } from "../../src/index.ts";
import { printing } from "../support/processes.ts";
import { buildInPlace, read, runBuilt, runSource } from "./project.ts";

describe.each([
  ["build", runBuilt],
  ["run", runSource],
])("under %s", (_name, run) => {
  test("the library answers as the js gem does", async () => {
    expect(await run({ "main.rb": read("library.rb") })).toEqual(printing(read("library.out")));
  });

  test("an object crosses as its to_js says, or wrapped as itself", async () => {
    const source = `require "js"
      Point = Struct.new(:x) { def to_js = { across: x }.to_js }
      class Plain; def to_js = super; end
      plain, list = Plain.new, [1]
      puts JS.global[:JSON].stringify([Point.new(1)]), JS.try_convert(Point.new(2))[:across]
      p plain.to_js.to_rb.equal?(plain), JS::Object.wrap(list).to_rb.equal?(list)`;
    expect(await run({ "main.rb": source })).toEqual(printing('[{"across":1}]\n2\ntrue\ntrue\n'));
  });

  test("await keeps order, jumps and errors", async () => {
    const source = read("waiting.rb");
    expect(await run({ "main.rb": source })).toEqual(
      printing("ok\n".repeat(source.match(/^check /gm)!.length)),
    );
  });

  test("JS.import finds packages and neighbours, from any file", async () => {
    const outcome = await run({
      "main.rb": 'require "js"; puts JS.import("modern").name; require_relative "lib/part"',
      "lib/part.rb": 'puts JS.import("./near.mjs").name, JS.import("old")[:default].name',
      "lib/near.mjs": 'export const name = "near";',
      "node_modules/modern/package.json": '{ "exports": { "import": "./index.mjs" } }',
      "node_modules/modern/index.mjs": 'export const name = "modern";',
      "node_modules/old/index.js": 'module.exports = { name: "old" };',
    });
    expect(outcome).toEqual(printing("modern\nnear\nold\n"));
  });

  const start = 'require "js"; at_exit { p $! }; later = JS.global[:Promise].resolve; print 1\n';
  test.each([
    ["JS.global.setTimeout { JS.global[:console].log(2); puts 3 }", "12\n3\nnil\n", "", 0],
    ['later.await; raise "top"', "1#<RuntimeError: top>\n", "main.rb:2:in '<main>': top (RuntimeError)\n", 1],
    [
      'JS.global.setTimeout { raise "late" }',
      "1#<RuntimeError: late>\n",
      "main.rb:2:in 'block in <main>': late (RuntimeError)\n",
      1,
    ],
    [
      '-> { later.await; raise "lost" }.call',
      "1#<RuntimeError: lost>\n",
      "main.rb:2:in 'block in <main>': lost (RuntimeError)\n",
      1,
    ],
    ["JS.global.setInterval { exit 3 }", "1#<SystemExit: exit>\n", "", 3],
  ])("the program ends properly after %s", async (line, stdout, stderr, status) => {
    expect(await run({ "main.rb": start + line })).toEqual({ stdout, stderr, status });
  });

  test("a wait that can never end is a failure", async () => {
    const outcome = await run({ "main.rb": 'require "js"; JS.global[:Promise].new {}.await; puts :never' });
    expect(outcome).toMatchObject({ stdout: "", status: 13 });
  });

  test("without the library, await is anybody's method", async () => {
    const outcome = await run({
      "future.rb": "class Future; def await = 1; end",
      "part.rb": "def total = [Future.new].sum { _1.await }; p Future.new.await",
      "main.rb":
        'require_relative "future"; require_relative "part"; p total, Array.new(1) { Future.new.await }',
    });
    expect(outcome).toEqual(printing("1\n1\n[1]\n"));
  });
});

test("`call` on a function points to `apply`", async () => {
  const { stderr } = await runSource({ "main.rb": 'require "js"; JS.global[:parseInt].call("12")' });
  expect(stderr).toContain("use apply (TypeError)");
});

test("JavaScript awaits a module and its methods", async () => {
  const outcome = await runBuilt({
    "data.rb": `require "js"
      READY = JS.global[:Promise].resolve(1).await.to_i
      def load(promise) = promise.await.to_rb.fetch(:items)`,
    "main.js": `import { READY, load } from "./data.js";
      console.log(READY, await load(Promise.resolve({ items: [2] })), await load(Promise.resolve({})).catch(String));`,
  });
  expect(outcome).toEqual(printing("1 [ 2 ] KeyError: key not found: :items\n"));
});

test.each([
  ["class Page; job.await; end", "2:17: await cannot pause the body of a class or module"],
  ["def initialize = job.await", "2:22: await cannot pause initialize"],
  ["def each = yield job.await", "2:22: await cannot pause each"],
  ["JS.import(name)", "2:1: JS.import takes one literal string"],
])("refuses %s", (line, message) => {
  const compiling = (): unknown => compile(`require "js"\n${line}`);
  expect(compiling).toThrow(CompileError);
  expect(compiling).toThrow(message);
});

test("a required file cannot await at its top level", async () => {
  const files = {
    "main.rb": 'require_relative "part"',
    "part.rb": 'require "js"\nJS.global[:Promise].resolve.await',
  };
  expect(() => buildInPlace(files)).toThrow(
    expect.objectContaining({ errors: [expect.objectContaining({ filename: "part.rb", line: 2 })] }),
  );
  expect((await runSource(files)).stderr).toMatch(
    /^\S*part\.rb:2:.*await cannot pause here.*NotImplementedError/,
  );
});
