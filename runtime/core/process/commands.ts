// `system` and backquotes: commands that run to their end while the program waits.
import { nodeModule } from "../../host/node.ts";
import { flushOutput } from "../../host/output.ts";
import { environment } from "../../host/process.ts";
import { coreClass, Kernel, nil, ObjectClass } from "../../object/classes.ts";
import { toStr } from "../../object/convert.ts";
import { many, method, moduleFunction } from "../../object/define.ts";
import { specialGlobal } from "../../object/globals.ts";
import { RObject, type Value } from "../../object/model.ts";
import { defaultEncodings } from "../encoding/registry.ts";
import { unsupported } from "../exception/exception.ts";
import { raiseErrno } from "../io/errno.ts";
import { RString } from "../string/string.ts";
import { fromBytes } from "../string/text.ts";
import { Process } from "./process.ts";

class RExitStatus extends RObject {
  constructor(
    readonly pid = 0,
    /** Null if a signal ended it. */
    readonly code: number | null = null,
  ) {
    super();
  }
}

export const ExitStatusClass = coreClass("Status", ObjectClass, RExitStatus, Process);

method(ExitStatusClass, "pid", 0, 0, ({ pid }) => pid);
method(ExitStatusClass, "exitstatus", 0, 0, ({ code }) => code ?? nil);
method(ExitStatusClass, "success?", 0, 0, ({ code }) => (code === null ? nil : code === 0));
method(ExitStatusClass, "exited?", 0, 0, ({ code }) => code !== null);
method(ExitStatusClass, "signaled?", 0, 0, ({ code }) => code === null);
method(ExitStatusClass, "to_i to_s inspect ==", 0, many, () => unsupported("A Process::Status as a whole"));

let lastStatus: Value = nil;

specialGlobal("$?", () => lastStatus);
moduleFunction(Process, "last_status", 0, 0, () => lastStatus);

const needsShell = /[*?{}[\]<>()~&|\\$;'`"\n#=]|^\s*(exit|cd|exec|export|set|unset|command|type|[.:!])(\s|$)/;

function wordsOf(values: Value[]): string[] {
  const words = values.map((value) =>
    value instanceof RString ? value.text : unsupported("Giving a command anything but Strings"),
  );
  if (words.length > 1) return words;
  return needsShell.test(words[0]) ? ["/bin/sh", "-c", words[0]] : words[0].trim().split(/\s+/);
}

/** Gives what the command wrote to a pipe, or the name of the error that kept it from starting. */
function run([command, ...words]: string[], output: "pipe" | "inherit"): Uint8Array | string {
  const { spawnSync } = nodeModule("child_process") ?? unsupported("Starting a process outside Node");
  if (command === "") return "ENOENT";
  flushOutput();
  const { pid, status, error, stdout } = spawnSync(command, words, {
    stdio: ["inherit", output, "inherit"],
    env: environment,
    maxBuffer: Infinity,
  });
  lastStatus = new RExitStatus(pid, error ? 127 : status);
  return (error as NodeJS.ErrnoException | undefined)?.code ?? stdout;
}

moduleFunction(Kernel, "system", 1, many, (_self, values) =>
  typeof run(wordsOf(values), "inherit") === "string" ? nil : (lastStatus as RExitStatus).code === 0,
);

moduleFunction(Kernel, "`", 1, 1, (_self, command) => {
  const words = wordsOf([toStr(command)]);
  const output = run(words, "pipe");
  return typeof output === "string"
    ? raiseErrno(output, ` - ${words[0]}`)
    : fromBytes(output, defaultEncodings.external);
});
