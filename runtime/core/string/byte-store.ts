// A JS string has to be copied for each change, and flattened for each read between appends. So a String that is
// used as a buffer holds bytes meanwhile, and its `text` is an accessor that turns them back when it is next used.
import { binary, type REncoding, utf8 } from "../../values/encoding.ts";
import { RString } from "../../values/string.ts";
import { bytesToUnits, unitAt, unitsToBytes, worthHostCall } from "../../values/utf8.ts";
import { longText } from "./ending.ts";
import { noteAscii, type Survey } from "./survey.ts";
import { fromBytes, isAscii, toBytes } from "./text.ts";

export class ByteStore {
  /** `bytes` may have room for more. */
  length: number;

  constructor(
    public bytes: Uint8Array,
    /** Whether they are known to be all ASCII. */
    public isAscii: boolean,
    readonly encoding: REncoding,
  ) {
    this.length = bytes.length;
  }

  /** Whether each byte is a character. */
  hasCharacters(): boolean {
    return this.isAscii || this.encoding === binary;
  }

  set(index: number, byte: number): void {
    this.bytes[index] = byte;
    if (byte > 0x7f) this.isAscii = false;
  }

  push(byte: number): void {
    if (this.length === this.bytes.length) this.grow(1);
    this.set(this.length++, byte);
  }

  /** Appends the bytes of a String. */
  append(piece: RString): void {
    const { text } = piece;
    const isPlain = isAscii(piece);
    if (text.length <= worthHostCall && (isPlain || piece.encoding !== utf8)) {
      for (let offset = 0; offset < text.length; offset++) this.push(unitAt(text, offset));
      return;
    }
    const added = isPlain ? unitsToBytes(text) : toBytes(piece);
    if (this.length + added.length > this.bytes.length) this.grow(added.length);
    this.bytes.set(added, this.length);
    this.length += added.length;
    this.isAscii &&= isPlain;
  }

  slice(start: number, end: number): RString {
    const part = this.bytes.subarray(start, Math.min(end, this.length));
    return this.isAscii ? new RString(bytesToUnits(part), this.encoding) : fromBytes(part, this.encoding);
  }

  private grow(count: number): void {
    const { bytes } = this;
    (this.bytes = new Uint8Array(2 * this.length + count)).set(bytes.subarray(0, this.length));
  }
}

/**
 * Deleting the property that was added last gives an object its earlier shape in V8. So all Strings with a store
 * share one shape, and get back that of any other String.
 */
function putText(string: RString, text: string): void {
  Reflect.deleteProperty(string, "text");
  delete string.store;
  string.text = text;
}

const standIn: PropertyDescriptor & ThisType<RString> = {
  configurable: true,
  get() {
    const store = this.store!;
    putText(this, store.slice(0, store.length).text);
    return (store.isAscii ? noteAscii(this) : this).text;
  },
  set(text: string) {
    putText(this, text);
  },
};

export function storeOf(string: RString): ByteStore {
  if (string.store) return string.store;
  const isPlain = isAscii(string);
  const store = new ByteStore(
    isPlain ? unitsToBytes(string.text) : toBytes(string),
    isPlain,
    string.encoding,
  );
  Reflect.deleteProperty(string, "text");
  string.survey = undefined;
  string.store = store;
  Object.defineProperty(string, "text", standIn);
  return store;
}

/** So many reads, each after an append, show that a String is a buffer. */
const mostRereads = 8;

/** For a read of a few bytes: gives the store that the String gets, if it is long and keeps growing between reads. */
export function noteRead(string: RString, survey: Survey): ByteStore | undefined {
  if (!survey.hasGrown) return;
  survey.hasGrown = false;
  if (survey.text.length > longText && ++survey.rereads > mostRereads) return storeOf(string);
}
