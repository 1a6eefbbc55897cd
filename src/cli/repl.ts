import { isatty } from "node:tty";
import { version } from "../version.ts";
import { tools } from "./load-tools.ts";
import { readLine } from "./main-thread.ts";
import { type Arguments, UsageError } from "./options.ts";
import { runScript } from "./run.ts";
import { writeAll } from "./streams.ts";

/** runtime/stdlib/rubellite/repl.rb, as JavaScript sees it. */
interface Namespace {
  Repl: new (...procs: unknown[]) => { run(): number };
}

export function repl(given: Arguments): Promise<void> {
  if (given.operands.length > 0) throw new UsageError(`repl takes no file; to load one, use -r ./FILE`);
  const isTerminal = isatty(0) && isatty(1);
  if (isTerminal) writeAll(1, `Rubellite ${version}. Type .help for help.\n`);
  return runScript(given, { filename: "-e", bytes: new Uint8Array(), rest: [] }, (runtime) => {
    const { isUnfinished, javaScriptOf } = tools();
    runtime.requireFeature("rubellite/repl");
    const { Repl } = runtime.exportConstant("Rubellite") as Namespace;
    process.exitCode = new Repl(isTerminal ? readLine : null, isUnfinished, javaScriptOf, undefined).run();
  });
}
