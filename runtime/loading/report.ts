// An exception as Ruby prints it. Every program carries this file.
import { classOf, nil } from "../dispatch/classes.ts";
import { moduleName } from "../dispatch/describe.ts";
import { overrideSelector, selector } from "../dispatch/dispatch.ts";
import { isLinked } from "../dispatch/reflection.ts";
import { writeError } from "../host/output.ts";
import { redirectStandardError, writeToStandardError } from "../object/streams.ts";
import { RArray } from "../values/array.ts";
import { RException } from "../values/exception.ts";
import { isUserDefined } from "../values/probing.ts";
import { RString } from "../values/string.ts";
import { framesOf, frameText } from "../values/trace.ts";

const $detailed_message = overrideSelector("detailed_message");
const $message = selector("message");

/** Wraps text in a terminal's escape sequence, or leaves it as it is. */
export type Paint = (text: string, style: string) => string;

export const unpainted: Paint = (text) => text;

/** The message with the name of its class: `Exception#detailed_message`. */
export function detailedMessage(error: RException, paint = unpainted): string {
  const errorClass = classOf(error);
  const name = moduleName(errorClass);
  const message = error[$message](null);
  if (!(message instanceof RString && message.text)) {
    return paint(name === "RuntimeError" ? "unhandled exception" : name, "1;4");
  }
  const [first, ...others] = message.text.split("\n");
  const heading = errorClass.hasPermanentName ? `${first} (${paint(name, "1;4")}${paint(")", "1")}` : first;
  const rest = others.map((line) => line && paint(line, "1")).join("\n");
  return paint(heading, "1").replace(/\x1b\[m$/, "") + (rest && `\n${rest}`);
}

export function backtraceLines({ backtrace, trace }: RException): string[] | undefined {
  if (backtrace instanceof RArray) return backtrace.items.map((line) => (line as RString).text);
  return trace && backtrace !== nil ? framesOf(trace).map(frameText) : undefined;
}

/** The exception, then its cause, and so on. */
export function causeChain(error: RException): Set<RException> {
  const chain = new Set([error]);
  for (const { cause } of chain) if (cause instanceof RException) chain.add(cause);
  return chain;
}

/** The lines of one exception's report, innermost frame first. */
export function reportLines(error: RException, [place, ...callers]: string[], message: string): string[] {
  const lines = callers.map((line) => `\tfrom ${line}\n`);
  if (lines.length > 17 && classOf(error).name === "SystemStackError") {
    lines.splice(8, lines.length - 12, `\t ... ${lines.length - 12} levels...\n`);
  }
  return [`${place ? `${place}: ` : ""}${message.replace(/\n?$/, "\n")}`, ...lines];
}

/** To `$stderr`, or to the host's if that fails, as when it has been closed. */
function writeReport(text: string): void {
  try {
    writeToStandardError(new RString(text));
  } catch {
    writeError(text);
  }
}

/** Prints an exception that has reached the top. */
export function reportUncaught(error: RException): void {
  for (const link of causeChain(error)) {
    let message = moduleName(classOf(link));
    try {
      message = detailedMessage(link);
      // Passing `highlight:` would put Hash in every program.
      const custom = isUserDefined(link[$detailed_message]) && link[$detailed_message](null);
      if (custom instanceof RString) message = custom.text;
    } catch {
      // Ruby falls back on the name of the class when `message` itself fails.
    }
    (isLinked(redirectStandardError) ? writeReport : writeError)(
      reportLines(link, backtraceLines(link) ?? [], message).join(""),
    );
  }
}
