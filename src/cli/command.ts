// The command line's entry, in the thread that launch.ts starts.
import { existsSync } from "node:fs";
import { version } from "../version.ts";
import { commandHelp, commands, generalHelp } from "./commands.ts";
import { tools } from "./load-tools.ts";
import { borrowMainThread } from "./main-thread.ts";
import { parseArguments, unknown } from "./options.ts";
import { useDirectStreams, writeAll } from "./streams.ts";

/** As with `ruby`, a file or an option of `run` may come first. */
function isForRun(word: string): boolean {
  if (!word.startsWith("-")) return /[./\\]/.test(word) || existsSync(word);
  return (
    !word.startsWith("--") ||
    commands.get("run")!.options.some(({ flags }) => flags.includes(word.split("=")[0]))
  );
}

async function dispatch([name = "--help", ...words]: string[]): Promise<void> {
  if (name === "help" && commands.has(words[0])) return dispatch([words[0], "--help"]);
  if (["-h", "--help", "help"].includes(name)) return writeAll(1, generalHelp());
  if (["-v", "--version"].includes(name)) return writeAll(1, `rubellite ${version}\n`);
  if (!commands.has(name) && isForRun(name)) return dispatch(["run", name, ...words]);
  const command = commands.get(name);
  if (!command)
    throw unknown(name.startsWith("-") ? "option" : "command", name, [
      ...commands.keys(),
      "--help",
      "--version",
    ]);
  const given = parseArguments(words, command.options, name === "run");
  if (given.options.has("--help")) return writeAll(1, commandHelp(name, command));
  await command.execute(given);
}

borrowMainThread();
useDirectStreams();
dispatch(process.argv.slice(2)).catch((error) => {
  tools().reportError(error);
  process.exit(1);
});
