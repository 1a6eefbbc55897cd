import { spawn } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { contentsOf, folderWith } from "./support/folders.ts";
import { cli, node, printing, rubellite } from "./support/processes.ts";

test("build --watch compiles what changed, outlasts errors, and writes what a fresh build would", async () => {
  const cwd = folderWith({
    "main.rb": 'require_relative "a"\nDir["#{__dir__}/parts/*.rb"].sort.each { require _1 }\n',
    "a.rb": "puts 1\n",
    "parts/one.rb": "puts :one\n",
  });
  const out = folderWith();
  const watcher = spawn(process.execPath, [cli, "build", "main.rb", "-o", out, "--watch"], { cwd });
  onTestFinished(() => void watcher.kill());
  let log = "";
  watcher.stderr.setEncoding("utf8").on("data", (text) => (log += text));
  async function afterSaving(name: string, text: string, report: string): Promise<void> {
    log = "";
    writeFileSync(join(cwd, name), text);
    await expect.poll(() => log).toContain(report);
  }
  const run = () => node([join(out, "main.js")]);

  await expect.poll(() => log).toContain("Watching");
  await afterSaving("a.rb", "puts [2, 3].sum\n", "Built, compiling a.rb.");
  expect(await run()).toEqual(printing("5\none\n"));
  await afterSaving("a.rb", "puts (\n", "Not built");
  expect(log).toMatch(/a\.rb:1:\d+/);
  expect(await run()).toEqual(printing("5\none\n"));
  await afterSaving("a.rb", 'require_relative "later"\n', "Not built.");
  await afterSaving("later.rb", "puts :later\n", "Built, compiling later.rb.");
  await afterSaving("parts/two.rb", "puts :two\n", "Built, compiling parts/two.rb.");
  expect(await run()).toEqual(printing("later\none\ntwo\n"));

  const fresh = folderWith();
  await rubellite(["build", "main.rb", "-o", fresh], { cwd });
  expect(contentsOf(out)).toEqual(contentsOf(fresh));
});
