// Files, which only Node has.
import type * as FileSystem from "node:fs";
import { unsupported } from "../core/exception/exception.ts";
import { errorCode, nodeModule, nodeProcess, pause } from "./node.ts";

export function fileSystem(): typeof FileSystem {
  return (
    nodeModule("fs") ??
    unsupported(nodeProcess ? "File access before Node 20.16" : "File access in a browser")
  );
}

/** The next bytes, one to a code unit; none at the end. A `position` of null reads a stream. */
export function readChunk(descriptor: number, position: number | null): string {
  const files = fileSystem();
  const chunk = Buffer.allocUnsafe(65536);
  for (;;) {
    try {
      return chunk.toString("latin1", 0, files.readSync(descriptor, chunk, 0, chunk.length, position));
    } catch (error) {
      // Windows reports the end of a pipe as an error.
      if (errorCode(error) === "EOF") return "";
      if (errorCode(error) !== "EAGAIN") throw error;
      pause(2);
    }
  }
}

export function writeChunk(descriptor: number, bytes: Uint8Array, position: number | null): void {
  for (let done = 0; done < bytes.length;) {
    done += fileSystem().writeSync(
      descriptor,
      bytes,
      done,
      bytes.length - done,
      position === null ? null : position + done,
    );
  }
}
