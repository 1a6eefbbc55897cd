// Edits of Ruby under each development server.
import { rspack } from "@rspack/core";
import { RspackDevServer } from "@rspack/dev-server";
import { once } from "node:events";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import forRspack from "rubellite/rspack";
import forWebpack from "rubellite/webpack";
import { expect, onTestFinished, test } from "vitest";
import webpack, { type Configuration } from "webpack";
import WebpackDevServer from "webpack-dev-server";
import { counterIn, reactApp, serveWithVite } from "../support/counter.ts";
import { projectWith } from "../support/folders.ts";
import { saveUntil } from "../support/saving.ts";
import { visit } from "./chromium.ts";

const plain = {
  "index.html":
    '<link rel="icon" href="data:,"><button></button><p></p><script type="module" src="/main.js"></script>',
  "main.js": `
    import "./accepting.js";
    import { Counter } from "./counter.rb";
    const counter = new Counter();
    const button = document.querySelector("button");
    const draw = () => (button.textContent = counter.label());
    button.onclick = () => (counter.add(), draw());
    addEventListener("rubellite:update", draw);
    draw();`,
  "accepting.js": `
    import { WORD } from "./word.rb";
    document.querySelector("p").textContent = WORD;
    if (import.meta.hot) import.meta.hot.accept();
    if (import.meta.webpackHot) import.meta.webpackHot.accept();`,
  "word.rb": 'WORD = "first"',
};

function settingsFor(root: string): Configuration {
  return {
    mode: "development",
    context: root,
    entry: "./main.js",
    stats: "none",
    infrastructureLogging: { level: "none" },
  };
}

async function listen(server: WebpackDevServer): Promise<string> {
  onTestFinished(() => server.stop());
  await server.start();
  if (!server.server!.listening) await once(server.server!, "listening");
  return `http://127.0.0.1:${(server.server!.address() as AddressInfo).port}/`;
}

const serving = (root: string) => ({ host: "127.0.0.1", port: 0, static: { directory: root, watch: false } });

/** `log` is told what the server prints. */
const servers: Record<string, (root: string, log: (line: string) => void) => Promise<string>> = {
  async vite(root, log) {
    const server = await serveWithVite(root, log);
    onTestFinished(() => server.close());
    return server.resolvedUrls!.local[0];
  },
  webpack: (root) =>
    listen(new WebpackDevServer(serving(root), webpack({ ...settingsFor(root), plugins: [forWebpack()] }))),
  rspack(root) {
    // Rspack follows webpack's interface, with types of its own.
    const compiler = rspack({ ...(settingsFor(root) as object), plugins: [forRspack()] });
    return listen(new RspackDevServer(serving(root), compiler) as unknown as WebpackDevServer);
  },
};

test.each(Object.keys(servers))(
  "%s updates in place, tells importers, and says why it reloads",
  async (name) => {
    const root = projectWith({
      ...plain,
      "counter.rb": 'require_relative "model"\nclass Counter; end',
      "model.rb": counterIn("Count"),
    });
    let log = "";
    const { page, errors } = await visit(await servers[name](root, (line) => (log += line)));
    page.on("console", (message) => (log += message.text()));
    const shows = (text: string) => () => page.getByText(text).waitFor();
    await page.getByText("Count: 0").click();

    await saveUntil(join(root, "model.rb"), counterIn("Total"), shows("Total: 1"));
    await saveUntil(join(root, "word.rb"), 'WORD = "second"', shows("second"));
    await page.getByText("Total: 1").click();
    await saveUntil(join(root, "model.rb"), counterIn("Sum"), shows("Sum: 2"));

    await saveUntil(join(root, "model.rb"), `$started = true\n${counterIn("Anew")}`, shows("Anew: 0"));
    await expect.poll(() => log).toContain("model.rb cannot be updated in place: line 1");
    expect(errors).toEqual([]);
  },
);

test("React draws again, and keeps its state", async () => {
  const root = projectWith(reactApp);
  const server = await serveWithVite(root);
  onTestFinished(() => server.close());
  const { page, errors } = await visit(server.resolvedUrls!.local[0]);
  await page.getByText("Count: 0").click();
  for (const word of ["Total", "Sum"])
    await saveUntil(join(root, "counter.rb"), counterIn(word), () => page.getByText(`${word}: 1`).waitFor());
  expect(errors).toEqual([]);
});
