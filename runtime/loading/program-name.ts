// `$0` for a main file that JavaScript has imported, where `if __FILE__ == $0` must not run.
import { nodeModule, nodeProcess } from "../host/node.ts";
import { mainFile } from "./main.ts";

/** What Node was started with, if that is not the main file's module. */
export let importingScript: string | undefined;

function isSameModule(script: string, url: string): boolean {
  // Node's own search: the command may have left out the extension, or named a link.
  const { resolve } = nodeModule("module")!.createRequire(url);
  try {
    return resolve(script) === resolve(nodeModule("url")!.fileURLToPath(url));
  } catch {
    return false;
  }
}

/** `url` is of the module that is about to run. A page cannot tell who asked for it, and "[eval1]" is no file. */
export function nameProgram(url: string | undefined): void {
  if (mainFile || !nodeModule("module") || !url?.startsWith("file:") || url.endsWith("]")) return;
  const script = nodeProcess!.argv[1] ?? "-e";
  if (!isSameModule(script, url)) importingScript = script;
}
