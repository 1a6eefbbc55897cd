// V8 holds a String that grows by `<<` as a rope: it keeps a node for each piece, which the collector must move,
// and copies all of them before it reads any character. So one String at a time grows by chunks: a huge one,
// whose pieces then die young, or a long one whose end is read between appends, by `end_with?` or `[-1]`.
import { RString } from "../../values/string.ts";

/** Below this length, copying costs too little to matter. */
export const longText = 1024;
/** Below this length, a rope is likely to be finished before the collector has moved it twice. */
const hugeText = 1 << 18;
const chunkLength = 512;

/** `text` is `head + tail`, and `head` ends in `chunk`. */
const latest = {
  owner: undefined as RString | undefined,
  text: "",
  head: "",
  chunk: "",
  tail: "",
  firstUnit: 0,
};

function isLatest(string: RString): boolean {
  return latest.owner === string && latest.text === string.text;
}

export function growsByChunks(string: RString): boolean {
  const { length } = string.text;
  return length > longText && (length > hugeText || latest.owner === string);
}

/** `string.text + piece`, which must become the String's text. */
export function extendLong(string: RString, piece: string): string {
  const isContinued = isLatest(string);
  if (!isContinued || latest.tail.length > chunkLength) {
    // Reading a rope is the only way to have it flattened.
    if (isContinued) latest.firstUnit = latest.tail.charCodeAt(0);
    latest.owner = string;
    latest.head = string.text;
    latest.chunk = isContinued ? latest.tail : "";
    latest.tail = "";
  }
  return (latest.text = latest.head + (latest.tail += piece));
}

/** A String that ends as `string` does, in at least `count` code units, and may be much shorter. */
export function endingOf(string: RString, count: number): RString {
  if (string.text.length <= longText || string.encoding.multibyte) return string;
  if (!isLatest(string)) {
    latest.owner = string;
    latest.text = "";
    return string;
  }
  const ending = latest.tail.length > count ? latest.tail : latest.chunk + latest.tail;
  // One more shows whether the first is half of a character.
  return ending.length >= count ? new RString(ending.slice(-count - 1), string.encoding) : string;
}
