// The compiler's speed beside tree-sitter's alone, and how it scales.
import { execFileSync } from "node:child_process";
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { measure } from "./measure.js";
import { benchFolder, describeCost, printTable } from "./setting.js";

const command = (mode, folder) => [process.execPath, join(benchFolder, "compile-files.js"), mode, folder];

function writeCopies(folder, files, copiesPerFile) {
  const applications = join(benchFolder, "applications");
  const sample = readdirSync(applications)
    .map((name) => readFileSync(join(applications, name), "utf8"))
    .join("");
  mkdirSync(folder);
  for (let file = 0; file < files; file++)
    writeFileSync(join(folder, `${file}.rb`), sample.repeat(copiesPerFile));
  return command("compile", folder);
}

export function compareCompiler({ scratch, runs }) {
  const library = execFileSync("ruby", ["-e", 'print RbConfig::CONFIG["rubylibdir"]'], { encoding: "utf8" });
  const pairs = {
    "the standard library: bare parse and walk, then `compile`": [
      command("floor", library),
      command("compile", library),
    ],
    "one file, then one ten times as long": [
      writeCopies(join(scratch, "short"), 1, 20),
      writeCopies(join(scratch, "long"), 1, 200),
    ],
    "20 files, then 200": [
      writeCopies(join(scratch, "few"), 20, 1),
      writeCopies(join(scratch, "many"), 200, 1),
    ],
  };
  const results = Object.values(pairs).map((commands) => measure(commands, runs));
  const describe = (result) => `${Number(result.output)} lines, ${describeCost(result)}`;
  const rows = results.map(([first, second], index) => [
    Object.keys(pairs)[index],
    describe(first),
    describe(second),
    ...["milliseconds", "megabytes"].map((unit) => `${(second[unit] / first[unit]).toFixed(2)}×`),
  ]);
  printTable(["compiler", "first", "second", "time", "memory"], rows);
  return results.flat().every(({ output }) => output !== undefined);
}
