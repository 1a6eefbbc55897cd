#!/usr/bin/env node
// Starts the command in a thread, which is the cheapest way to a stack as deep as Ruby's. Every import
// here delays every program.
import { Worker } from "node:worker_threads";
import { serveMainThread } from "./main-thread.ts";

const outOfMemory =
  "rubellite: out of memory. To give Node more, set NODE_OPTIONS=--max-old-space-size=8192 (in megabytes).";

const worker = new Worker(new URL("command.cjs", import.meta.url), {
  argv: process.argv.slice(2),
  // Node's warnings are not the program's. Options given to Node, such as --cpu-prof, win over this.
  execArgv: process.execArgv.length > 0 ? undefined : ["--no-warnings"],
  resourceLimits: { stackSizeMb: 16, maxYoungGenerationSizeMb: 96 },
  // The command writes to the descriptors itself. Opening Node's streams would make them non-blocking.
  stdout: true,
  stderr: true,
  trackUnmanagedFds: false,
});
serveMainThread(worker);
worker.on("error", (error: NodeJS.ErrnoException) => {
  console.error(error.code === "ERR_WORKER_OUT_OF_MEMORY" ? outOfMemory : error);
  // Deno gives a thread that has failed the status 0.
  process.exit(1);
});
worker.on("exit", (status) => process.exit(status));
