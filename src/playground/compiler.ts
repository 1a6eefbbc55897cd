import type { Compilation } from "./messages.ts";

/** Compiles in a worker. Of the texts that arrive while it is busy, only the last is compiled and shown. */
export class Compiler {
  private readonly worker = new Worker(new URL("./workers/compile.ts", import.meta.url), { type: "module" });
  private isBusy = false;
  private waiting: string | undefined;

  constructor(show: (compilation: Compilation) => void) {
    this.worker.onmessage = ({ data }: MessageEvent<Compilation>) => {
      this.isBusy = false;
      if (this.waiting === undefined) show(data);
      else this.compile(this.waiting);
    };
  }

  compile(ruby: string): void {
    this.waiting = this.isBusy ? ruby : undefined;
    if (!this.isBusy) this.worker.postMessage(ruby);
    this.isBusy = true;
  }
}
