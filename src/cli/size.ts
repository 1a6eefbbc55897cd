// Tells how much a build wrote.
import { extname } from "node:path";
import { gzipSync } from "node:zlib";
import { writeAll } from "./streams.ts";

/** Counts the JavaScript among the files that a build wrote, and not their maps or declarations. */
export function reportSize(target: string, output: Map<string, string>): void {
  const scripts = [...output].filter(([name]) => ![".map", ".ts", ".mts", ".json"].includes(extname(name)));
  const code = scripts.map(([, text]) => text).join("");
  const [plain, compressed] = [Buffer.byteLength(code), gzipSync(code).length].map((bytes) =>
    (bytes / 1000).toFixed(1),
  );
  writeAll(2, `wrote ${target}: ${plain} KB, ${compressed} KB gzipped, not minified\n`);
}
