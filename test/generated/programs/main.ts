// `npm run programs` compares generated programs of several files with real Ruby. See docs/generated-tests.md.
import { fork } from "node:child_process";
import { once } from "node:events";
import { options } from "./options.ts";

/** Node never frees the modules that it has run, so a long run is spread over processes. */
const mostInProcess = 500;

const end = options.seed + options.count;
let next = options.seed;

async function work(): Promise<void> {
  while (next < end) {
    const range = [`--seed=${next}`, `--count=${Math.min(mostInProcess, end - next)}`];
    next += mostInProcess;
    const [status] = await once(fork(process.argv[1], [...process.argv.slice(2), ...range]), "exit");
    if (status !== 0) process.exitCode = 1;
  }
}

if (options.count <= mostInProcess) await import("./check.ts");
else await Promise.all(Array.from({ length: options.jobs }, work));
