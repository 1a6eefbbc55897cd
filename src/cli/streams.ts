// Standard output and standard error, written at once from the command's own thread.
import { writeSync } from "node:fs";
import { Writable } from "node:stream";

/** Writes all of `data` before it returns. A closed pipe ends the process quietly. */
export function writeAll(descriptor: 1 | 2, data: string | Uint8Array): void {
  const bytes = typeof data === "string" ? Buffer.from(data) : data;
  for (let done = 0; done < bytes.length;) {
    try {
      done += writeSync(descriptor, bytes, done);
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (code === "EPIPE") process.exit(141);
      if (code !== "EAGAIN") throw error;
    }
  }
}

function directStream(descriptor: 1 | 2): NodeJS.WritableStream {
  return new Writable({
    write(chunk: Buffer, _encoding, done): void {
      writeAll(descriptor, chunk);
      done();
    },
  });
}

/** Keeps `console` in order with Ruby's own output. */
export function useDirectStreams(): void {
  for (const [name, descriptor] of [
    ["stdout", 1],
    ["stderr", 2],
  ] as const) {
    let stream: NodeJS.WritableStream | undefined;
    Object.defineProperty(process, name, { get: () => (stream ??= directStream(descriptor)) });
  }
}
