// Messages on standard error.
import { isatty } from "node:tty";
import { CompileError } from "../diagnostics/compile-error.ts";
import { BuildError } from "../link/build-error.ts";
import { writeAll } from "./streams.ts";

const styles = { error: "1;31", warning: "1;33", hint: "36", place: "1" };

/** Whether standard error understands colours and the like. */
export function takesEscapes(): boolean {
  return isatty(2) && process.env.TERM !== "dumb";
}

function paint(style: keyof typeof styles, text: string): string {
  const { NO_COLOR, FORCE_COLOR } = process.env;
  const isColoured = !NO_COLOR && (FORCE_COLOR ? FORCE_COLOR !== "0" : takesEscapes());
  return isColoured ? `\x1b[${styles[style]}m${text}\x1b[0m` : text;
}

export function reportDiagnostic(diagnostic: CompileError, severity: "error" | "warning"): void {
  const { filename, line, column, title, frame, hint } = diagnostic;
  const heading = `${paint("place", `${filename}:${line}:${column}:`)} ${paint(severity, `${severity}:`)} ${title}`;
  const excerpt = frame.replace(/\^+$/, (underline) => paint(severity, underline));
  writeAll(2, `${heading}\n${excerpt}\n${hint ? `${paint("hint", "hint:")} ${hint}\n` : ""}`);
}

/** Prints an error that the user can mend. Any other is a bug of ours, and is thrown on. */
export function reportError(error: unknown): void {
  const prefix = paint("error", "rubellite:");
  const { name, syscall, path, message } = error as NodeJS.ErrnoException;
  if (error instanceof AggregateError) error.errors.forEach(reportError);
  else if (error instanceof CompileError) reportDiagnostic(error, "error");
  else if (name === "UsageError") writeAll(2, `${prefix} ${message}\nTry \`rubellite --help\`.\n`);
  else if (error instanceof BuildError) writeAll(2, `${prefix} ${message}\n`);
  else if (syscall)
    writeAll(2, `${prefix} ${path ? `${path}: ` : ""}${message.replace(/^\w+: ([^,]*).*/s, "$1")}\n`);
  else throw error;
}
