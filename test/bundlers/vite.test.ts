// What only Vite has: a server, packages that it bundles ahead of time, and workers.
import { join } from "node:path";
import rubellite from "rubellite/vite";
import { build, createServer, createServerModuleRunner, type InlineConfig, type ViteDevServer } from "vite";
import { expect, onTestFinished, test } from "vitest";
import { contentsOf, folderWith, projectWith } from "../support/folders.ts";
import { node, printing } from "../support/processes.ts";
import { saveUntil } from "../support/saving.ts";

function settingsFor(root: string): InlineConfig {
  return { root, logLevel: "silent", plugins: [rubellite()], server: { port: 0 } };
}

async function serve(settings: InlineConfig): Promise<ViteDevServer> {
  const server = await createServer(settings);
  onTestFinished(() => server.close());
  return server.listen();
}

async function textAt(server: ViteDevServer, path: string): Promise<string> {
  return (await fetch(new URL(path, server.resolvedUrls!.local[0]))).text();
}

test("the server runs edited Ruby afresh, has its backtraces, and keeps to server.fs", async () => {
  const root = projectWith({
    "app.rb": 'require_relative "name"\ndef title = NAME\ndef place = (raise rescue $!.backtrace)\n',
    "name.rb": 'NAME = "old"\n',
  });
  const server = await serve(settingsFor(root));
  const runner = createServerModuleRunner(server.environments.ssr, {
    hmr: { logger: false },
    sourcemapInterceptor: false,
  });
  onTestFinished(() => runner.close());
  const title = async (): Promise<string> => (await runner.import("/app.rb")).title();

  expect(await title()).toBe("old");
  expect((await runner.import("/app.rb")).place()).toEqual(["app.rb:3:in 'Object#place'"]);
  expect((await runner.import("/name.rb?raw")).default).toBe('NAME = "old"\n');
  await saveUntil(join(root, "name.rb"), 'NAME = "new"\n', () => expect.poll(title).toBe("new"));

  const outside = join(folderWith({ "private.rb": 'WORD = "unpublished"\n' }), "private.rb");
  expect(await textAt(server, `/@fs${outside}?import&ruby-body`)).not.toContain("unpublished");
});

test("the server leaves a package's Ruby out of that package's bundle", async () => {
  const root = projectWith({
    "index.html": '<script type="module" src="./main.js"></script>',
    "main.js": 'import "greeter";',
    "node_modules/greeter/package.json": '{ "type": "module" }',
    "node_modules/greeter/index.js": 'export { greet } from "./greet.rb";',
    "node_modules/greeter/greet.rb": "def greet = :hello",
  });
  const server = await serve(settingsFor(root));
  const [, bundle] = /"(.*deps.*)"/.exec(await textAt(server, "/main.js"))!;
  expect(await textAt(server, bundle)).toContain('"/node_modules/greeter/greet.rb');
});

test("a build compiles the Ruby of a worker", async () => {
  const root = projectWith({
    "index.html": '<script type="module" src="./main.js"></script>',
    "main.js": 'new Worker(new URL("./worker.js", import.meta.url), { type: "module" });',
    "worker.js": 'import "./work.rb";',
    "work.rb": "puts 6 * 7",
  });
  await build(settingsFor(root));
  const [, input] = Object.entries(contentsOf(join(root, "dist"))).find(([name]) => name.includes("worker"))!;
  expect(await node([], { input })).toEqual(printing("42\n"));
});
