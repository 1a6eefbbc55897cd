// Built programs beside `ruby --yjit` and Opal.
import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { basename, join } from "node:path";
import { geometricMean, measure } from "./measure.js";
import { benchFolder, cli, describeCost, gemOptions, printTable, yjit } from "./setting.js";

const require = createRequire(import.meta.url);

export function buildWithRubellite(path, scratch) {
  const output = join(scratch, `${basename(path, ".rb")}.mjs`);
  execFileSync(process.execPath, [cli, "build", path, "--bundle", "-o", output, ...gemOptions()], {
    stdio: "pipe",
  });
  return [process.execPath, output];
}

function buildWithOpal(path, scratch) {
  require("opal-compiler");
  const output = join(scratch, `${basename(path, ".rb")}.opal.cjs`);
  const code = globalThis.Opal.Opal.$compile(readFileSync(path, "utf8"));
  writeFileSync(output, `require(${JSON.stringify(require.resolve("opal-runtime"))});\n${code}`);
  return [process.execPath, output];
}

export const times = (ratio) => (ratio === undefined ? "" : `${ratio.toFixed(2)}×`);

/** Gives false if a checksum differs from Ruby's. */
export function comparePrograms(suite, { scratch, runs, withOpal }) {
  const rows = [];
  const overRuby = [];
  const overOpal = [];
  let areRight = true;
  for (const name of readdirSync(join(benchFolder, suite))) {
    const path = join(benchFolder, suite, name);
    const commands = [buildWithRubellite(path, scratch), [...yjit, path]];
    if (withOpal) commands.push(buildWithOpal(path, scratch));
    const [ours, ruby, opal] = measure(commands, runs);
    const isRight = (result) => result?.output !== undefined && result.output === ruby.output;
    if (!isRight(ours)) {
      areRight = false;
      rows.push([name, "wrong checksum"]);
      continue;
    }
    overRuby.push(ruby.milliseconds / ours.milliseconds);
    const opalRatio = isRight(opal) ? opal.milliseconds / ours.milliseconds : undefined;
    if (opalRatio) overOpal.push(opalRatio);
    rows.push([
      name,
      describeCost(ours),
      describeCost(ruby),
      times(overRuby.at(-1)),
      ...(withOpal ? [opalRatio ? describeCost(opal) : "fails", times(opalRatio)] : []),
    ]);
  }
  rows.push([
    "geometric mean",
    "",
    "",
    times(geometricMean(overRuby)),
    ...(withOpal ? ["", times(geometricMean(overOpal))] : []),
  ]);
  printTable([suite, "Rubellite", "YJIT", "speed-up", ...(withOpal ? ["Opal", "speed-up"] : [])], rows);
  return areRight;
}
