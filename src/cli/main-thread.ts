// Gives the command's thread the parts of `process` that Node keeps for the main thread, and the terminal.
import {
  MessageChannel,
  type MessagePort,
  parentPort,
  receiveMessageOnPort,
  type Worker,
} from "node:worker_threads";

interface Request {
  name: "chdir" | "umask" | "readLine";
  argument: unknown;
  port: MessagePort;
  done: Int32Array;
}

async function perform(name: Request["name"], argument: unknown): Promise<unknown> {
  if (name === "readLine") return (await import("./terminal.ts")).editLine(argument as string);
  return (process[name] as (argument: unknown) => unknown)(argument);
}

export function serveMainThread(worker: Worker): void {
  worker.on("message", async ({ name, argument, port, done }: Request) => {
    try {
      port.postMessage({ result: await perform(name, argument) });
    } catch (error) {
      port.postMessage({ failure: { ...(error as object), message: (error as Error).message } });
    }
    Atomics.store(done, 0, 1);
    Atomics.notify(done, 0);
  });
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

export function borrowMainThread(): void {
  process.chdir = (directory) => void callMainThread("chdir", directory);
  process.umask = (mask?: string | number) => callMainThread("umask", mask) as number;
}

export function readLine(prompt: string): unknown {
  return callMainThread("readLine", prompt);
}
