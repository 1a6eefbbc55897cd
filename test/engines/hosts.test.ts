// What a fixture cannot show on the other engines: reports, exit statuses, `run`, and minified code.
import { transformSync } from "esbuild";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { folderWith, recordedFor } from "../support/folders.ts";
import { cli, printing, repository, rubellite } from "../support/processes.ts";
import { bundle } from "./bundles.ts";
import { bun, deno, workerd } from "./hosts.ts";

const failing = "def half(n) = n / 0\n[1].each { |n| half(n) }\n";
const report = `main.rb:1:in 'Integer#/': divided by 0 (ZeroDivisionError)
\tfrom main.rb:1:in 'Object#half'
\tfrom main.rb:2:in 'block in <main>'
\tfrom main.rb:2:in 'Array#each'
\tfrom main.rb:2:in '<main>'
`;

describe.each([
  ["Bun", bun],
  ["Deno", deno],
])("on %s", (_name, engine) => {
  const cwd = folderWith({ "main.rb": failing });

  test("a built program reports an uncaught exception", async () => {
    const reading = folderWith({ "main.rb": `${failing}p caller` });
    expect(await engine([bundle(join(reading, "main.rb"))])).toEqual({
      stdout: "",
      stderr: report,
      status: 1,
    });
    const { stderr, status } = await engine([bundle(join(cwd, "main.rb"))]);
    expect(stderr).toMatch(
      /^main\.rb:1:in '.*': divided by 0 \(ZeroDivisionError\)\n[^]*main\.rb:2:in '<main>'\n$/,
    );
    expect(status).toBe(1);
  });

  test("`run` reports an uncaught exception, and passes on an exit status", async () => {
    expect(await engine([cli, "run", "main.rb"], { cwd })).toEqual({ stdout: "", stderr: report, status: 1 });
    expect(await engine([cli, "run", "-e", "exit 3"])).toEqual({ stdout: "", stderr: "", status: 3 });
  });

  test("`run` ends endless recursion", async () => {
    const code = "def f(n) = f(n + 1)\nbegin; f(0); rescue SystemStackError; puts $!.message; end";
    expect(await engine([cli, "run", "-e", code])).toEqual(printing("stack level too deep\n"));
  });

  test.each(["places", "tail_calls"])("minifying changes nothing in errors/%s", async (name) => {
    const path = join(repository, "fixtures/errors", name, "main.rb");
    const module = bundle(path, (code) => transformSync(code, { minify: true, format: "esm" }).code);
    expect(await engine([module])).toEqual(printing(recordedFor(path)));
  });
});

test("with a source map, Deno reports the place of a raise and no wrong frame", async () => {
  const cwd = folderWith({ "main.rb": 'x = [1]\nx.each do\n  raise "no"\nend\n' });
  await rubellite(["build", "main.rb", "--bundle", "--source-map", "-o", "out.mjs"], { cwd });
  expect((await deno(["out.mjs"], { cwd })).stderr).toBe(
    "main.rb:3:in 'block in <main>': no (RuntimeError)\n",
  );
});

describe.each([true, false])("on workerd (with Node's modules: %s)", (hasNodeModules) => {
  test.each([
    "examples/orders.rb",
    "closures/return.rb",
    "objects/exceptions.rb",
    "errors/places/main.rb",
    "errors/second_overflow/main.rb",
  ])("%s", async (name) => {
    const path = join(repository, "fixtures", name);
    const outcome = await workerd(bundle(path), hasNodeModules);
    expect(outcome, outcome.stderr).toMatchObject({ stdout: recordedFor(path), status: 0 });
  });
});
