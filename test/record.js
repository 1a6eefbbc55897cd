// `npm run record [-- FILE...]` writes each fixture's .out from real Ruby 4.0.
// With no FILE it records the fixtures that have none yet; with --all, every one.
import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

const oracle = fileURLToPath(new URL("oracle.js", import.meta.url));
const outputOf = (path) => path.replace(/\.rb$/, ".out");

const given = process.argv.slice(2);
const fixtures = readdirSync("fixtures", { recursive: true })
  .filter((name) => /^[^/\\]+[/\\][^/\\]+\.rb$/.test(name))
  .map((name) => join("fixtures", name));
const missing = fixtures.filter((path) => !existsSync(outputOf(path)));

for (const path of given.includes("--all") ? fixtures : given.length > 0 ? given : missing) {
  const options = { cwd: dirname(path), stdio: ["ignore", "pipe", "inherit"] };
  const { status, stdout } = spawnSync(process.execPath, [oracle, basename(path)], options);
  if (status === 0) writeFileSync(outputOf(path), stdout);
  else process.exitCode = 1;
  console.log(
    status === 0 ? `recorded ${outputOf(path)}` : `${path} fails under Ruby, so it was not recorded`,
  );
}
