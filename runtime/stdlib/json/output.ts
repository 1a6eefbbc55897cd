// Generated text is gathered as UTF-8 bytes: joining thousands of small JS strings is several times as slow.
import { decodeUtf8, encodeUtf8, unitAt } from "../../values/utf8.ts";

const initialCapacity = 4096;

let buffer = new Uint8Array(0);
let length = 0;

function reserve(count: number): void {
  if (length + count <= buffer.length) return;
  const larger = new Uint8Array(Math.max(2 * (length + count), initialCapacity));
  larger.set(buffer);
  buffer = larger;
}

/** One character of ASCII. */
export function writeUnit(unit: number): void {
  if (length === buffer.length) reserve(1);
  buffer[length++] = unit;
}

export function write(text: string): void {
  reserve(text.length * 3);
  const bytes = buffer;
  let end = length;
  for (let offset = 0; offset < text.length; offset++) {
    const unit = unitAt(text, offset);
    if (unit > 0x7f) {
      const rest = encodeUtf8(text.slice(offset));
      bytes.set(rest, end);
      end += rest.length;
      break;
    }
    bytes[end++] = unit;
  }
  length = end;
}

/** Writes `text` in quotes if it is ASCII that needs no escapes. Otherwise writes nothing. */
export function writeIfPlain(text: string): boolean {
  reserve(text.length + 2);
  const bytes = buffer;
  let end = length;
  bytes[end++] = 0x22;
  for (let offset = 0; offset < text.length; offset++) {
    const unit = unitAt(text, offset);
    if (unit < 0x20 || unit === 0x22 || unit === 0x5c || unit > 0x7f) return false;
    bytes[end++] = unit;
  }
  bytes[end++] = 0x22;
  length = end;
  return true;
}

/** What `produce` writes. It may call a `to_json` that gathers text of its own. */
export function gather(produce: () => void): string {
  const start = length;
  try {
    produce();
    return decodeUtf8(buffer.subarray(start, length));
  } finally {
    length = start;
    if (start === 0 && buffer.length > initialCapacity) buffer = new Uint8Array(0);
  }
}
