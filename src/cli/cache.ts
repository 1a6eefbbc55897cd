// Keeps what `run` has compiled. A source has one entry, so the cache does not grow as the source changes.
import { createHash } from "node:crypto";
import { mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { join, resolve } from "node:path";

type Data = string | Uint8Array;

const sealLength = 32;

function digest(...parts: Data[]): Buffer {
  const hash = createHash("sha256");
  for (const part of parts) hash.update(part).update("\0");
  return hash.digest();
}

/** An entry is sealed with what it was made from. One that is stale or damaged does not match its seal. */
export class Cache {
  private readonly directory: string;

  constructor() {
    const { RUBELLITE_CACHE, XDG_CACHE_HOME } = process.env;
    this.directory = resolve(
      RUBELLITE_CACHE || join(XDG_CACHE_HOME || join(homedir(), ".cache"), "rubellite"),
    );
  }

  read(name: string, inputs: Data[]): Buffer | undefined {
    try {
      const entry = readFileSync(this.pathOf(name));
      const content = entry.subarray(sealLength);
      return digest(...inputs, content).equals(entry.subarray(0, sealLength)) ? content : undefined;
    } catch {
      return undefined;
    }
  }

  write(name: string, inputs: Data[], content: Data): void {
    const path = this.pathOf(name);
    try {
      mkdirSync(this.directory, { recursive: true, mode: 0o700 });
      writeFileSync(
        `${path}.${process.pid}`,
        Buffer.concat([digest(...inputs, content), Buffer.from(content)]),
      );
      renameSync(`${path}.${process.pid}`, path);
    } catch {
      // A program must also run where nothing can be written.
    }
  }

  /** Each installation has entries of its own. */
  private pathOf(name: string): string {
    return join(this.directory, digest(import.meta.url, name).toString("hex"));
  }
}
