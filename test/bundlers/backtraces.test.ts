// Backtraces in production, through each bundler and its own minifier.
import { buildSync } from "esbuild";
import { join } from "node:path";
import { expect, test } from "vitest";
import { contentsOf, projectWith } from "../support/folders.ts";
import { node, printing, repository, rubellite } from "../support/processes.ts";

const places = contentsOf(join(repository, "fixtures/errors/places"));

const likeWebpack = `{ mode: "production", target: "node", entry: "./main.js", plugins, performance: false,
  output: { path: process.cwd(), filename: "out.cjs" } }`;

const configurations = {
  esbuild: `{ entryPoints: ["main.js"], bundle: true, minify: true, outfile: "out.cjs", plugins }`,
  rolldown: `{ input: "main.js", plugins, output: { file: "out.cjs", format: "cjs", minify: true } }`,
  // It has no minifier of its own.
  rollup: `{ input: "main.js", plugins, output: { file: "out.cjs", format: "cjs" } }`,
  rspack: likeWebpack,
  webpack: likeWebpack,
};

async function bundled(bundler: keyof typeof configurations, files: Record<string, string>): Promise<string> {
  const cwd = projectWith({
    "main.js": 'import "./main.rb";',
    ...files,
    [`${bundler}.config.js`]: `import rubellite from "rubellite/${bundler}";
      const plugins = [rubellite()];
      export default ${configurations[bundler]};`,
  });
  expect(await node([join(repository, "test/bundlers/build.js"), bundler], { cwd })).toEqual(printing(""));
  return join(cwd, "out.cjs");
}

test.concurrent.for(Object.keys(configurations) as (keyof typeof configurations)[])(
  "every frame keeps its place through %s",
  async (bundler, { expect }) => {
    expect(await node([await bundled(bundler, places)])).toEqual(printing(places["main.out"]));
  },
);

test("a script that fails tells all its frames, though it reads none", async () => {
  const main = "def half(n) = n / 0\n600.times { half(1) rescue nil }\n[1].each { half(it) }\n";
  const { stderr, status } = await node([await bundled("esbuild", { "main.rb": main })]);
  expect(stderr).toMatch(
    /ZeroDivisionError\]?: divided by 0\n +at Integer#\/ \(main\.rb:1:1\)\n +at Object#half \(main\.rb:1:1\)\n.*main\.rb:3:1/,
  );
  expect(status).toBe(1);
});

test("a library that reads no backtrace still tells where it raised", async () => {
  const output = await bundled("esbuild", {
    "main.rb": 'def check\n  raise ArgumentError, "no"\nend\n',
    "main.js":
      'import { check } from "./main.rb"; try { check(); } catch ({ stack }) { console.log(stack); }',
  });
  expect((await node([output])).stdout).toMatch(/^ArgumentError: no\n {4}at Object#check \(main\.rb:2:1\)\n/);
});

function minified(cwd: string, contents: string): Uint8Array {
  const stdin = { contents, resolveDir: cwd };
  return buildSync({ stdin, bundle: true, minify: true, format: "esm", write: false }).outputFiles[0]
    .contents;
}

test("a bundle that is minified later reports the place of an uncaught raise", async () => {
  const cwd = projectWith({ "main.rb": 'def check\n  raise "no"\nend\ncheck\n' });
  await rubellite(["build", "main.rb", "--bundle", "-o", "out.mjs"], { cwd });
  expect(await node(["--input-type=module"], { input: minified(cwd, 'import "./out.mjs";') })).toEqual({
    stdout: "",
    stderr: "main.rb:2:in 'Object#check': no (RuntimeError)\n",
    status: 1,
  });
});

test("once the output of compile is minified, caller is an Array and an exception knows its raise", async () => {
  const cwd = projectWith({
    "main.rb": 'def check = raise("no")\np caller, caller(1..)\ncheck rescue p $@\n',
  });
  const { stdout } = await rubellite(["compile", "main.rb"], { cwd });
  expect(await node(["--input-type=module"], { input: minified(cwd, stdout) })).toEqual(
    printing(`[]\n[]\n["main.rb:1:in 'Object#check'"]\n`),
  );
});
