// Compiles each text that it is sent, so that typing never waits for the compiler.
import { eachMapping, TraceMap } from "@jridgewell/trace-mapping";
import { compile, CompileError, type SourceMap } from "../../index.ts";
import { type Compilation, filename, type Problem } from "../messages.ts";
import { loadBrowserParser } from "./parser.ts";

function linesOf(map: SourceMap): Map<number, number[]> {
  const lines = new Map<number, number[]>();
  eachMapping(new TraceMap(map), ({ originalLine, generatedLine }) => {
    const known = lines.get(originalLine!) ?? [];
    if (known.at(-1) !== generatedLine) known.push(generatedLine);
    lines.set(originalLine!, known);
  });
  return lines;
}

function problemOf(error: unknown): Problem {
  if (!(error instanceof CompileError)) return { line: 1, column: 1, length: 0, message: String(error) };
  const { line, column, length, title, hint } = error;
  return { line, column, length, message: hint ? `${title}\n${hint}` : title };
}

const ready = loadBrowserParser();

async function compilationOf(ruby: string): Promise<Compilation> {
  try {
    await ready;
    const { code, map } = compile(ruby, { filename });
    return { code, lines: linesOf(map) };
  } catch (error) {
    return { problem: problemOf(error) };
  }
}

self.onmessage = async ({ data }: MessageEvent<string>) => self.postMessage(await compilationOf(data));
