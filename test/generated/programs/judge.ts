// Real Ruby, kept running.
import { type ChildProcessByStdio, spawn } from "node:child_process";
import { createInterface } from "node:readline";
import type { Readable, Writable } from "node:stream";

export interface Verdict {
  printed: string;
  /** The exception that ended the program. */
  failure: { name: string; message: string } | null;
}

export class Judge {
  private child!: ChildProcessByStdio<Writable, Readable, null>;
  private lines!: AsyncIterator<string>;

  /** `command` runs a Ruby file. */
  constructor(private readonly command: string[]) {
    this.start();
  }

  async run(path: string): Promise<Verdict> {
    const timer = setTimeout(() => this.child.kill("SIGKILL"), 60_000);
    this.child.stdin.write(`${path}\n`);
    const { done, value } = await this.lines.next();
    clearTimeout(timer);
    if (!done) return JSON.parse(value);
    this.start();
    return { printed: "", failure: { name: "crash", message: "it crashed, or did not end" } };
  }

  close(): void {
    this.child.stdin.end();
  }

  private start(): void {
    const [program, ...words] = this.command;
    this.child = spawn(program, [...words, "test/generated/programs/judge.rb"], {
      stdio: ["pipe", "pipe", "ignore"],
    });
    this.child.stdin.on("error", () => {});
    this.lines = createInterface(this.child.stdout)[Symbol.asyncIterator]();
  }
}
