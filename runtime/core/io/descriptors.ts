// Files, which only Node has.
import type * as FileSystem from "node:fs";
import { errorCode, nodeModule, nodeProcess, pause } from "../../host/node.ts";
import { scratch } from "../../host/text.ts";
import { unsupported } from "../../values/exception.ts";

export function fileSystem(): typeof FileSystem {
  return (
    nodeModule("fs") ??
    unsupported(nodeProcess ? "File access before Node 20.16" : "File access in a browser")
  );
}

function readOnce(descriptor: number, position: number | null, most?: number): string | undefined {
  const files = fileSystem();
  const chunk = scratch();
  try {
    return chunk.toString("latin1", 0, files.readSync(descriptor, chunk, 0, most ?? chunk.length, position));
  } catch (error) {
    // Windows reports the end of a pipe as an error.
    if (errorCode(error) === "EOF") return "";
    if (errorCode(error) !== "EAGAIN") throw error;
  }
}

/** The next bytes, one to a code unit; none at the end. A `position` of null reads a stream. */
export function readChunk(descriptor: number, position: number | null, most?: number): string {
  for (; ; pause(2)) {
    const bytes = readOnce(descriptor, position, most);
    if (bytes !== undefined) return bytes;
  }
}

/** What a stream has ready: nothing if a read would wait, and no bytes if it would not wait for any. */
export function peekChunk(descriptor: number): string | undefined {
  const files = fileSystem();
  const status = files.fstatSync(descriptor);
  if (status.isFile()) return "";
  // Only on Linux does a second opening have flags of its own, and not even there for a socket.
  if (nodeProcess?.platform !== "linux" || status.isSocket())
    unsupported("Asking this stream whether it has input ready");
  const copy = files.openSync(`/proc/self/fd/${descriptor}`, files.constants.O_NONBLOCK);
  try {
    return readOnce(copy, null);
  } finally {
    files.closeSync(copy);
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

/**
 * Node has no `flock`. The command of that name locks the open file that it inherits, which is ours, and the
 * lock outlives it. False if another holds the lock, and nothing if the command is missing or fails.
 */
export function tryLock(descriptor: number, flag: string): boolean | undefined {
  const { status } = nodeModule("child_process")!.spawnSync("flock", [flag, "-n", "0"], {
    stdio: [descriptor, "ignore", "ignore"],
    env: { PATH: "/usr/bin:/bin:/usr/local/bin:/opt/homebrew/bin" },
  });
  return status === 0 || (status === 1 ? false : undefined);
}
