// Gives a linked program its resumable forms. One that keeps no driver gets none, and is not a byte larger for them.
import { readFileSync } from "node:fs";
import { readManifest, runtimeUrl } from "../installation.ts";
import { withForms } from "../resumable/ruby.ts";
import { resumableRuntime } from "../resumable/runtime.ts";
import type { Translation } from "../translate.ts";

/** The last runtimes that were given forms. A watcher mostly links the same one again, and so do large programs. */
const recent = new Map<string, string>();
const mostRecent = 8;

export class Pausing {
  private readonly manifest = readManifest();
  private readonly pausingHelpers = new Set(this.manifest.pausingHelpers);
  private readonly doubled = new WeakMap<Translation, Translation>();

  /** `exports` has the runtime's variable for each of its exports. */
  constructor(private readonly exports: Map<string, string>) {}

  file(translation: Translation): Translation {
    if (!this.doubled.has(translation))
      this.doubled.set(translation, withForms(translation, { pausingHelpers: this.pausingHelpers }));
    return this.doubled.get(translation)!;
  }

  prunedRuntime(statements: string): string {
    const code = recent.get(statements) ?? resumableRuntime(statements, this.exports).code;
    recent.delete(statements);
    recent.set(statements, code);
    if (recent.size > mostRecent) recent.delete(recent.keys().next().value!);
    return code;
  }

  /** The package's own build has made this one. */
  wholeRuntime(): string {
    return readFileSync(runtimeUrl, "utf8").slice(0, this.manifest.statementsLength);
  }
}
