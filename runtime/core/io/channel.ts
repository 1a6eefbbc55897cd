// What an IO reads from and writes to. Bytes are held as text with a code unit for each.
import { flushOutput, writeError, writeOutput } from "../../host/output.ts";
import { flushAtExit, unflushedFiles } from "../../loading/main.ts";
import { hostText } from "../../object/streams.ts";
import { binary } from "../../values/encoding.ts";
import type { RString } from "../../values/string.ts";
import { unitsToBytes } from "../../values/utf8.ts";
import { textAs } from "../string/text.ts";
import { fileSystem, peekChunk, readChunk, writeChunk } from "./descriptors.ts";
import { raiseErrno, systemCall } from "./errno.ts";

/** Ruby's, so that a file grows at the moments that it does there. */
const bufferSize = 8192;

/** An open file, pipe or standard stream, which the copies of an IO share. */
export class Channel {
  users = 1;
  /** The mode that it was opened with, such as `File::RDWR`. */
  flags = 0;
  appends = false;
  /** Fetched, but not yet read by the program. */
  unread = "";
  /** Node cannot seek, so each read and write says where. Null for a pipe or a terminal. */
  position: number | null = null;
  /** A program that has just moved may want only a few bytes before it moves again. */
  private hasMoved = false;

  constructor(
    /** Nothing if the host knows nothing of this channel, or once it is closed. */
    public descriptor?: number,
    readonly path?: string,
  ) {}

  /** The descriptor, for a system call. */
  hostDescriptor(): number {
    return this.descriptor ?? raiseErrno("EBADF");
  }

  /** The bytes at `position`, of which there are none only at the end. May wait. */
  fetch(position: number | null): string {
    // A prompt must show before the program waits for its answer.
    if (position === null) flushOutput();
    const most = this.hasMoved ? bufferSize : undefined;
    this.hasMoved = false;
    return systemCall(` @ io_fread - ${this.path}`, () => readChunk(this.hostDescriptor(), position, most));
  }

  /** Whether `fetch` would not wait. */
  canFetch(): boolean {
    if (this.position !== null) return true;
    const bytes = peekChunk(this.hostDescriptor());
    this.unread += bytes ?? "";
    return bytes !== undefined;
  }

  put(string: RString): void {
    if (this.descriptor === 2) writeError(hostText(string));
    else writeOutput(hostText(string));
  }

  flush(): void {
    if (this.descriptor === 1) flushOutput();
  }

  byteSize(): number {
    this.flush();
    return fileSystem().fstatSync(this.hostDescriptor()).size;
  }

  moveTo(position: number): void {
    this.flush();
    this.position = position;
    this.unread = "";
    this.hasMoved = true;
  }

  /** Its last user has closed it. */
  dispose(): void {
    this.flush();
  }
}

export class FileChannel extends Channel {
  private unwritten = "";

  override put(string: RString): void {
    if (this.unwritten === "") {
      if (this.position !== null) this.moveTo(Math.max(this.position - this.unread.length, 0));
      flushAtExit(this);
    }
    if ((this.unwritten += textAs(string, binary)).length >= bufferSize) this.flush();
  }

  override flush(): void {
    const { unwritten, position } = this;
    if (unwritten === "") return;
    this.unwritten = "";
    unflushedFiles.delete(this);
    // The path may be that of the terminal, or /dev/stdout.
    if (position === null) flushOutput();
    systemCall(` @ io_write - ${this.path}`, () =>
      writeChunk(this.hostDescriptor(), unitsToBytes(unwritten), this.appends ? null : position),
    );
    if (position !== null) this.position = this.appends ? this.byteSize() : position + unwritten.length;
  }

  override dispose(): void {
    const descriptor = this.hostDescriptor();
    try {
      this.flush();
    } finally {
      this.descriptor = undefined;
      systemCall("", () => fileSystem().closeSync(descriptor));
    }
  }
}

/** A data file that a build has bundled. */
export class BundledChannel extends Channel {
  override position = 0;

  constructor(private readonly contents: string) {
    super();
  }

  override fetch(position: number): string {
    return this.contents.slice(position);
  }

  override byteSize(): number {
    return this.contents.length;
  }
}

export function release(channel: Channel): void {
  if (--channel.users === 0) channel.dispose();
  else channel.flush();
}
