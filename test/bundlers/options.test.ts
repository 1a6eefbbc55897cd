// What is the same in every bundler, as Rolldown shows it.
import { join } from "node:path";
import { build, type BuildOptions } from "rolldown";
import rubellite, { type PluginOptions } from "rubellite/rolldown";
import { expect, test } from "vitest";
import { projectWith } from "../support/folders.ts";
import { node, printing, repository } from "../support/processes.ts";

/** Builds main.js into dist/, and gives the warnings. */
async function bundle(
  cwd: string,
  options?: PluginOptions,
  ...plugins: BuildOptions["plugins"][]
): Promise<string[]> {
  const warnings: string[] = [];
  await build({
    cwd,
    input: "main.js",
    platform: "node",
    checks: { pluginTimings: false },
    plugins: [rubellite(options), ...plugins],
    onLog: (_level, { message }) => void warnings.push(message),
  });
  return warnings;
}

const run = (cwd: string) => node(["dist/main.js"], { cwd });

test("a computed require and eval are warnings, until the options provide for them", async () => {
  const cwd = projectWith({
    "main.js": 'import "./main.rb";',
    "main.rb": 'require "ot".succ.prepend("")\nputs eval("6 * " + (7 + ARGV.size).to_s)\n',
    "lib/ou.rb": "puts :included\n",
  });
  expect(await bundle(cwd)).toEqual([
    expect.stringMatching(/^main\.rb:1:1: .*which files/),
    expect.stringMatching(/^main\.rb:2:6: .*run time/),
  ]);
  await bundle(cwd, { loadPaths: ["lib"], include: ["ou"], withCompiler: true });
  expect(await run(cwd)).toEqual(printing("included\n42\n"));
});

test("a mistyped option is named", () => {
  expect(() => rubellite({ loadPath: ["lib"] } as never)).toThrow("no option loadPath");
  expect(() => rubellite({ loadPaths: "lib" } as never)).toThrow("loadPaths takes an array of strings");
});

test("a CommonJS configuration can require the plugin", async () => {
  const code =
    'const plugin = require("rubellite/esbuild"); console.log(plugin().name, plugin.default().name);';
  expect(await node(["-e", code], { cwd: repository })).toEqual(printing("rubellite rubellite\n"));
});

test("a file outside the root is loaded once, by whichever way it is reached", async () => {
  const folder = projectWith({
    "web/main.js": 'import "./app.rb"; import "../lib/shared.rb";',
    "web/app.rb": 'p require("shared"), require_relative("../lib/shared")\n',
    "lib/shared.rb": "puts :shared\n",
  });
  const cwd = join(folder, "web");
  expect(await bundle(cwd, { loadPaths: ["../lib"] })).toEqual([]);
  expect(await run(cwd)).toEqual(printing("shared\ntrue\nfalse\n"));
});

test("two files that would have one name in a page are refused", async () => {
  const folder = projectWith({
    "web/main.js": 'import "./a.rb"; import "../a.rb";',
    "web/a.rb": "",
    "a.rb": "",
  });
  await expect(bundle(join(folder, "web"))).rejects.toThrow("could not tell");
});

test("a Ruby file that joins after pruning fails the build", async () => {
  const cwd = projectWith({
    "main.js": 'import "./early.rb";',
    "early.rb": "puts 1\n",
    "late.rb": "puts [2].sum\n",
  });
  const latecomer: BuildOptions["plugins"] = {
    name: "latecomer",
    async transform(_code, id) {
      if (id.includes("rubellite/runtime"))
        this.emitFile({ type: "chunk", fileName: "late.js", id: join(cwd, "late.rb") });
    },
  };
  await expect(bundle(cwd, {}, latecomer)).rejects.toThrow(/late\.rb joined the build/);
  await bundle(cwd, { prune: false }, latecomer);
  expect(await node(["dist/late.js"], { cwd })).toEqual(printing("2\n"));
});

test("declarations let tsc check an import", async () => {
  const cwd = projectWith({
    "main.js": 'import "./cart.rb";',
    "cart.rb": "class Cart\n  def add(price) = price\nend\n",
    "typed.ts": 'import { Cart } from "./cart.rb";\nnew Cart().add(1);\nnew Cart().add();\n',
  });
  await bundle(cwd, { declarations: true });
  const tsc = join(repository, "node_modules/typescript/bin/tsc");
  const { stdout } = await node(
    [tsc, "--strict", "--noEmit", "--lib", "es2022", "--module", "preserve", "typed.ts"],
    { cwd },
  );
  expect(stdout).toMatch(/^typed\.ts\(3,\d+\): error TS2554.*\n$/);
});
