// Clicks through the examples of docs/interop.md. With $SCREENSHOTS, each leaves a picture in that folder.
import { symlinkSync } from "node:fs";
import { join } from "node:path";
import type { Page } from "playwright-core";
import { build, createServer, preview } from "vite";
import { expect, onTestFinished, test } from "vitest";
import { contentsOf, projectWith } from "../support/folders.ts";
import { node, printing, repository, rubellite } from "../support/processes.ts";
import { visit } from "./chromium.ts";

function exampleProject(name: string): string {
  const root = projectWith(contentsOf(join(repository, "fixtures/examples", name)));
  for (const library of ["react", "react-dom", "@hotwired"])
    symlinkSync(join(repository, "node_modules", library), join(root, "node_modules", library));
  return root;
}

async function built(root: string): Promise<string> {
  await build({ root, logLevel: "silent" });
  const server = await preview({ root, preview: { port: 0 } });
  onTestFinished(() => server.close());
  return server.resolvedUrls!.local[0];
}

async function served(root: string): Promise<string> {
  const server = await createServer({ root, logLevel: "silent", server: { port: 0 } });
  onTestFinished(() => server.close());
  return (await server.listen()).resolvedUrls!.local[0];
}

async function clickThrough(name: string, url: string, use: (page: Page) => Promise<void>): Promise<void> {
  const { page, errors } = await visit(url);
  await use(page).finally(() => expect(errors).toEqual([]));
  if (process.env.SCREENSHOTS) await page.screenshot({ path: join(process.env.SCREENSHOTS, `${name}.png`) });
}

function expectOutput(page: Page, text: string): Promise<void> {
  return expect.poll(() => page.textContent("output")).toBe(text);
}

test("a custom element", async () => {
  await clickThrough("custom-element", await built(exampleProject("custom-element")), async (page) => {
    const rating = page.locator("#tourmaline");
    expect(await rating.textContent()).toBe("★★☆☆☆");
    await rating.getByLabel("4 of 5").click();
    await expectOutput(page, "Tourmaline has 4 stars.");
    expect(await rating.textContent()).toBe("★★★★☆");
    expect(await page.locator("#quartz button:disabled").count()).toBe(5);
    const made = await page.evaluate(() => {
      const element = Object.assign(document.createElement("star-rating"), { value: 9 });
      return [element instanceof HTMLElement, element.constructor.name, element.value, element.textContent];
    });
    expect(made).toEqual([true, "StarRating", 5, "★★★★★"]);
  });
});

test("a Stimulus controller", async () => {
  await clickThrough("stimulus", await built(exampleProject("stimulus")), async (page) => {
    await expectOutput(page, "Free seats: 2");
    for (const name of ["grace", " ada "]) {
      await page.getByLabel("Name").fill(name);
      await page.getByRole("button", { name: "Invite" }).click();
    }
    await expectOutput(page, "The table is full.");
    expect(await page.locator("li").allTextContents()).toEqual(["Ada", "Grace"]);
    expect(await page.getByRole("button", { name: "Invite" }).isDisabled()).toBe(true);
    await page.getByRole("button", { name: "Add a seat" }).click();
    await expectOutput(page, "Free seats: 1");
  });
});

// React complains of much only in development.
test.each([
  ["a production build", built],
  ["the development server", served],
])("a React component with state, in %s", async (_name, start) => {
  await clickThrough("react", await start(exampleProject("react")), async (page) => {
    await expectOutput(page, "0 of 3 packed");
    expect(await page.locator("li").count()).toBe(0);
    await page.getByRole("button", { name: "Show the list" }).click();
    for (const item of ["Tent", "Stove", "Map", "Stove"]) await page.getByLabel(item).click();
    await expectOutput(page, "2 of 3 packed");
    await expect.poll(() => page.title()).toBe("2 of 3 packed");
  });
});

test("a TypeScript app that imports typed Ruby, from a fresh checkout", async () => {
  const cwd = exampleProject("typescript");
  expect(await rubellite(["declarations", "src"], { cwd })).toEqual(printing(""));
  expect(await node([join(repository, "node_modules/typescript/bin/tsc")], { cwd })).toEqual(printing(""));
  await clickThrough("typescript", await built(cwd), async (page) => {
    await expectOutput(page, "€15.00");
    await page.getByLabel("Units").fill("0");
    await expectOutput(page, "Order at least one unit.");
    await page.getByLabel("Units").fill("10");
    await page.getByLabel("Region").selectOption("us");
    await expectOutput(page, "$112.50, with the bulk discount");
    const total = { cents: 11250, sign: "$" };
    expect(JSON.parse((await page.textContent("pre"))!)).toEqual({ count: 10, region: "us", total });
  });
});
