// npm run bench -- [--runs N] [programs|warm|applications|gems|start-up|compiler|boundary]...
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import { cpus, tmpdir } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { measureBoundary } from "./boundary.js";
import { compareCompiler } from "./compiler.js";
import { comparePrograms } from "./programs.js";
import { compareStartUp } from "./start-up.js";
import { compareWarm } from "./warm.js";

const suites = {
  programs: (setting) => comparePrograms("programs", { ...setting, withOpal: true }),
  warm: compareWarm,
  applications: (setting) => comparePrograms("applications", setting),
  gems: (setting) => comparePrograms("gems", setting),
  "start-up": compareStartUp,
  compiler: compareCompiler,
  boundary: measureBoundary,
};

const { values, positionals } = parseArgs({
  options: { runs: { type: "string", default: "3" } },
  allowPositionals: true,
});
const unknown = positionals.find((name) => !Object.hasOwn(suites, name));
if (unknown)
  throw new Error(`There is no suite "${unknown}". Choose from ${Object.keys(suites).join(", ")}.`);

const ruby = execFileSync("ruby", ["--yjit", "-v"], { encoding: "utf8" }).trim();
createRequire(import.meta.url)("opal-runtime");
console.log(`Node ${process.version}; ${ruby}; Opal ${globalThis.Opal.RUBY_ENGINE_VERSION}`);
console.log(`${cpus().length} cores of ${cpus()[0].model}; medians of ${values.runs} whole processes\n`);

const scratch = mkdtempSync(join(tmpdir(), "rubellite-bench-"));
try {
  for (const name of positionals.length > 0 ? positionals : Object.keys(suites)) {
    if (!suites[name]({ scratch, runs: Number(values.runs) })) process.exitCode = 1;
  }
} finally {
  rmSync(scratch, { recursive: true });
}
