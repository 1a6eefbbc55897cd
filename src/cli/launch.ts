#!/usr/bin/env node
// Starts the command in a thread, which is the cheapest way to a stack as deep as Ruby's.
import { Worker } from "node:worker_threads";
import { serveMainThread } from "./main-thread.ts";

const worker = new Worker(new URL("command.js", import.meta.url), {
  argv: process.argv.slice(2),
  resourceLimits: { stackSizeMb: 16, maxYoungGenerationSizeMb: 96 },
  // The command writes to the descriptors itself. Opening Node's streams would make them non-blocking.
  stdout: true,
  stderr: true,
  trackUnmanagedFds: false,
});
serveMainThread(worker);
worker.on("exit", (status) => process.exit(status));
