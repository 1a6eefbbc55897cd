// The engine's stack, as lines of text. Every engine ends each with "script:line:column".
import { nodeModule } from "./node.ts";

/** Holds the stack, from this function on. V8 does not turn it into text until it is read. */
export function captureStack(limit = Infinity): Error {
  const { stackTraceLimit } = Error;
  Error.stackTraceLimit = limit;
  const holder = new Error();
  Error.stackTraceLimit = stackTraceLimit;
  return holder;
}

/**
 * The engine records an overflow itself, by default to ten frames. This allows as many as Ruby's stack holds, but
 * no more, since a `rescue` near the top overflows again several times. Gives the function that undoes it.
 */
export function recordDeepOverflows(): () => void {
  const { stackTraceLimit } = Error;
  Error.stackTraceLimit = 20_000;
  return () => (Error.stackTraceLimit = stackTraceLimit);
}

/** Deno applies a source map to a site's line, column and file name, but not to its script's name. */
function scriptOf(site: NodeJS.CallSite): string | null {
  return ("Deno" in globalThis && site.getFileName()) || site.getScriptNameOrSourceURL();
}

/** Innermost first, each as "name@script:line:column". That is Firefox's and Safari's own form. */
export function stackLines(holder: Error): string[] {
  const { prepareStackTrace } = Error;
  // This also keeps a host from applying source maps.
  Error.prepareStackTrace = (_error, sites) =>
    sites
      .map(
        (site) =>
          `${site.getFunctionName()}@${scriptOf(site)}:${site.getLineNumber()}:${site.getColumnNumber()}`,
      )
      .join("\n");
  try {
    return `${holder.stack}`.split("\n");
  } finally {
    Error.prepareStackTrace = prepareStackTrace;
  }
}

/** Bun prints a module anew before it runs it, but its stacks tell of the file. This is that file, from `line` on. */
export function textBeforeReprinting(script: string, line: number, column: number): string | undefined {
  try {
    if (!("Bun" in globalThis)) return;
    const lines = nodeModule("fs")!.readFileSync(script, "utf8").split("\n");
    return lines
      .slice(line - 1)
      .join("\n")
      .slice(Math.max(0, column - 9));
  } catch {
    // The code is not from a file, and runs as it is.
  }
}
