import { buildSync } from "esbuild";
import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { compile } from "../../src/index.ts";
import { layOutBundle } from "../../src/link/layout.ts";
import type { LinkOptions } from "../../src/link/linker.ts";
import { linker } from "../support/builds.ts";
import { folderWith } from "../support/folders.ts";
import { node, printing, repository } from "../support/processes.ts";
import { buildInPlace, read, runBuilt } from "./project.ts";

function bundle(ruby: string, options?: LinkOptions): string {
  const program = linker.link(join(folderWith({ "app.rb": ruby }), "app.rb"), { ...options, role: "main" });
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

const methods = "def double(n) = n * 2\ndef quadruple(n) = double(double(n))\n";

test.each([
  ["p quadruple(1)", undefined, null],
  ["p quadruple(1)", true, ["double", "quadruple"]],
  ["p double(1)", undefined, ["double", "quadruple"]],
  ["p double(1)", false, null],
  ["p quadruple(1) if __FILE__ == $0", undefined, ["double", "quadruple"]],
])("a bundle that ends in %s, with `exports` %s, exports %j", (line, exports, names) => {
  expect(bundle(methods + line, { exports }).match(/(?<=^export .* as )\w+/gm)).toEqual(names);
});

test("in a folder, a script has exports too", async () => {
  const files = {
    "script.rb": `${methods}p quadruple(1)`,
    "main.js": 'import { double } from "./script.js"; console.log(double(3));',
  };
  expect(await runBuilt(files)).toEqual(printing("4\n6\n"));
});

test("a file is $0 when Node starts it, and not when JavaScript imports it", async () => {
  const cwd = buildInPlace({
    "a #%é.rb": "def name = File.basename($0)\nputs :started if __FILE__ == $PROGRAM_NAME",
    "main.js": 'import { name } from "./a%20%23%25é.js"; console.log(name());',
  });
  symlinkSync("a #%é.js", join(cwd, "link"));
  for (const path of ["a #%é.js", "a #%é", "link"])
    expect(await node([path], { cwd })).toEqual(printing("started\n"));
  expect(await node(["main.js"], { cwd })).toEqual(printing("main.js\n"));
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
