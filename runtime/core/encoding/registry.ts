// Every encoding that Ruby names. A program that never looks one up by name carries none of this.
import type { Value } from "../../dispatch/model.ts";
import { toStr } from "../../values/convert.ts";
import { binary, type Multibyte, REncoding, usAscii, utf8 } from "../../values/encoding.ts";
import { ArgumentErrorClass, raise } from "../../values/exception.ts";
import { charsetOf } from "./charsets.ts";
import { bySequences, cesu8, utf16, utf32, utf8Variant } from "./multibyte.ts";

interface Registry {
  /** The names of each encoding, in Ruby's order. */
  names: Map<REncoding, string[]>;
  /** By upper-case name. */
  encodings: Map<string, REncoding>;
}

/** Encodings are separated by spaces, and the aliases of one by "=". */
const singleByteNames =
  "KOI8-R=CP878 KOI8-U CP850=IBM850 IBM852 CP852 IBM855 CP855 GB1988 macCentEuro macCroatian macCyrillic " +
  "macGreek macIceland macRoman macRomania macThai macTurkish macUkraine TIS-620";
const dummyNames =
  "UTF-16 UTF-32 IBM037=ebcdic-cp-us ISO-2022-JP=ISO2022-JP ISO-2022-JP-2=ISO2022-JP2 CP50220 CP50221 " +
  "UTF-7=CP65000 ISO-2022-JP-KDDI";

function numbered(template: string, numbers: number[]): string {
  return numbers.map((number) => template.replaceAll("#", `${number}`)).join(" ");
}

function buildRegistry(): Registry {
  const registry: Registry = { names: new Map(), encodings: new Map() };
  const register = (encoding: REncoding, names: string[]): void => {
    registry.names.set(encoding, names);
    for (const name of names) registry.encodings.set(name.toUpperCase(), encoding);
  };
  const add = (list: string, traits: Partial<REncoding> = {}): void => {
    for (const names of list.split(" ").map((entry) => entry.split("="))) {
      const encoding = Object.assign(new REncoding(names[0], registry.names.size), traits);
      encoding.charset = charsetOf(encoding);
      register(encoding, names);
    }
  };
  const addWide = (list: string, multibyte: Multibyte): void =>
    add(list, { multibyte, isUnicode: true, isAsciiCompatible: false });
  const addSequences = (list: string, pattern: RegExp): void =>
    add(list, { multibyte: bySequences(pattern) });

  register(binary, ["ASCII-8BIT", "BINARY"]);
  register(utf8, ["UTF-8", "CP65001"]);
  register(usAscii, ["US-ASCII", "ASCII", "ANSI_X3.4-1968", "646"]);
  addWide("UTF-16BE=UCS-2BE", utf16(false));
  addWide("UTF-16LE", utf16(true));
  addWide("UTF-32BE=UCS-4BE", utf32(false));
  addWide("UTF-32LE=UCS-4LE", utf32(true));
  add(dummyNames, { isDummy: true, isAsciiCompatible: false });
  add("UTF8-MAC=UTF-8-MAC=UTF-8-HFS UTF8-DoCoMo UTF8-KDDI UTF8-SoftBank", {
    multibyte: utf8Variant(),
    isUnicode: true,
  });
  add("CESU-8", { multibyte: cesu8(), isUnicode: true });
  addSequences(
    "EUC-JP=eucJP eucJP-ms=euc-jp-ms CP51932 EUC-JIS-2004=EUC-JISX0213",
    /(?:\x8e|\x8f?[\xa1-\xfe])[\xa1-\xfe]/y,
  );
  addSequences(
    "Windows-31J=CP932=csWindows31J=SJIS=PCK Shift_JIS MacJapanese=MacJapan SJIS-DoCoMo SJIS-KDDI SJIS-SoftBank",
    /[\xa1-\xdf]|[\x81-\x9f\xe0-\xfc][\x40-\x7e\x80-\xfc]/y,
  );
  addSequences("Big5 Big5-HKSCS=Big5-HKSCS:2008 Big5-UAO CP950 CP951", /[\x81-\xfe][\x40-\x7e\xa1-\xfe]/y);
  addSequences("CP949", /\x80|[\x81-\xfe][A-Za-z\x81-\xfe]/y);
  addSequences("EUC-KR=eucKR GB2312=EUC-CN=eucCN GB12345", /[\xa1-\xfe]{2}/y);
  addSequences("EUC-TW=eucTW", /(?:\x8e[\xa1-\xb0])?[\xa1-\xfe]{2}/y);
  addSequences("GBK=CP936", /\x80|[\x81-\xfe][\x40-\x7e\x80-\xfe]/y);
  addSequences("GB18030", /[\x81-\xfe][\x40-\x7e\x80-\xfe]|[\x81-\x84\x90-\xe3]\d[\x81-\xfe]\d/y);
  addSequences(
    "Emacs-Mule stateless-ISO-2022-JP stateless-ISO-2022-JP-KDDI",
    /(?:[\x81-\x8f]|[\x90-\x99][\xa0-\xff]|[\x9a\x9b][\xe0-\xef]|(?:\x9c[\xf0-\xf4]|\x9d[\xf5-\xfe])[\xa0-\xff])[\xa0-\xff]/y,
  );
  add(numbered("ISO-8859-#=ISO8859-#", [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 13, 14, 15, 16]));
  add(numbered("Windows-#=CP#", [874, 1250, 1251, 1252, 1253, 1254, 1255, 1256, 1257, 1258]));
  add(numbered("IBM#=CP#", [437, 720, 737, 775, 857, 860, 861, 862, 863, 864, 865, 866, 869]));
  add(singleByteNames);
  return registry;
}

let registry: Registry | undefined;

export function encodingRegistry(): Registry {
  return (registry ??= buildRegistry());
}

/** `Encoding.default_external` and `Encoding.default_internal`. */
export const defaultEncodings: { external: REncoding; internal: REncoding | undefined } = {
  external: utf8,
  internal: undefined,
};

export function findEncoding(name: string): REncoding | undefined {
  // `toUpperCase` calls out to C++, which costs more than all the rest.
  const key = /[^\0-`]/.test(name) ? name.toUpperCase() : name;
  if (key === "UTF-8" || key === "LOCALE") return utf8;
  if (key === "ASCII-8BIT" || key === "BINARY") return binary;
  if (key === "EXTERNAL" || key === "FILESYSTEM") return defaultEncodings.external;
  return key === "INTERNAL" ? defaultEncodings.internal : encodingRegistry().encodings.get(key);
}

export function encodingNamed(name: string): REncoding {
  return findEncoding(name) ?? raise(ArgumentErrorClass, `unknown encoding name - ${name}`);
}

/** An argument that is an Encoding or the name of one. */
export function toEncoding(value: Value): REncoding {
  if (value instanceof REncoding) return value;
  const { text, encoding } = toStr(value);
  if (!encoding.isAsciiCompatible) raise(ArgumentErrorClass, "invalid encoding name (non ASCII)");
  if (text.includes("\0")) raise(ArgumentErrorClass, "invalid encoding name (NUL byte)");
  // With no default internal encoding, that name stands for binary.
  return findEncoding(text) ?? (text.toUpperCase() === "INTERNAL" ? binary : encodingNamed(text));
}
