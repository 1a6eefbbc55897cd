// The speed of programs once they are warm, timed from inside by turns.rb: under `run`, built, and under YJIT.
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { geometricMean, measure } from "./measure.js";
import { buildWithRubellite, times } from "./programs.js";
import { benchFolder, cli, printTable, yjit } from "./setting.js";

function turnsOf(command) {
  const [checksum, first, warm] = measure([command], 1)[0].output?.split("\n") ?? [];
  return { checksum, first: Number(first), warm: Number(warm) };
}

/** Gives false if a checksum differs from Ruby's. */
export function compareWarm({ scratch }) {
  const results = readdirSync(join(benchFolder, "warm")).map((name) => {
    const path = join(benchFolder, "warm", name);
    const commands = [
      [...yjit, path],
      [process.execPath, cli, "run", path],
      buildWithRubellite(path, scratch),
    ];
    const [ruby, ...ours] = commands.map(turnsOf);
    const isRight = ruby.checksum !== undefined && ours.every(({ checksum }) => checksum === ruby.checksum);
    return { name, ruby, ours, isRight, ratios: ours.map(({ warm }) => ruby.warm / warm) };
  });
  const describe = ({ first, warm }) => `${warm.toFixed(1)} ms (${first.toFixed(0)})`;
  const rows = results.map(({ name, ruby, ours, isRight, ratios }) =>
    isRight
      ? [name, describe(ruby), ...ours.flatMap((each, mode) => [describe(each), times(ratios[mode])])]
      : [name, "wrong checksum"],
  );
  const means = [0, 1].flatMap((mode) => [
    "",
    times(geometricMean(results.map(({ ratios }) => ratios[mode]))),
  ]);
  printTable(
    ["warm (first turn)", "YJIT", "`run`", "speed-up", "built", "speed-up"],
    [...rows, ["geometric mean", "", ...means]],
  );
  return results.every(({ isRight }) => isRight);
}
