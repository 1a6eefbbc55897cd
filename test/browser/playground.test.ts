import { spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import type { Page } from "playwright-core";
import { afterAll, expect, test } from "vitest";
import { node, printing, repository } from "../support/processes.ts";
import { visit } from "./chromium.ts";

const server = spawn(process.execPath, ["src/playground/serve.js"], {
  cwd: repository,
  env: { ...process.env, PORT: "0", NODE_ENV: "production" },
  stdio: ["ignore", "pipe", "inherit"],
});
afterAll(() => void server.kill());
const [url] = /http:\S+/.exec(
  String(await once(server.stdout, "readable").then(() => server.stdout.read())),
)!;

async function write(page: Page, ruby: string): Promise<void> {
  await page.getByRole("textbox", { name: "Ruby" }).press("ControlOrMeta+a");
  await page.keyboard.insertText(ruby);
}

async function finishedOutput(page: Page): Promise<string | null> {
  await page.getByRole("status").filter({ hasText: "Finished" }).waitFor();
  return page.textContent("#output");
}

/** These print what JavaScript answers. */
const interop = new Map([
  ["6-calling-javascript.rb", "example.com\nrubellite\n€1,234.50\n2 4 6\n"],
  ["7-awaiting-a-promise.rb", "waiting\none\nquick\n"],
]);

test("a phone shows the output without scrolling, and the links lead to the manual", async () => {
  const { page } = await visit(url);
  await page.setViewportSize({ width: 375, height: 667 });
  const { y, height } = (await page.locator("#output").boundingBox())!;
  expect(y + height).toBeLessThanOrEqual(667);
  await page.getByRole("link", { name: "Bundlers" }).click();
  await page.getByRole("link", { name: "interop.md" }).first().click();
  expect(await page.textContent("h1")).toBe("Ruby and JavaScript");
});

test("each example prints what Ruby prints", async () => {
  const { page, errors } = await visit(url);
  const folder = join(repository, "src/playground/examples");
  for (const [index, name] of readdirSync(folder).sort().entries()) {
    if (index > 0) await page.selectOption("#examples", { index: index + 1 });
    const ruby = interop.has(name)
      ? printing(interop.get(name)!)
      : await node([join(repository, "test/oracle.js"), join(folder, name)]);
    expect(ruby, name).toEqual(printing((await finishedOutput(page))!));
  }
  expect(errors).toEqual([]);
});

test("compiles as you type, links the lines, and marks an error in place", async () => {
  const { page } = await visit(url);
  await write(page, "x = 1\nputs 12345");
  await expect
    .poll(() => page.locator("#javascript .linked").allTextContents())
    .toEqual([expect.stringContaining("12345")]);

  await write(page, "puts 1\ndef total\n  1 + 2\n");
  await expect.poll(() => page.textContent("#problem")).toMatch(/^Line 2: .*end/);
  expect(await page.textContent("#ruby .cm-lintRange-error")).toContain("def");
  await page.keyboard.insertText("end");
  await page.locator("#problem").waitFor({ state: "hidden" });
  expect(await page.locator("#ruby .cm-lintRange-error").count()).toBe(0);
});

test("stops an endless loop, and then runs libraries, eval and failures", async () => {
  const { page } = await visit(url);
  await write(page, "loop { puts :again }");
  await page.click("#run");
  await expect.poll(() => page.textContent("#output .error")).toContain("Only the first");
  await page.click("#stop");
  expect(await page.textContent("#run-status")).toBe("Stopped");

  await write(
    page,
    'require "ostruct"\nprint eval("6 * #{OpenStruct.new(n: 7).n}"), "\\n"\nraise "<b>no</b>"',
  );
  await page.keyboard.press("ControlOrMeta+Enter");
  expect(await finishedOutput(page)).toBe("42\nmain.rb:3:in '<main>': <b>no</b> (RuntimeError)\n");
});

test("awaits a promise", async () => {
  const { page } = await visit(url);
  await write(page, 'require "js"\nputs JS.global[:Promise].resolve(42).await.to_i');
  await page.click("#run");
  expect(await finishedOutput(page)).toBe("42\n");
});

test("a link holds the snippet, which waits to be run", async () => {
  const { page } = await visit(url);
  await write(page, 'puts "é ? # % 🍒"');
  await page.click("#share");
  const { page: other } = await visit(page.url());
  await expect.poll(() => other.textContent("#javascript")).toContain("🍒");
  expect(await other.textContent("#output")).toBe("");
  await other.click("#run");
  expect(await finishedOutput(other)).toBe("é ? # % 🍒\n");
});
