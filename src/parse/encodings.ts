import { byteAsText } from "./literals/bytes.ts";

export interface SourceEncoding {
  /** Ruby's name. */
  name: string;
  /** The `TextDecoder` label, for an encoding whose files are transcoded in order to be parsed. */
  label?: string;
}

const encodings: [spellings: RegExp, name: string, label?: string][] = [
  [/^(?:utf-8(?:-mac)?|cp65001|locale|external|filesystem)$/, "UTF-8"],
  [/^(?:binary|ascii-8bit)$/, "ASCII-8BIT"],
  [/^(?:us-ascii|ascii|ansi_x3\.4-1968|646)$/, "US-ASCII"],
  [/^iso-?8859-([1-9]|1[013-6])$/, "ISO-8859-$1", "iso-8859-$1"],
  [/^(?:windows-|cp)(125[0-8]|874)$/, "Windows-$1", "windows-$1"],
  [/^shift_jis$/, "Shift_JIS", "shift_jis"],
  [/^(?:windows-31j|cp932|sjis|cswindows31j|pck)$/, "Windows-31J", "shift_jis"],
  [/^euc-?jp$/, "EUC-JP", "euc-jp"],
  [/^euc-?kr$/, "EUC-KR", "euc-kr"],
  [/^big5$/, "Big5", "big5"],
  [/^(?:gbk|cp936)$/, "GBK", "gbk"],
  [/^gb18030$/, "GB18030", "gb18030"],
  [/^(?:koi8-r|cp878)$/, "KOI8-R", "koi8-r"],
  [/^koi8-u$/, "KOI8-U", "koi8-u"],
  [/^(?:ibm|cp)866$/, "IBM866", "ibm866"],
];

export function findEncoding(spelling: string): SourceEncoding | undefined {
  // Emacs adds the line ending to the name.
  const key = spelling.toLowerCase().replace(/-(?:unix|dos|mac)$/, "");
  for (const [spellings, name, label] of encodings) {
    if (spellings.test(key))
      return { name: key.replace(spellings, name), label: label && key.replace(spellings, label) };
  }
  return undefined;
}

/** Gives the text, and the bytes that each character was made from. Those that mean nothing become U+FFFD. */
export function transcode(
  bytes: Uint8Array,
  { name, label }: SourceEncoding,
): { text: string; savedAs: Map<string, string> } {
  const decoder = new TextDecoder(label);
  const savedAs = new Map<string, string>();
  let text = "";
  let pending = "";
  for (const byte of bytes) {
    // To TextDecoder, Latin-1 means Windows-1252.
    const isItself = name === "ISO-8859-1" || (byte < 0x80 && !pending);
    const character = isItself
      ? String.fromCharCode(byte)
      : decoder.decode(Uint8Array.of(byte), { stream: true });
    pending += byteAsText(byte);
    if (!character) continue;
    if (character !== pending) savedAs.set(character, pending);
    text += character;
    pending = "";
  }
  return { text: text + decoder.decode(), savedAs };
}
