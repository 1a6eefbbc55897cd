// Runs ruby/spec under the real mspec on Rubellite, and compares the passes with Ruby's and with our record.
import { spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";

const usage = `Usage: npm run spec -- SPEC_DIR MSPEC_DIR [OPTION]... [ROW]...

Runs each row of test/spec/reference.tsv in a process of its own, prints the table, and fails if a row
passes fewer examples than test/spec/recorded.tsv says. Run \`npm run build\` first.

A ROW is a row's name (core/array), the start of several (language), or any other file or folder
of SPEC_DIR (core/array/push_spec.rb, library/stringscanner).

  -f, --failures   print each failure
  --record         write the counts of these rows to recorded.tsv
  --timeout N      seconds that a process may take (default 120)

If a file hangs or ends the process, it is named and the row goes on after it in a new process.
`;

const here = (name) => fileURLToPath(new URL(name, import.meta.url));
const { values: options, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    failures: { type: "boolean", short: "f" },
    record: { type: "boolean" },
    timeout: { type: "string", default: "120" },
    help: { type: "boolean", short: "h" },
  },
});
if (options.help || positionals.length < 2) {
  console.log(usage);
  process.exit(options.help ? 0 : 1);
}
const [specDirectory, mspecDirectory] = positionals.slice(0, 2).map((path) => resolve(path));

function readCounts(name) {
  const lines = readFileSync(here(name), "utf8").trim().split("\n").slice(1);
  return new Map(lines.map((line) => line.split("\t")).map(([row, count]) => [row, Number(count)]));
}

function specFiles(row) {
  const path = join(specDirectory, row);
  if (!statSync(path).isDirectory()) return [path];
  const names = readdirSync(path, { recursive: true }).filter((name) => name.endsWith("_spec.rb"));
  return names.sort().map((name) => join(path, name));
}

/** Gives the running count of passes after each file that finished. */
function runProcess(files) {
  const directory = mkdtempSync(join(tmpdir(), "rubellite-spec-"));
  const printer = options.failures ? ["-r", here("show_failures.rb")] : [];
  const command = [
    here("../../dist/cli.cjs"),
    "run",
    "--no-gems",
    "-I",
    join(mspecDirectory, "lib"),
    ...printer,
  ];
  const { stdout, stderr } = spawnSync(process.execPath, [...command, here("tally_specs.rb"), ...files], {
    cwd: directory,
    encoding: "utf8",
    timeout: options.timeout * 1000,
    killSignal: "SIGKILL",
    maxBuffer: Infinity,
  });
  rmSync(directory, { recursive: true, force: true });
  const tally = /\nTALLY (\d+) \d+\n/g;
  if (options.failures) process.stdout.write(stdout.replace(tally, "").replaceAll(`${specDirectory}/`, ""));
  return { counts: [...stdout.matchAll(tally)].map((match) => Number(match[1])), stderr };
}

function countPasses(row) {
  let passed = 0;
  let failedStarts = 0;
  for (let files = specFiles(row); files.length > 0 && failedStarts < 2;) {
    const { counts, stderr } = runProcess(files);
    passed += counts.at(-1) ?? 0;
    failedStarts = counts.length > 0 ? 0 : failedStarts + 1;
    if (counts.length < files.length)
      console.log(`DID NOT FINISH ${files[counts.length]}\n${stderr.slice(-800)}`);
    files = files.slice(counts.length + 1);
  }
  return passed;
}

function printRow(name, passed, byRuby, note = "") {
  const share = byRuby ? `${((100 * Math.min(passed, byRuby)) / byRuby).toFixed(1)}%` : "";
  const figures = [passed, byRuby ?? "", share].map((figure) => `${figure}`.padStart(7));
  console.log(`${name.padEnd(40)}${figures.join("")}${note}`);
}

const reference = readCounts("reference.tsv");
const recorded = readCounts("recorded.tsv");
const rows = (positionals.length > 2 ? positionals.slice(2) : ["core", "language"]).flatMap((given) => {
  const name = given.replace(`${specDirectory}/`, "").replace(/\/$/, "");
  const matching = [...reference.keys()].filter((row) => row === name || row.startsWith(`${name}/`));
  if (matching.length > 0) return matching;
  if (existsSync(join(specDirectory, name))) return [name];
  throw new Error(`${given} is neither a row nor a path in ${specDirectory}`);
});

const totals = new Map();
console.log(`${"".padEnd(40)} passed   Ruby  share`);
for (const row of rows) {
  const passed = countPasses(row);
  const hasSlipped = passed < (recorded.get(row) ?? 0);
  printRow(row, passed, reference.get(row), hasSlipped ? `  below the recorded ${recorded.get(row)}` : "");
  if (hasSlipped && !options.record) process.exitCode = 1;
  if (!reference.has(row)) continue;
  recorded.set(row, passed);
  const [sum, possible] = totals.get(row.split("/")[0]) ?? [0, 0];
  totals.set(row.split("/")[0], [sum + Math.min(passed, reference.get(row)), possible + reference.get(row)]);
}
if (rows.length > 1)
  for (const [group, [sum, possible]] of totals) printRow(`these rows of ${group}/`, sum, possible);

if (options.record) {
  const lines = [...reference.keys()].map((row) => `${row}\t${recorded.get(row) ?? 0}\n`);
  writeFileSync(here("recorded.tsv"), `place\tpassed_by_rubellite\n${lines.join("")}`);
}
