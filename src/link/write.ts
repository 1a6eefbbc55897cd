// Writes a build so that nothing is lost: an interrupted one leaves each earlier entry working, and the
// only files ever deleted are those that an earlier build wrote and nobody has changed.
import { createHash } from "node:crypto";
import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { basename, dirname, join, resolve, sep } from "node:path";
import { BuildError } from "./build-error.ts";
import { type Output, privateFolder } from "./layout.ts";

/** For each entry that has been built into a folder, the hash of each file that it wrote. */
type Ledger = Record<string, Record<string, string>>;

const ledgerPath = `${privateFolder}/written.json`;

function hashOf(text: string): string {
  return createHash("sha256").update(text).digest("hex").slice(0, 16);
}

function readText(path: string): string | undefined {
  try {
    return readFileSync(path, "utf8");
  } catch {
    return undefined;
  }
}

function readObject(path: string): Record<string, unknown> {
  try {
    return Object(JSON.parse(readText(path)!));
  } catch {
    return {};
  }
}

function isRunning(processId: number): boolean {
  try {
    return process.kill(processId, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code !== "ESRCH";
  }
}

/** Removes what a build that was killed had staged for one of `paths`, or among the private modules. */
function sweepStaged(paths: Set<string>): void {
  for (const folder of new Set([...paths].map((path) => dirname(path)))) {
    for (const name of readdirSync(folder)) {
      const [, target, processId] = /^(.+)\.(\d+)\.tmp$/.exec(name) ?? [];
      const isStaged = target && (paths.has(join(folder, target)) || basename(folder) === privateFolder);
      if (isStaged && !isRunning(Number(processId))) rmSync(join(folder, name), { force: true });
    }
  }
}

/** `sources` are the real paths of the program's files. */
export function writeFiles(directory: string, output: Output, sources: string[]): void {
  const changed = [...output]
    .map(([name, text]) => [join(directory, name), text])
    .filter(([path, text]) => readText(path) !== text);
  for (const [path] of changed) {
    if (path.endsWith(".rb") || (existsSync(path) && sources.includes(realpathSync(path))))
      throw new BuildError(`${path} is a Ruby source, so it will not be overwritten`);
    if (statSync(path, { throwIfNoEntry: false })?.isDirectory()) throw new BuildError(`${path} is a folder`);
  }
  const staged: string[] = [];
  try {
    for (const [path, text] of changed) {
      mkdirSync(dirname(path), { recursive: true });
      staged.push(`${path}.${process.pid}.tmp`);
      writeFileSync(staged.at(-1)!, text);
    }
    changed.forEach(([path], index) => renameSync(staged[index], path));
  } finally {
    for (const path of staged) rmSync(path, { force: true });
  }
  sweepStaged(new Set([...output.keys()].map((name) => join(directory, name))));
}

/** Where the output goes in among the sources, cart.js beside cart.rb may be somebody's own work. */
function checkNeighbours(directory: string, output: Output, earlier: Ledger): void {
  const written = new Set(Object.values(earlier).flatMap((files) => Object.keys(files ?? {})));
  for (const [name, text] of output) {
    const path = join(directory, name);
    if (written.has(name) || !existsSync(path.replace(/\.(js|js\.map|d\.ts)$/, ".rb"))) continue;
    const found = readText(path) ?? text;
    // An interrupted build may not have got to its ledger.
    if (found !== text && !found.includes(`/${privateFolder}/`))
      throw new BuildError(`${path} was not written by a build, so it will not be overwritten`);
  }
}

/** Writes a folder that Node can run, and clears away what the last build of `entry` no longer needs. */
export function writeFolder(directory: string, entry: string, output: Output, sources: string[]): void {
  const manifest = join(directory, "package.json");
  if (existsSync(manifest) && readObject(manifest).type !== "module")
    throw new BuildError(`${manifest} does not say "type": "module", so Node could not run the output there`);
  const marker: [string, string][] = existsSync(manifest) ? [] : [["package.json", '{ "type": "module" }\n']];

  const earlier = readObject(join(directory, ledgerPath)) as Ledger;
  checkNeighbours(directory, output, earlier);
  const ledger = {
    ...earlier,
    [entry]: Object.fromEntries([...output].map(([name, text]) => [name, hashOf(text)])),
  };
  writeFiles(
    directory,
    new Map([...marker, ...output, [ledgerPath, `${JSON.stringify(ledger, null, 2)}\n`]]),
    sources,
  );

  const needed = new Set(Object.values(ledger).flatMap((files) => Object.keys(files ?? {})));
  for (const [name, hash] of Object.entries(earlier[entry] ?? {})) {
    const path = resolve(directory, name);
    const text = needed.has(name) || !path.startsWith(resolve(directory) + sep) ? undefined : readText(path);
    if (text !== undefined && hashOf(text) === hash) rmSync(path);
  }
}
