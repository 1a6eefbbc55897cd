// Standard output and standard error, written at once from the command's own thread.
import files from "node:fs";
import { Writable } from "node:stream";
import { writeStream } from "../../runtime/host/streams.ts";

export function writeAll(descriptor: 1 | 2, data: string | Uint8Array): void {
  writeStream(files, descriptor, typeof data === "string" ? Buffer.from(data) : data);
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
