// fixtures/examples/web, whose page has a Content-Security-Policy without unsafe-eval.
import { join } from "node:path";
import type { Page } from "playwright-core";
import { build, createServer, preview } from "vite";
import { expect, onTestFinished, test } from "vitest";
import { contentsOf, projectWith } from "../support/folders.ts";
import { repository } from "../support/processes.ts";
import { saveUntil } from "../support/saving.ts";
import { visit } from "./chromium.ts";

const example = contentsOf(join(repository, "fixtures/examples/web"));

async function shop(page: Page): Promise<void> {
  await page.getByRole("button", { name: "Rubellite" }).click();
  await page.getByRole("button", { name: "Opal" }).click();
  expect(await page.textContent("#total")).toBe("2 for $165");
}

test("a production build fetches and handles clicks, where eval is forbidden", async () => {
  const root = projectWith({ ...example, "public/probe.js": 'eval("1");' });
  await build({ root, logLevel: "silent" });
  const server = await preview({ root, preview: { port: 0 } });
  onTestFinished(() => server.close());
  const { page, errors } = await visit(server.resolvedUrls!.local[0]);
  await shop(page);
  expect(errors).toEqual([]);

  await page.addScriptTag({ url: "probe.js" }).catch(() => {});
  await expect.poll(() => errors.join()).toContain("unsafe-eval");
});

test("the development server follows edits of a required file, and shows errors in its overlay", async () => {
  const root = projectWith(example);
  const server = await createServer({ root, logLevel: "silent", server: { port: 0 } });
  onTestFinished(() => server.close());
  await server.listen();
  const { page, errors } = await visit(server.resolvedUrls!.local[0]);
  const cart = join(root, "lib/cart.rb");
  await shop(page);
  expect(errors).toEqual([]);

  await saveUntil(cart, example["lib/cart.rb"].replace(" for $", " items for $"), () =>
    page.getByText("2 items for $165").waitFor(),
  );

  const overlay = page.locator("vite-error-overlay");
  await saveUntil(cart, "class Cart\n  def add(price, price) = 1\nend\n", () =>
    overlay.locator(".file").waitFor(),
  );
  expect(await overlay.locator(".file").textContent()).toContain("lib/cart.rb:2:17");
  expect(await overlay.locator(".frame").textContent()).toBe(
    "2 |   def add(price, price) = 1\n  |                  ^^^^^",
  );

  await saveUntil(cart, 'require_relative "words"\nclass Cart\n  def summary = WORDS\nend\n', () =>
    overlay.getByText("cannot find ./lib/words").waitFor(),
  );
  await saveUntil(join(root, "lib/words.rb"), 'WORDS = "from a new file".upcase\n', () =>
    page.getByText("FROM A NEW FILE").waitFor(),
  );
  expect(await overlay.count()).toBe(0);
});
