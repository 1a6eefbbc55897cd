// One Chromium for each test file.
import type { Page } from "playwright-core";
import { afterAll, onTestFinished } from "vitest";
import { launchChromium } from "../support/chromium.ts";

const browser = await launchChromium();
afterAll(() => browser.close());

/** A page that closes with the test. `errors` collects what it throws and what its console complains of. */
export async function visit(url: string): Promise<{ page: Page; errors: string[] }> {
  const page = await browser.newPage({ viewport: { width: 1360, height: 820 } });
  onTestFinished(() => page.close());
  page.setDefaultTimeout(60_000);
  const errors: string[] = [];
  page.on("pageerror", (error) => errors.push(error.message));
  page.on("console", (message) => message.type() === "error" && errors.push(message.text()));
  await page.goto(url);
  return { page, errors };
}
