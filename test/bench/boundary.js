// What one call between JavaScript and Ruby costs, in each direction.
import { execFileSync } from "node:child_process";
import { cpSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { median } from "./measure.js";
import { cli, printTable, repository } from "./setting.js";

export function measureBoundary({ scratch, runs }) {
  const cwd = join(scratch, "boundary");
  cpSync(join(repository, "test/bench/boundary"), cwd, { recursive: true });
  writeFileSync(join(cwd, "package.json"), '{ "type": "module" }');
  execFileSync(process.execPath, [cli, "build", "calls.rb", "--bundle", "-o", "calls.js"], { cwd });
  const samples = Array.from({ length: runs }, () =>
    JSON.parse(execFileSync(process.execPath, ["main.js"], { cwd })),
  );
  const rows = samples[0].map(([name], index) => [
    name,
    `${median(samples.map((sample) => sample[index][1])).toFixed(0)} ns`,
  ]);
  printTable(["boundary", "one warm call"], rows);
  return true;
}
