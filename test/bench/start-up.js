// How long it takes to get going, beside an empty Node script.
import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { measure } from "./measure.js";
import { cli, describeCost, gemOptions, printTable, repository } from "./setting.js";

export function compareStartUp({ scratch, runs }) {
  const [empty, hello, built] = ["empty.mjs", "hello.rb", "hello.mjs"].map((name) => join(scratch, name));
  writeFileSync(empty, "");
  writeFileSync(hello, 'puts "hello"\n');
  execFileSync(process.execPath, [cli, "build", hello, "--bundle", "-o", built]);
  const kramdown = [process.execPath, cli, "run", ...gemOptions(), join(repository, "test/gems/kramdown.rb")];
  const commands = {
    "an empty Node script": [process.execPath, empty],
    '`puts "hello"`, built': [process.execPath, built],
    '`puts "hello"` under `run`': [process.execPath, cli, "run", hello],
    "kramdown under `run`, compiling": ["env", "RUBELLITE_CACHE=/dev/null", ...kramdown],
    "kramdown under `run`, cached": kramdown,
  };
  const results = measure(Object.values(commands), runs * 3);
  const rows = results.map((result, index) => [
    Object.keys(commands)[index],
    describeCost(result),
    `${(result.milliseconds / results[0].milliseconds).toFixed(2)}×`,
  ]);
  printTable(["start-up", "time", "against empty"], rows);
  return results.every(({ output }) => output !== undefined);
}
