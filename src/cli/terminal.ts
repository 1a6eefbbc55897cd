// The REPL's line editor. Only the main thread has the terminal.
import { appendFileSync, readFileSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";

const historyPath = process.env.RUBELLITE_HISTORY ?? join(homedir(), ".rubellite_history");
const historySize = 1000;

/** Newest first. */
function readHistory(): string[] {
  try {
    return readFileSync(historyPath, "utf8").split("\n").filter(Boolean).slice(-historySize).reverse();
  } catch {
    return [];
  }
}

function remember(line: string): void {
  try {
    appendFileSync(historyPath, `${line}\n`, { mode: 0o600 });
  } catch {
    // The REPL must also work where nothing can be written.
  }
}

const history = readHistory();
/** A paste brings several lines at once. */
const typedAhead: string[] = [];
let partial = "";

/** `null` at the end of the input, and `false` for Ctrl-C. Between two calls the terminal is the program's. */
export async function editLine(prompt: string): Promise<string | false | null> {
  if (typedAhead.length > 0) return typedAhead.shift()!;
  const editor = createInterface({
    input: process.stdin,
    output: process.stdout,
    prompt,
    history,
    historySize,
  });
  const outcome = await new Promise<false | null | undefined>((resolve) => {
    editor.on("SIGINT", () => resolve(false)).on("close", () => resolve(null));
    editor.on("line", (line) => {
      typedAhead.push(line);
      if (line.trim()) remember(line);
      resolve(undefined);
    });
    editor.prompt();
    editor.write(partial);
  });
  partial = outcome === undefined ? editor.line : "";
  process.stdout.write(outcome === undefined ? "\r\x1b[K" : "\n");
  editor.close();
  return outcome === undefined ? typedAhead.shift()! : outcome;
}
