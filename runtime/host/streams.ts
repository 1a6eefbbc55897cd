// Writing to a standard stream, which the command line does for its own messages too.
import type * as FileSystem from "node:fs";
import { errorCode, nodeProcess, pause } from "./node.ts";

/** Writes all of `bytes` before it returns. A closed pipe ends the process quietly. */
export function writeStream(files: typeof FileSystem, descriptor: 1 | 2, bytes: Uint8Array): void {
  for (let done = 0; done < bytes.length;) {
    try {
      done += files.writeSync(descriptor, bytes, done);
    } catch (error) {
      // 141 is how a shell reports Ruby's death by SIGPIPE.
      if (errorCode(error) === "EPIPE") nodeProcess!.exit(141);
      if (errorCode(error) !== "EAGAIN") throw error;
      // The pipe is full, and Node has no call that blocks until there is room.
      pause(1);
    }
  }
}
