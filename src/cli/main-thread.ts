// Gives the command's thread the parts of `process` that Node keeps for the main thread.
import { writeSync } from "node:fs";
import { createRequire } from "node:module";
import {
  MessageChannel,
  type MessagePort,
  parentPort,
  receiveMessageOnPort,
  type Worker,
} from "node:worker_threads";

interface Request {
  name: "chdir" | "umask";
  argument: unknown;
  port: MessagePort;
  done: Int32Array;
}

export function serveMainThread(worker: Worker): void {
  worker.on("message", ({ name, argument, port, done }: Request) => {
    try {
      port.postMessage({ result: (process[name] as (argument: unknown) => unknown)(argument) });
    } catch (error) {
      port.postMessage({ failure: { ...(error as object), message: (error as Error).message } });
    }
    Atomics.store(done, 0, 1);
    Atomics.notify(done, 0);
  });
  worker.on("error", (error) => writeSync(2, `${error?.stack ?? error}\n`));
}

function callMainThread(name: Request["name"], argument: unknown): unknown {
  const { port1, port2: port } = new MessageChannel();
  const done = new Int32Array(new SharedArrayBuffer(4));
  parentPort!.postMessage({ name, argument, port, done } satisfies Request, [port]);
  Atomics.wait(done, 0, 0);
  const { result, failure } = receiveMessageOnPort(port1)!.message;
  port1.close();
  if (failure) throw Object.assign(new Error(), failure);
  return result;
}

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
  const { Writable } = createRequire(import.meta.url)("node:stream") as typeof import("node:stream");
  return new Writable({
    write(chunk: Buffer, _encoding, done): void {
      writeAll(descriptor, chunk);
      done();
    },
  });
}

export function borrowMainThread(): void {
  process.chdir = (directory) => void callMainThread("chdir", directory);
  process.umask = (mask?: string | number) => callMainThread("umask", mask) as number;
  // `console` then stays in order with Ruby's own output.
  for (const [name, descriptor] of [
    ["stdout", 1],
    ["stderr", 2],
  ] as const) {
    let stream: NodeJS.WritableStream | undefined;
    Object.defineProperty(process, name, { get: () => (stream ??= directStream(descriptor)) });
  }
}
