// Pipes, which Node cannot make. Ours are in memory and never fill up, so only a reader waits.
import { binary } from "../../values/encoding.ts";
import { IOErrorClass, raise, unsupported } from "../../values/exception.ts";
import type { RString } from "../../values/string.ts";
import { textAs } from "../string/text.ts";
import { waiting } from "../thread/scheduler.ts";
import { Channel } from "./channel.ts";
import { raiseErrno } from "./errno.ts";

interface Runnable {
  run(): { pid: number };
  /** Runs it, and sets `$?`. */
  wait(): unknown;
}

export class Pipe {
  /** Written and not yet fetched, a byte to a code unit. */
  bytes = "";
  hasReader = true;
  hasWriter = true;
  /** Child processes that have yet to run; see process/child.ts. */
  writingChild: Runnable | undefined = undefined;
  readingChild: Runnable | undefined = undefined;
  /** A child has had to run before this, its input, was complete. */
  isCutShort = false;
}

/** One end of a pipe, or for `IO.popen` one end of each of two. */
export class PipeChannel extends Channel {
  /** The child process at the other end, for `IO.popen`. */
  child: Runnable | undefined = undefined;

  constructor(
    public source: Pipe | undefined,
    public sink: Pipe | undefined,
  ) {
    super();
    this.flags = sink ? (source ? 2 : 1) : 0;
  }

  override hostDescriptor(): number {
    return unsupported("Asking the system about a pipe");
  }

  override fetch(): string {
    const pipe = this.source ?? raiseErrno("EBADF");
    waiting(() => this.canFetch() || !pipe.hasReader);
    if (!pipe.hasReader) raise(IOErrorClass, "stream closed in another thread");
    const { bytes } = pipe;
    pipe.bytes = "";
    return bytes;
  }

  override canFetch(): boolean {
    const { source } = this;
    source?.writingChild?.run();
    return !source || source.bytes !== "" || !source.hasWriter;
  }

  override put(string: RString): void {
    const pipe = this.sink ?? raiseErrno("EBADF");
    if (pipe.isCutShort) unsupported("Writing to a child process after reading from it");
    if (!pipe.hasReader) raiseErrno("EPIPE");
    pipe.bytes += textAs(string, binary);
  }

  stopReading(): void {
    if (this.source) this.source.hasReader = false;
    this.source = undefined;
  }

  stopWriting(): void {
    const { sink } = this;
    if (!sink) return;
    this.sink = undefined;
    sink.hasWriter = false;
    sink.readingChild?.run();
  }

  override dispose(): void {
    this.stopWriting();
    this.child?.wait();
    this.stopReading();
  }
}
