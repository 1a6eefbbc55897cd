// Runs commands as a user would.
import { spawn } from "node:child_process";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const repository = fileURLToPath(new URL("../..", import.meta.url));
export const cli = join(repository, "dist/cli.cjs");

export interface Outcome {
  stdout: string;
  stderr: string;
  status: number | null;
}

export interface RunOptions {
  cwd?: string;
  input?: string | Uint8Array;
  env?: Record<string, string | undefined>;
  /** Milliseconds after which the process is ended. */
  timeout?: number;
  /** Leaves in the line on which `build` reports its size. */
  keepsSize?: boolean;
}

export function execute(
  command: string,
  words: string[],
  { cwd, input, env, timeout, keepsSize }: RunOptions = {},
): Promise<Outcome> {
  const settings = {
    RUBELLITE_CACHE: join(repository, "dist/cache"),
    RUBYLIB: undefined,
    NO_COLOR: undefined,
    FORCE_COLOR: undefined,
  };
  const child = spawn(command, words, { cwd, timeout, env: { ...process.env, ...settings, ...env } });
  const outcome: Outcome = { stdout: "", stderr: "", status: null };
  for (const name of ["stdout", "stderr"] as const)
    child[name].setEncoding("utf8").on("data", (text) => (outcome[name] += text));
  // The child need not read its input.
  child.stdin.on("error", () => {}).end(input);
  return new Promise((resolve, reject) => {
    child.on("error", reject).on("close", (status) => {
      const stderr = keepsSize ? outcome.stderr : outcome.stderr.replace(/^wrote .* not minified\n/gm, "");
      resolve({ ...outcome, stderr, status });
    });
  });
}

export function node(words: string[], options?: RunOptions): Promise<Outcome> {
  return execute(process.execPath, words, options);
}

export function rubellite(words: string[], options?: RunOptions): Promise<Outcome> {
  return node([cli, ...words], options);
}

/** The outcome of a program that prints `stdout`, and nothing else, and succeeds. */
export function printing(stdout: string): Outcome {
  return { stdout, stderr: "", status: 0 };
}

export function runCode(ruby: string, options?: RunOptions): Promise<Outcome> {
  return rubellite(["run", "-e", ruby], options);
}
