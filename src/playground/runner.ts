import type { Progress } from "./messages.ts";

function startWorker(): Worker {
  return new Worker(new URL("./workers/run.ts", import.meta.url), { type: "module" });
}

/** Gives each run a fresh runtime, in a worker that has been started ahead of time. */
export class Runner {
  private spare = startWorker();
  private current: Worker | undefined;

  constructor(private readonly report: (progress: Progress) => void) {}

  run(ruby: string): void {
    this.stop();
    const worker = (this.current = this.spare);
    this.spare = startWorker();
    worker.onmessage = ({ data }: MessageEvent<Progress>) => worker === this.current && this.report(data);
    worker.onerror = ({ message }) => this.report({ text: message, isError: true });
    worker.postMessage(ruby);
  }

  stop(): void {
    this.current?.terminate();
    this.current = undefined;
  }
}
