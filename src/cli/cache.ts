// Keeps what `run` has compiled. A source has one entry, so the cache does not grow as the source changes.
import { createHash } from "node:crypto";
import { mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { join, resolve } from "node:path";

function digest(...parts: (string | Uint8Array)[]): string {
  const hash = createHash("sha256");
  for (const part of parts) hash.update(part).update("\0");
  return hash.digest("hex");
}

export class CompileCache {
  private readonly directory: string;

  /** `build` identifies the compiler. */
  constructor(private readonly build: string) {
    const { RUBELLITE_CACHE, XDG_CACHE_HOME } = process.env;
    this.directory = resolve(
      RUBELLITE_CACHE || join(XDG_CACHE_HOME || join(homedir(), ".cache"), "rubellite"),
    );
  }

  /** The script for a source. An entry that is stale or damaged does not match its seal, and is replaced. */
  fetch(filename: string, source: Uint8Array, compile: () => string): string {
    const path = join(this.directory, digest(import.meta.url.replace(/[^/]*$/, ""), resolve(filename)));
    const sealOf = (script: string): string => digest(this.build, filename, source, script);
    const [seal, cached] = this.read(path);
    if (seal === sealOf(cached)) return cached;
    const script = compile();
    this.write(path, `${sealOf(script)}\n${script}`);
    return script;
  }

  private read(path: string): [seal: string, script: string] {
    try {
      const entry = readFileSync(path, "utf8");
      const end = entry.indexOf("\n");
      return [entry.slice(0, end), entry.slice(end + 1)];
    } catch {
      return ["", ""];
    }
  }

  private write(path: string, entry: string): void {
    try {
      mkdirSync(this.directory, { recursive: true, mode: 0o700 });
      writeFileSync(`${path}.${process.pid}`, entry);
      renameSync(`${path}.${process.pid}`, path);
    } catch {
      // A program must also run where nothing can be written.
    }
  }
}
