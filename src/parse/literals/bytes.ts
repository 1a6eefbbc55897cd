// Text holds bytes read as UTF-8, with each invalid byte as the lone surrogate U+DC00 + byte.

const strayBytes = /[\udc80-\udcff]+/gu;

export function byteAsText(byte: number): string {
  return String.fromCharCode(byte < 0x80 ? byte : 0xdc00 + byte);
}

export function hasStrayByte(text: string): boolean {
  return text.search(strayBytes) >= 0;
}

export function bytesAsText(bytes: Uint8Array): string {
  const decoder = new TextDecoder("utf-8", { ignoreBOM: true });
  let text = "";
  let validFrom = 0;
  for (let index = 0; index < bytes.length;) {
    const length = sequenceLength(bytes, index);
    if (length === 0) {
      if (validFrom < index) text += decoder.decode(bytes.subarray(validFrom, index));
      text += byteAsText(bytes[index]);
      validFrom = index + 1;
    }
    index += length || 1;
  }
  return text + decoder.decode(bytes.subarray(validFrom));
}

/** Turns neighbouring bytes that spell a character, as in "\xC3\xA9", into that character. */
export function joinStrayBytes(text: string, decode = bytesAsText): string {
  return text.replace(strayBytes, (run) => decode(Uint8Array.from(run, (byte) => byte.charCodeAt(0))));
}

/** The length of the valid UTF-8 sequence at `index`, or 0. */
function sequenceLength(bytes: Uint8Array, index: number): number {
  const lead = bytes[index];
  if (lead < 0x80) return 1;
  if (lead < 0xc2 || lead > 0xf4) return 0;
  const length = lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
  // These bounds rule out overlong forms, surrogates and code points above U+10FFFF.
  const lowest = lead === 0xe0 ? 0xa0 : lead === 0xf0 ? 0x90 : 0x80;
  const highest = lead === 0xed ? 0x9f : lead === 0xf4 ? 0x8f : 0xbf;
  if (!(bytes[index + 1] >= lowest && bytes[index + 1] <= highest)) return 0;
  for (let next = 2; next < length; next++) if ((bytes[index + next] & 0xc0) !== 0x80) return 0;
  return length;
}
