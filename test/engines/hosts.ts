// Runs a built module on the engines that npm installs.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { folderWith } from "../support/folders.ts";
import { execute, type Outcome, repository, type RunOptions } from "../support/processes.ts";

const env = { DENO_NO_UPDATE_CHECK: "1", DENO_DIR: folderWith(), DO_NOT_TRACK: "1", NO_COLOR: "1" };

function installed(name: string, words: string[], options?: RunOptions): Promise<Outcome> {
  return execute(join(repository, "node_modules/.bin", name), words, { timeout: 60_000, env, ...options });
}

export function bun(words: string[], options?: RunOptions): Promise<Outcome> {
  return installed("bun", ["--no-install", ...words], options);
}

export function deno(words: string[], options?: RunOptions): Promise<Outcome> {
  return installed("deno", ["run", "--allow-all", "--no-config", ...words], options);
}

/** Runs the module as a Worker starts, with no network. Since Workers had Node's modules by default, or before. */
export async function workerd(modulePath: string, hasNodeModules: boolean): Promise<Outcome> {
  const cwd = folderWith({
    "program.js": readFileSync(modulePath),
    "worker.js": 'import "./program.js"; export default { test() {} };',
    "config.capnp": `using Workerd = import "/workerd/workerd.capnp";
      const config :Workerd.Config = (services = [
        (name = "internet", network = (allow = [])),
        (name = "main", worker = (
          modules = [
            (name = "worker.js", esModule = embed "worker.js"),
            (name = "program.js", esModule = embed "program.js"),
          ],
          compatibilityDate = "${hasNodeModules ? "2026-12-01" : "2024-01-01"}",
        )),
      ]);`,
  });
  const outcome = await installed("workerd", ["test", "config.capnp"], { cwd });
  // Its log names the stream of each line that is written through Node's modules.
  return hasNodeModules ? { ...outcome, stdout: outcome.stdout.replace(/^stdout: ?/gm, "") } : outcome;
}
