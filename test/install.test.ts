// Installs the package outside the checkout, as its users do. The git URL gives the last commit.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { isThorough } from "./support/fixtures.ts";
import { folderWith } from "./support/folders.ts";
import { frameworkProject } from "./support/frameworks.ts";
import { codeBlocksOf, filesIn } from "./support/pages.ts";
import { execute, node, printing, repository } from "./support/processes.ts";

const examples = filesIn(codeBlocksOf("docs/bundlers.md"));

async function npm(words: string[], cwd: string): Promise<void> {
  const { status, stderr } = await execute("npm", words, { cwd });
  expect(status, stderr).toBe(0);
}

const packed = folderWith();

async function tarball(): Promise<string> {
  if (readdirSync(packed).length === 0) await npm(["pack", "--pack-destination", packed], repository);
  return join(packed, readdirSync(packed)[0]);
}

test.each([
  ["with no scripts and no optional packages", ["--ignore-scripts", "--omit=optional"], {}],
  // No prebuilt binary is found for this architecture, and the fall-back to node-gyp fails.
  [
    "where native code would have to be compiled",
    [],
    { npm_config_arch: "riscv64", CC: "false", CXX: "false" },
  ],
])("installs %s", async (_name, flags, env) => {
  const cwd = folderWith({ "package.json": "{}", "main.rb": 'puts eval("6 * #{ARGV.size + 7}")' });
  const install = ["install", "--prefer-offline", "--no-audit", ...flags, await tarball()];
  expect(await execute("npm", install, { cwd, env })).toMatchObject({ status: 0 });
  expect(existsSync(join(cwd, "node_modules/tree-sitter-ruby"))).toBe(false);
  const command = join(cwd, "node_modules/.bin/rubellite");
  expect(await execute(command, ["run", "main.rb"], { cwd })).toEqual(printing("42\n"));
  await execute(command, ["build", "main.rb", "--bundle", "--with-compiler", "-o", "out.mjs"], { cwd });
  expect(await node(["out.mjs"], { cwd })).toEqual(printing("42\n"));
});

// From a git URL, npm first installs all the development dependencies.
const sources: [string, () => Promise<string>][] = [["npm pack", tarball]];
if (isThorough)
  sources.push(["a git URL", async () => `git+${pathToFileURL(repository).href.replace(/\/$/, "")}`]);

test.each(sources)("installs from %s", async (_name, specifier) => {
  const cwd = folderWith({
    "package.json": '{ "type": "module" }',
    "main.rb": 'require "singleton"\nputs [1, 2].sum, Singleton\n',
    "rollup.config.js": examples["rollup.config.js"],
    "rspack.config.js": examples["rspack.config.js"],
    "main.js": 'import "./main.rb";',
    "typed.ts": `import rubellite, { type PluginOptions } from "rubellite/vite";
      const options: PluginOptions = { loadPaths: ["lib"] };
      rubellite(options);
      // @ts-expect-error
      rubellite({ loadPaths: "lib" });`,
    "api.ts": `import { compile, type CompileResult } from "rubellite";
      const { code, map }: CompileResult = compile("puts 1", { filename: "one.rb" });
      console.log(code.includes("rubellite/runtime"), map.sources.join());`,
  });
  await npm(["install", "--prefer-offline", "--no-audit", await specifier()], cwd);
  const installed = (...words: string[]) => execute(join(cwd, "node_modules/.bin/rubellite"), words, { cwd });

  expect(await installed("run", "main.rb")).toEqual(printing("3\nSingleton\n"));
  const { stdout: input } = await installed("compile", "-e", "puts 6 * 7");
  expect(await node(["--input-type=module"], { cwd, input })).toEqual(printing("42\n"));
  expect(await installed("build", "main.rb", "-o", "out")).toEqual(printing(""));
  expect(await node(["out/main.js"], { cwd })).toEqual(printing("3\nSingleton\n"));

  expect(await node(["--import", "rubellite/register", "main.js"], { cwd })).toEqual(
    printing("3\nSingleton\n"),
  );
  for (const bundler of ["rollup", "rspack"]) {
    expect(await node([join(repository, "test/bundlers/build.js"), bundler], { cwd })).toEqual(printing(""));
    expect(await node(["dist/main.js"], { cwd })).toEqual(printing("3\nSingleton\n"));
  }

  const tsc = join(repository, "node_modules/typescript/bin/tsc");
  expect(await node([tsc, "--strict", "--module", "nodenext", "api.ts"], { cwd })).toEqual(printing(""));
  expect(
    await node([tsc, "--strict", "--skipLibCheck", "--module", "nodenext", "typed.ts"], { cwd }),
  ).toEqual(printing(""));
  expect(await node(["api.js"], { cwd })).toEqual(printing("true one.rb\n"));
});

test.runIf(isThorough)("Next.js builds with Turbopack, and Jest runs a test", async () => {
  const cwd = folderWith({ "package.json": "{}", ...frameworkProject });
  const tools = ["next@16.5", "react@19", "react-dom@19", "jest@30"];
  await npm(["install", "--prefer-offline", "--no-audit", await tarball(), ...tools], cwd);
  const env = { NEXT_TELEMETRY_DISABLED: "1", NODE_ENV: undefined };
  const tool = (name: string, ...words: string[]) =>
    execute(join(cwd, "node_modules/.bin", name), words, { cwd, env });

  expect(await tool("jest")).toMatchObject({ stderr: expect.stringContaining("1 passed"), status: 0 });
  expect(await tool("next", "build")).toMatchObject({ status: 0 });
  expect(readFileSync(join(cwd, ".next/server/app/index.html"), "utf8")).toContain(
    "<p>Total: 42</p><p>Total: 0</p>",
  );
});
