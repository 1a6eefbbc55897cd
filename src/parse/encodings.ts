export interface SourceEncoding {
  /** Ruby's name. */
  name: string;
  /** The `TextDecoder` label, for an encoding whose files are transcoded to UTF-8. */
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

/** Bytes that mean nothing in the encoding become U+FFFD. */
export function transcode(bytes: Uint8Array, { name, label }: SourceEncoding): string {
  // To TextDecoder, Latin-1 means Windows-1252.
  if (name === "ISO-8859-1") return Array.from(bytes, (byte) => String.fromCharCode(byte)).join("");
  // Streaming keeps Node from reading Windows-1252 as Latin-1.
  const decoder = new TextDecoder(label);
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}
