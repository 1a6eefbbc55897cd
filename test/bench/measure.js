// Times whole processes. GNU time gives the peak memory.
import { spawnSync } from "node:child_process";

function runOnce([program, ...parameters]) {
  const start = process.hrtime.bigint();
  const { status, stdout, stderr, error } = spawnSync("/usr/bin/time", ["-f", "%M", program, ...parameters], {
    encoding: "utf8",
    maxBuffer: Infinity,
  });
  if (error) throw new Error(`The benchmarks need GNU time: ${error.message}`);
  const milliseconds = Number(process.hrtime.bigint() - start) / 1e6;
  return {
    output: status === 0 ? stdout : undefined,
    milliseconds,
    megabytes: stderr.trim().split("\n").at(-1) / 1024,
  };
}

export function median(values) {
  return values.toSorted((left, right) => left - right)[values.length >> 1];
}

export function geometricMean(values) {
  return Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);
}

/**
 * Medians for each of `commands`, which take turns so that a slow minute hits them all. A command
 * that fails has no `output`.
 */
export function measure(commands, runs) {
  const samples = commands.map(() => []);
  for (let run = 0; run < runs; run++)
    commands.forEach((command, index) => samples[index].push(runOnce(command)));
  return samples.map((taken) => ({
    output: taken.every(({ output }) => output === taken[0].output) ? taken[0].output : undefined,
    milliseconds: median(taken.map(({ milliseconds }) => milliseconds)),
    megabytes: median(taken.map(({ megabytes }) => megabytes)),
  }));
}
