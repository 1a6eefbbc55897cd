import { append, appendText, byteCount, textAs } from "../../core/string/text.ts";
import { includeModule } from "../../dispatch/ancestry.ts";
import { createClass, Enumerable, ObjectClass } from "../../dispatch/classes.ts";
import { RObject } from "../../dispatch/model.ts";
import { binary, type REncoding, usAscii } from "../../values/encoding.ts";
import { IOErrorClass, raise } from "../../values/exception.ts";
import { RString } from "../../values/string.ts";

/** A String and a place in it, which the copies of a StringIO share. Bytes are text with a code unit for each. */
export class Cursor {
  /** In bytes. It may lie past the end. */
  position = 0;
  lineNumber = 0;
  appends = false;
  /** If it is not the String's. */
  chosenEncoding: REncoding | undefined = undefined;
  /** The bytes of the String, when it last had this text and encoding. */
  private view = { source: new RString(), bytes: "" };

  constructor(public string: RString) {}

  get encoding(): REncoding {
    return this.chosenEncoding ?? this.string.encoding;
  }

  get size(): number {
    return byteCount(this.string);
  }

  get bytes(): string {
    const { text, encoding } = this.string;
    const { source } = this.view;
    if (source.text !== text || source.encoding !== encoding) {
      this.view = { source: new RString(text, encoding), bytes: textAs(this.string, binary) };
    }
    return this.view.bytes;
  }

  set bytes(bytes: string) {
    this.checkModifiable();
    this.string.text = textAs(new RString(bytes, binary), this.string.encoding);
  }

  checkModifiable(): void {
    if (!this.string.mutable) raise(IOErrorClass, "not modifiable string");
  }

  /** Up to `count` bytes from the position, which moves past them. */
  take(count: number): string {
    const bytes = this.bytes.slice(this.position, this.position + count);
    this.position += bytes.length;
    return bytes;
  }

  decode(bytes: string): RString {
    const { encoding } = this;
    return new RString(textAs(new RString(bytes, binary), encoding), encoding);
  }

  /** Overwrites from the position, which moves past what is written. */
  write(piece: RString): void {
    if (this.appends) this.position = this.size;
    const { position } = this;
    const end = position + byteCount(piece);
    if (position === this.size) {
      this.checkModifiable();
      if (this.string.encoding === usAscii && piece.encoding !== binary) append(this.string, piece);
      else appendText(this.string, textAs(piece, this.string.encoding));
    } else this.replace(position, end, textAs(piece, binary));
    this.position = end;
  }

  /** Puts `bytes` before the position, over what was there, and moves back to their start. */
  unread(bytes: string): void {
    const start = Math.max(this.position - bytes.length, 0);
    this.replace(start, this.position, bytes);
    this.position = start;
  }

  private replace(start: number, end: number, bytes: string): void {
    this.bytes = this.bytes.slice(0, start).padEnd(start, "\0") + bytes + this.bytes.slice(end);
  }
}

export class RStringIO extends RObject {
  cursor = new Cursor(new RString());
  isReadable = true;
  isWritable = true;
  /** What it was opened for, whatever has been closed since. */
  access = { reads: true, writes: true };
}

export const StringIOClass = createClass(ObjectClass, RStringIO);
includeModule(StringIOClass, Enumerable);

export function readable(io: RStringIO): Cursor {
  return io.isReadable ? io.cursor : raise(IOErrorClass, "not opened for reading");
}

export function writable(io: RStringIO): Cursor {
  return io.isWritable ? io.cursor : raise(IOErrorClass, "not opened for writing");
}
