// Standard output and standard error. They take text in the form of a UTF-8 String's: a byte that is
// no part of a character is the lone surrogate U+DC00 + byte.
import { nodeModule, nodeProcess } from "./node.ts";
import { writeStream } from "./streams.ts";

let pending = "";
/** How much standard output may wait. */
let capacity = 0;
/** Asking about the terminal costs more than a few writes do, so a short program never asks. */
let writesUntilBuffering = 16;
let isFlushScheduled = false;
/** For standard output and error: the start of a line, which a browser's console cannot show alone. */
const openLines = ["", "", ""];

function encodeText(text: string): Buffer {
  if (!/\p{Cs}/u.test(text)) return Buffer.from(text);
  // Latin-1 takes the low byte of each unit, which is the one that a lone surrogate stands for.
  return Buffer.from(
    text.replace(/[^\0-\x7f\p{Cs}]+/gu, (run) => Buffer.from(run).toString("latin1")),
    "latin1",
  );
}

/** A character may have been written a byte at a time. */
function joinBytes(run: string): string {
  return new TextDecoder().decode(Uint8Array.from(run, (unit) => unit.charCodeAt(0)));
}

function writeNow(descriptor: 1 | 2, text: string): void {
  if (!nodeProcess) {
    const lines = (openLines[descriptor] + text).split("\n");
    openLines[descriptor] = lines.pop()!;
    for (const line of lines)
      console[descriptor === 1 ? "log" : "error"](line.replace(/\p{Cs}+/gu, joinBytes));
    return;
  }
  const bytes = encodeText(text);
  const files = nodeModule("fs");
  if (files) writeStream(files, descriptor, bytes);
  else nodeProcess[descriptor === 1 ? "stdout" : "stderr"].write(bytes);
}

export function flushOutput(): void {
  const text = pending;
  pending = "";
  if (text) writeNow(1, text);
}

export function isTerminal(descriptor: number): boolean {
  // Loading "tty" takes milliseconds, which a pipe or a file need not pay.
  return (
    !!nodeModule("fs")?.fstatSync(descriptor).isCharacterDevice() && nodeModule("tty")!.isatty(descriptor)
  );
}

/** Runs when control goes back to JavaScript, at the end of the program or of a callback. */
function settle(): void {
  isFlushScheduled = false;
  flushOutput();
  if (openLines[1]) writeNow(1, "\n");
}

export function writeOutput(text: string): void {
  if (--writesUntilBuffering === 0) {
    capacity = nodeProcess && !isTerminal(1) ? 8192 : 0;
    nodeProcess?.on("exit", flushOutput);
  }
  if (!isFlushScheduled) queueMicrotask(settle);
  isFlushScheduled = true;
  if ((pending += text).length > capacity) flushOutput();
}

export function writeError(text: string): void {
  flushOutput();
  writeNow(2, text);
}
