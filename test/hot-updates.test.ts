// What an update does to a running program. The modules are made as for a page, and run in a process of their own.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { RubyModules } from "../src/plugin/modules.ts";
import { folderWith } from "./support/folders.ts";
import { node } from "./support/processes.ts";

type Files = Record<string, string>;

const root = folderWith();
const modules = new RubyModules({}, { root, isProduction: false, runtimeSpecifier: () => "./runtime.mjs" });
const protocol = { accept: "", reload: "(reason) => { console.log(reason); process.exit(); }" };
writeFileSync(join(root, "runtime.mjs"), await modules.runtime());

/** Imports app.rb, runs `start`, applies the edits, and runs `check`. Both see its first exports as `app`. */
async function afterEdit(files: Files, edits: Files, start: string, check = ""): Promise<string> {
  const versions: Record<string, number> = {};
  for (const [version, changed] of [files, edits].entries()) {
    for (const [name, text] of Object.entries(changed)) {
      writeFileSync(join(root, name), text);
      versions[name] = version;
    }
    for (const name of Object.keys(changed)) {
      const { output } = await modules.load({ path: join(root, name), isBody: true });
      writeFileSync(join(root, `${name}.${version}.mjs`), output!.code);
    }
    const { output } = await modules.load({ path: join(root, "app.rb"), isBody: false }, { hot: protocol });
    const code = output!.code.replace(/(\w+\.rb)\?ruby-body/g, (_, name) => `${name}.${versions[name]}.mjs`);
    writeFileSync(join(root, `app.${version}.mjs`), code);
  }
  const input = `const app = await import("./app.0.mjs"); ${start}; await import("./app.1.mjs"); ${check}`;
  const { stdout, stderr } = await node(["--input-type=module"], { cwd: root, input });
  return stdout + stderr;
}

test("objects keep their state and get the new methods; what was removed goes; constants are replaced", async () => {
  const app = (version: string, more: string): string => `
    require_relative "derived"
    Point = Data.define(:x) do
      def label = "${version} #{x}"
      def to_s = super + "${version}"
    end
    class Counter
      attr_reader :point
      @made = 0
      @name = "${version}"
      class << self; attr_accessor :made, :name; end
      def initialize = (@count = 0; @point = Point.new(1); Counter.made += 1)
      def add = @count += STEP
      def report = [point.label, point.to_s, point == Point.new(1), Counter.made, Counter.name, DOUBLE].join(" ")
      def probe = [respond_to?(:old), defined?(Gone), "a".upcase].inspect
      ${more}
    end
    LIMIT = "${version}"`;
  const removed = 'def old = 1\nclass Gone; end\nclass ::String; def upcase = "patched"; end';
  const files = {
    "app.rb": app("one", removed),
    "derived.rb": 'require_relative "step"\nDOUBLE = STEP * 2',
    "step.rb": "STEP = 1",
  };
  const edits = {
    "app.rb": app("two", ""),
    "step.rb": 'require_relative "ten"\nSTEP = TEN',
    "ten.rb": "TEN = 10",
  };
  const check = "console.log(counter.add(), counter.report(), counter.probe(), app.LIMIT)";
  expect(await afterEdit(files, edits, `const counter = new app.Counter(); ${check}`, check)).toBe(
    [
      '1 one 1 #<data Point x=1>one true 1 one 2 [true, "constant", "patched"] one\n',
      '11 two 1 #<data Point x=1>two true 1 two 20 [false, nil, "A"] two\n',
    ].join(""),
  );
});

const base = "class Base\n  def self.tag(name) = 1\n  def greet = 1\nend\nmodule Mixin; end";

test.each([
  ["class A; end", "class A; end\n$count = 1", "line 2 does more than define things"],
  ["class A < Base; tag :a; end", "class A < Base; tag :b; end", "it calls tag as it loads"],
  ["class A; include Mixin; end", "class A; end", "`include Mixin in A` cannot be taken back"],
  ["class A; end", "class A; def initialize = @step = 1; end", "existing instances of A have no @step"],
  ["A = Struct.new(:x)", "A = Struct.new(:x, :y)", "A has another superclass or other members"],
  ["class A; end", "class A; X = 1 / 0; end", "divided by 0 (ZeroDivisionError)"],
])("from %j to %j reloads, and says why", async (before, after, reason) => {
  const [first, second] = [before, after].map((text) => `require_relative "base"; ${text}`);
  const output = await afterEdit({ "app.rb": first, "base.rb": base }, { "app.rb": second }, "");
  expect(output).toContain(`app.rb cannot be updated in place: ${reason}`);
});

test.each([
  ["class A < Base; alias hello greet; end", "greet = 2", "A#hello is also set somewhere else"],
  ["class A < Base; tag :a; end", "tag(name) = 2", "tag has already run for other files"],
])("an edit that %j would not follow reloads", async (app, edit, reason) => {
  const files = { "app.rb": `require_relative "base"; ${app}`, "base.rb": base };
  const edited = base.replace(edit.replace("2", "1"), edit);
  expect(await afterEdit(files, { "base.rb": edited }, "")).toContain(reason);
});
