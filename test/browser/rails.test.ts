// A model on Debian's ActiveModel. rails/main.out is from Ruby, with Zeitwerk loading app/models.
import { join } from "node:path";
import rubellite from "rubellite/vite";
import { createServer } from "vite";
import { expect, onTestFinished, test } from "vitest";
import { isThorough } from "../support/fixtures.ts";
import { contentsOf, projectWith } from "../support/folders.ts";
import { skipsGem } from "../support/gems.ts";
import { visit } from "./chromium.ts";

const { "main.out": expected, ...files } = contentsOf(join(import.meta.dirname, "rails"));

test.skipIf(!isThorough || skipsGem("active_model"))(
  "validations and inflections give Ruby's results in a page",
  { timeout: 600_000 },
  async () => {
    const root = projectWith({
      ...files,
      "index.html": '<link rel="icon" href="data:,"><script type="module" src="./main.rb"></script>',
    });
    const plugins = [rubellite({ gems: true, autoload: ["app/models"], withCompiler: true })];
    const server = await createServer({ root, plugins, logLevel: "silent", server: { port: 0 } });
    onTestFinished(() => server.close());
    await server.listen();
    const { page, errors } = await visit("about:blank");
    let output = "";
    page.on("console", (message) => message.type() === "log" && (output += `${message.text()}\n`));
    await page.goto(server.resolvedUrls!.local[0], { timeout: 0 });
    await expect.poll(() => errors[0] ?? output, { timeout: 500_000 }).toBe(expected);
  },
);
