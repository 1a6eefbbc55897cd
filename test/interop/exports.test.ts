import { buildSync } from "esbuild";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { compile } from "../../src/index.ts";
import { layOutBundle, mainRole } from "../../src/link/layout.ts";
import { linker } from "../support/builds.ts";
import { folderWith } from "../support/folders.ts";
import { node, printing, repository } from "../support/processes.ts";
import { runBuilt } from "./project.ts";

const read = (name: string): string => readFileSync(join(import.meta.dirname, name), "utf8");

function bundle(ruby: string): string {
  const program = linker.link(join(folderWith({ "app.rb": ruby }), "app.rb"), { roleOf: mainRole });
  return layOutBundle(program, "app.mjs").get("app.mjs")!;
}

test.each([true, false])("JavaScript uses Ruby's values, objects and errors (pruned: %s)", async (prune) => {
  const files = { "shop.rb": read("shop.rb"), "main.js": read("shop-client.js") };
  expect(await runBuilt(files, { prune })).toEqual(printing("checked\n"));
});

test("a key from JavaScript can name a core method", async () => {
  const files = {
    "keys.rb": 'def apply(options) = options.keys.map { |name| ["Ab"].map(&name) }',
    "main.js": 'import { apply } from "./keys.js"; console.log(apply({ swapcase: true }));',
  };
  expect(await runBuilt(files)).toEqual(printing("[ [ 'aB' ] ]\n"));
});

test("imported files load once, keep output in order, and run at_exit last", async () => {
  const files = {
    "first.rb": 'require_relative "second"; at_exit { puts "exit" }; def speak = 200.times { print "." }',
    "second.rb": 'puts "second"; Second = 2',
    "third.rb": 'require_relative "third"; Third = 3; raise "broken"',
    "main.js": `import { speak } from "./first.js"; import { Second } from "./second.js";
      speak(); console.log(Second);
      await import("./third.js").catch((error) => console.log(error.name, error.message));`,
  };
  expect(await runBuilt(files)).toEqual(printing(`second\n${".".repeat(200)}2\nRuntimeError broken\nexit\n`));
});

test("only a script has no exports", () => {
  const methods = "def double(n) = n * 2\ndef quadruple(n) = double(double(n))\n";
  expect(bundle(`${methods}p quadruple(1)`)).not.toMatch(/^export /m);
  expect(bundle(`${methods}p double(1)`).match(/(?<=^export .* as )\w+/gm)).toEqual(["double", "quadruple"]);
});

test("the output of compile has exports", async () => {
  const [{ text }] = buildSync({
    stdin: { contents: compile("def double(n) = n * 2").code },
    alias: { "rubellite/runtime": join(repository, "dist/runtime.js") },
    bundle: true,
    format: "esm",
    write: false,
  }).outputFiles;
  const cwd = folderWith({
    "double.mjs": text,
    "main.mjs": 'console.log((await import("./double.mjs")).double(4));',
  });
  expect(await node(["main.mjs"], { cwd })).toEqual(printing("8\n"));
});

test("two bundles share a realm without touching it or each other", async () => {
  const library = (word: string): string => `
    require "js"
    class Integer; def word = "${word}"; end
    class TrueClass; def word = "${word}"; end
    class Box; def words = [1.word, true.word, $count += 1]; end
    $count = 0
    def holds_box(value) = Box === value`;
  const cwd = folderWith({
    "one.mjs": bundle(library("one")),
    "two.mjs": bundle(library("two")),
    "main.mjs": `
      import { deepEqual } from "node:assert/strict";
      const constructors = [Object, Function, Array, String, Symbol, Number, BigInt, Boolean, Error, Map, Set, RegExp, Promise];
      const prototypes = constructors.map(({ prototype }) => prototype);
      const survey = () => [
        Reflect.ownKeys(globalThis),
        ...[...constructors, ...prototypes].map((object) => [
          Object.getOwnPropertyNames(object).map((name) => [name, Object.getOwnPropertyDescriptor(object, name)]),
          Reflect.ownKeys({ ...object }),
          Object.getPrototypeOf(object),
        ]),
      ];
      const before = survey();
      const one = await import("./one.mjs");
      const two = await import("./two.mjs");
      const results = [new one.Box().words(), new two.Box().words(), new one.Box().words()];
      deepEqual(survey(), before);
      console.log(results.join(" "), one.holds_box(new one.Box()), one.holds_box(new two.Box()));`,
  });
  expect(await node(["main.mjs"], { cwd })).toEqual(printing("one,one,1 two,two,1 one,one,2 true false\n"));
});
