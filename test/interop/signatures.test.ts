import { build as esbuild } from "esbuild";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { build as vite } from "vite";
import { expect, test } from "vitest";
import { layOutFolder } from "../../src/link/layout.ts";
import { writeFolder } from "../../src/link/write.ts";
import { linker } from "../support/builds.ts";
import { contentsOf, folderWith, projectWith } from "../support/folders.ts";
import { gemPaths, skipsGem, standardPaths } from "../support/gems.ts";
import { node, printing, repository, rubellite } from "../support/processes.ts";
import { buildInPlace, type Files, runSource } from "./project.ts";
import { typeProblems } from "./type-check.ts";

const files = contentsOf(join(import.meta.dirname, "typed"));
const client = files["client.ts.txt"];

function builtProject(sources: Files, include: string[]): string {
  const root = projectWith({ ...sources, "main.js": sources["main.js"].replaceAll('.rb"', '.js"') });
  writeFolder(root, ".", layOutFolder(linker.link(root, { include })), []);
  return root;
}

test("signatures direct conversions in a build", async () => {
  const cwd = builtProject(files, ["rubellite/values"]);
  expect(await node(["main.js"], { cwd })).toEqual(printing("checked\n"));
});

test("signatures direct conversions under the Node loader, which notices a change in sig/", async () => {
  const cwd = projectWith(files);
  const run = (): ReturnType<typeof node> => node(["--import", "rubellite/register", "main.js"], { cwd });
  expect(await run()).toEqual(printing("checked\n"));
  writeFileSync(join(cwd, "sig/shop.rbs"), files["sig/shop.rbs"].replace(":eu", '"eu"'));
  expect((await run()).stderr).toMatch(/KeyError\]?: key not found: "eu"/);
});

test.each(["vite", "esbuild"])(
  "signatures direct conversions in a production build of %s",
  async (bundler) => {
    const root = projectWith(files);
    const { default: plugin } = await import(join(repository, `dist/${bundler}.js`));
    const plugins = [plugin()];
    if (bundler === "vite") await vite({ root, plugins, logLevel: "silent", build: { ssr: "main.js" } });
    else {
      const options = { bundle: true, platform: "node", format: "esm", outdir: "dist" } as const;
      await esbuild({ ...options, absWorkingDir: root, entryPoints: ["main.js"], plugins });
    }
    expect(await node(["dist/main.js"], { cwd: root })).toEqual(printing("checked\n"));
  },
);

test("signatures direct conversions under run", async () => {
  const main = `require "js"
class Scale; def weigh(weight, unit) = p([weight, unit]); end
JS.eval("return (scale) => scale.weigh(1, 'kg')").apply(Scale.new)`;
  const signature = "class Scale\n  def weigh: (Float, Symbol) -> void\nend\n";
  expect(await runSource({ "main.rb": main, "sig/scale.rbs": signature })).toEqual(printing("[1.0, :kg]\n"));
});

test("an explicit Symbol is refused, with advice, by a build that has not been told of it", async () => {
  const main = `import { symbol } from "rubellite/values";\nimport { same } from "./same.rb";\nsame(symbol("a"));`;
  const cwd = builtProject({ "main.js": main, "same.rb": "def same(value) = value" }, []);
  expect((await node(["main.js"], { cwd })).stderr).toContain("--include rubellite/values");
});

test("a program links only the conversions that its signatures ask for", () => {
  const runtimeOf = (type: string): string =>
    linker.link(folderWith({ "main.rb": `#: (${type}) -> void\ndef same(value) = value\n` })).runtimeCode;
  const linked = (type: string): string[] =>
    ["declareSignature", "argumentToSymbol", "toTime"].filter((name) =>
      runtimeOf(type).includes(`function ${name}(`),
    );
  expect(["Array[String | Integer]", ":a | :b", "Symbol", "Time"].map(linked)).toEqual([
    [],
    ["declareSignature"],
    ["declareSignature", "argumentToSymbol"],
    ["declareSignature", "toTime"],
  ]);
});

test("tsc --strict rejects wrong arguments and results", () => {
  const folder = buildInPlace({ ...files, "client.ts": client }, { declarations: true });
  expect(typeProblems(join(folder, "client.ts"))).toEqual([]);
  expect(readFileSync(join(folder, "quote.d.ts"), "utf8")).toContain("/** With tax. */\n  total(): number;");
});

test("the declarations command writes what resolves under nodenext, where tsconfig.json asks for that", async () => {
  const cwd = projectWith({ ...files, "client.ts": client.replaceAll('.js"', '.rb"') });
  expect(await rubellite(["declarations", "quote.rb"], { cwd })).toEqual(printing(""));
  expect(["quote.rb.d.ts", "quote.d.rb.ts"].map((name) => existsSync(join(cwd, name)))).toEqual([
    true,
    false,
  ]);
  writeFileSync(join(cwd, "tsconfig.json"), '{ "compilerOptions": { "module": "NodeNext" } } // A comment');
  expect(await rubellite(["declarations", "."], { cwd })).toEqual(printing(""));
  expect(typeProblems(join(cwd, "client.ts"), { allowArbitraryExtensions: true })).toEqual([]);
});

test("RBS that cannot be read gives located warnings, and costs only what it describes", () => {
  const main = `#:nodoc:
class Cart
  #: (Integer -> String
  def first(value) = value

  attr_reader :second #: Array[
  # @rbs value: ???
  def third(value) = value
  def fourth(value) = value
  def fifth(value) = value
  TEXT = "#: not a comment"
end
`;
  const signature = "class Cart\n  def fourth: (Integer) => String\n  def fifth: (Integer) -> String\nend\n";
  const program = linker.link(folderWith({ "main.rb": main, "other.rb": "", "sig/cart.rbs": signature }));
  expect(program.warnings.map(({ message }) => message.split("\n")[0])).toEqual([
    "main.rb:3:15: cannot read this RBS: expected `,` or `)`",
    "main.rb:6:32: cannot read this RBS: expected a type",
    "main.rb:7:17: cannot read this RBS: expected a type",
    "sig/cart.rbs:2:25: cannot read this RBS: expected `->`",
  ]);
  expect(layOutFolder(program, { declarations: true }).get("main.d.ts")).toContain(`
  first(value: argument): any;
  second(): any;
  third(value: argument): any;
  fourth(value: argument): any;
  fifth(value: number | bigint): string;`);
});

test.skipIf(skipsGem("liquid"))(
  "Liquid finds the keys that a signature or stringKeys has made Strings",
  async () => {
    const cwd = projectWith({
      "page.rb": `require "liquid"
      def template = Liquid::Template.parse("{{ user.name }}")
      #: (Hash[String, untyped]) -> String
      def render(values) = template.render(values)`,
      "main.js": `import { stringKeys } from "rubellite/values";
      import { render, template } from "./page.rb";
      const values = { user: { name: "ada" } };
      console.log(render(values), template().render(stringKeys(values)));`,
    });
    const env = { RUBYLIB: [...gemPaths, ...standardPaths].join(delimiter) };
    expect(await node(["--import", "rubellite/register", "main.js"], { cwd, env })).toEqual(
      printing("ada ada\n"),
    );
  },
);
