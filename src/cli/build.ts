import { statSync } from "node:fs";
import { basename, dirname, relative, resolve, sep } from "node:path";
import { layOutBundle, layOutFolder } from "../link/layout.ts";
import { type LinkedProgram, Linker, type LinkOptions } from "../link/linker.ts";
import { writeFiles, writeFolder } from "../link/write.ts";
import { loadParser } from "../parse/index.ts";
import { writeAll } from "./streams.ts";
import { type Arguments, readScript, searchOf, UsageError } from "./options.ts";
import { reportDiagnostic, takesEscapes } from "./report.ts";
import { reportSize } from "./size.ts";
import { watch, type Observers } from "./watch.ts";

interface Job {
  entry: string;
  isFolder: boolean;
  /** The program, if it is in no file. */
  text?: Uint8Array;
  target: string;
}

/** A terminal gets one line that keeps changing; a log gets a line for every hundred files. */
function linkWithProgress(linker: Linker, entry: string, options: LinkOptions): LinkedProgram {
  const isTerminal = takesEscapes();
  const clear = isTerminal ? "\r\x1b[K" : "";
  let count = 0;
  function onFile(name: string): void {
    options.onFile?.(name);
    const line = `Compiling file ${++count}: ${name.slice(-50)}`;
    if (isTerminal) writeAll(2, clear + line);
    else if (count % 100 === 0) writeAll(2, `${line}\n`);
  }
  try {
    return linker.link(entry, { ...options, onFile });
  } finally {
    writeAll(2, clear);
  }
}

/** Nothing leaves it to the linker. Whoever asks for declarations means to import. */
function exportsWanted({ options }: Arguments): boolean | undefined {
  if (options.has("--no-exports")) return false;
  return options.has("--exports") || options.has("--declarations") || undefined;
}

/** Catches a file that was meant as a folder, and the reverse. */
function checkTarget(target: string, isBundle: boolean): void {
  const found = statSync(resolve(target), { throwIfNoEntry: false });
  if (isBundle && /[/\\]$/.test(target))
    throw new UsageError(`--bundle writes one file, but ${target} is a folder`);
  if (!isBundle && (found ? !found.isDirectory() : /\.[cm]?js$/.test(target)))
    throw new UsageError(`-o takes a folder, but ${target} names a file; add --bundle to write one file`);
}

function checkPrintable({ options }: Arguments): void {
  if (!options.has("--bundle")) throw new UsageError("-o - prints one module, so it needs --bundle");
  const flag = ["--source-map", "--declarations", "--watch"].find((name) => options.has(name));
  if (flag) throw new UsageError(`${flag} needs a file to write: -o PATH`);
}

export async function build(given: Arguments): Promise<void> {
  const { options, operands } = given;
  if (operands.length !== (options.has("--eval") ? 0 : 1))
    throw new UsageError("build takes one Ruby file, one folder, or -e CODE");
  const snippet = options.has("--eval") || operands[0] === "-" ? readScript(given) : undefined;
  const entry = snippet?.filename ?? operands[0];
  const target = options.get("--output")?.at(-1) ?? (snippet && "-");
  const isFolder = !snippet && statSync(entry).isDirectory();
  if (snippet) options.set("--bundle", []);
  if (!target) throw new UsageError("build needs to be told where to write: -o PATH");
  if (options.has("--bundle") && isFolder)
    throw new UsageError(`--bundle takes a Ruby file, but ${entry} is a folder`);
  if (options.has("--exports") && options.has("--no-exports"))
    throw new UsageError("--exports and --no-exports contradict each other");
  if (target === "-") checkPrintable(given);
  else checkTarget(target, options.has("--bundle"));
  const job = { entry, isFolder, text: snippet?.bytes, target };

  await loadParser();
  const linker = new Linker();
  if (options.has("--watch")) await watch(entry, (observers) => buildOnce(linker, given, job, observers));
  else buildOnce(linker, given, job);
}

function buildOnce(linker: Linker, given: Arguments, job: Job, observers?: Observers): void {
  const { options } = given;
  const { entry, isFolder, text, target } = job;
  const isBundle = options.has("--bundle");
  const program = linkWithProgress(linker, entry, {
    ...observers,
    text,
    ...searchOf(given),
    include: options.get("--include"),
    withCompiler: options.has("--with-compiler"),
    role: isBundle ? "main" : undefined,
    exports: exportsWanted(given),
    prune: !options.has("--no-prune"),
  });
  if (program.entries.length === 0) throw new UsageError(`there is no .rb file in ${entry}`);
  for (const warning of program.warnings) reportDiagnostic(warning, "warning");
  for (const name of options.get("--why") ?? []) {
    writeAll(
      target === "-" ? 2 : 1,
      `${program.explain(name)?.join("\n  needed by ") ?? `${name} is not linked`}\n`,
    );
  }

  const directory = isBundle ? dirname(target) : target;
  const root = relative(directory, program.project.root).replaceAll(sep, "/");
  const layout = {
    root,
    sourceMap: options.has("--source-map"),
    declarations: options.has("--declarations"),
  };
  const sources = program.files.map(({ path }) => path);
  if (target === "-") return writeAll(1, layOutBundle(program, target, layout).get(target)!);
  const output = isBundle ? layOutBundle(program, basename(target), layout) : layOutFolder(program, layout);
  if (isBundle) writeFiles(directory, output, sources);
  else writeFolder(directory, isFolder ? "." : basename(entry), output, sources);
  reportSize(target, output);
}
