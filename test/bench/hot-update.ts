// Times an edit of a .rb file and of a .tsx file in one React page under Vite, from the save until it shows.
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { launchChromium } from "../support/chromium.ts";
import { componentWith, counterIn, reactApp, serveWithVite } from "../support/counter.ts";

const turns = 15;
const root = mkdtempSync(join(tmpdir(), "rubellite-bench-"));
for (const [name, text] of Object.entries(reactApp)) writeFileSync(join(root, name), text);
const server = await serveWithVite(root);
const browser = await launchChromium();
const page = await browser.newPage();
page.on("pageerror", (error) => console.error(error));
await page.goto(server.resolvedUrls!.local[0]);
await page.getByText("Count: 0").click();

async function timeEdit(name: string, text: string, expected: string): Promise<number> {
  const shown = page.evaluate(
    (awaited) =>
      new Promise<number>((resolve) =>
        new MutationObserver(
          () => document.body.textContent!.includes(awaited) && resolve(Date.now()),
        ).observe(document.body, { subtree: true, childList: true, characterData: true }),
      ),
    expected,
  );
  await sleep(300);
  const start = Date.now();
  writeFileSync(join(root, name), text);
  return (await shown) - start;
}

const times = { ".rb": [] as number[], ".tsx": [] as number[] };
for (let turn = 0; turn < turns; turn++) {
  times[".rb"].push(await timeEdit("counter.rb", counterIn(`Count${turn}`), `Count${turn}: 1`));
  times[".tsx"].push(await timeEdit("App.tsx", componentWith(`Shop${turn}.`), `Shop${turn}.`));
}
for (const [kind, all] of Object.entries(times))
  console.log(
    `${kind}: ${all.sort((first, second) => first - second)[turns >> 1]} ms, the median of ${turns} edits`,
  );
await browser.close();
await server.close();
rmSync(root, { recursive: true });
