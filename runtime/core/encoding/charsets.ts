// Mappings to Unicode. Nearly all come from the host's TextDecoder, which follows the WHATWG standard.
import type { Charset, REncoding } from "../../values/encoding.ts";
import { unsupported } from "../../values/exception.ts";
import { unitsToBytes } from "../../values/utf8.ts";

type Decode = (character: string) => string | undefined;

const upperHalfOfIbm437 =
  "ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐" +
  "└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\xa0";

function hostDecoder(label: string): Decode {
  let decoder: TextDecoder;
  try {
    decoder = new TextDecoder(label);
  } catch {
    unsupported(`Converting ${label} on this host`);
  }
  return (character) => {
    // Streaming keeps Node from reading Windows-1252 as Latin-1.
    const text = decoder.decode(unitsToBytes(character), { stream: true }) + decoder.decode();
    // Where a code page has a gap, the standard has a control character.
    return /[\x80-\x9f\ufffd]/.test(text) ? undefined : text;
  };
}

/** The host has Microsoft's variant of JIS X 0208, with extra rows, and other choices for a few signs. */
function strictJis(label: string, extraRows: RegExp): Decode {
  const decode = hostDecoder(label);
  return (character) => {
    const text = extraRows.test(character) ? undefined : decode(character);
    return (character.length === 2 && "〜‖−¢£¬—"["～∥－￠￡￢―".indexOf(text ?? "?")]) || text;
  };
}

/** Where the host's tables and Ruby's disagree. */
const corrections = new Map([
  ["Windows-1253 \xaa", undefined],
  ["Windows-1255 \xca", "\u05ba"],
  ["EUC-JP \x8f\xa2\xb7", "~"],
]);

function decoderFor(name: string): Decode {
  if (name === "ISO-8859-1") return (character) => character;
  if (name === "IBM437") return (character) => upperHalfOfIbm437[character.charCodeAt(0) - 0x80];
  if (name === "EUC-JP") return strictJis(name, /^(?:[\xa9-\xaf\xf5-\xfe]|\x8e[\xe0-\xfe]|\x8f[\xf3\xf4])/);
  if (name === "Shift_JIS") return strictJis(name, /^[\x85-\x87\xeb-\xfc]/);
  const decode = hostDecoder(name);
  if (!name.startsWith("ISO")) return decode;
  return (character) => (character < "\xa0" ? character : decode(character)?.match(/\P{Co}/u)?.[0]);
}

/** Every character beyond ASCII, in order, of an encoding whose longest have three bytes and start with 0x8F. */
function* everyCharacter({ multibyte }: REncoding): Generator<string> {
  for (let code = 0x80; code <= (multibyte ? 0x8fffff : 0xff); code = code === 0xffff ? 0x8f0000 : code + 1) {
    const character = multibyte ? multibyte.characterOf(code) : String.fromCharCode(code);
    if (!multibyte || multibyte.widthAt(character, 0) === character.length) yield character;
  }
}

const mappedNames = /^(?:ISO-8859-|Windows-(?:125[0-7]|31J)|KOI8-|IBM(?:437|866)|EUC-JP|Shift_JIS)/;

/** Nothing is built until a character is converted. */
export function charsetOf(encoding: REncoding): Charset | undefined {
  if (!mappedNames.test(encoding.name)) return;
  let decode: Decode | undefined;
  let inverse: Map<string | undefined, string> | undefined;
  const known = new Map<string, string | undefined>();
  const toUnicode: Decode = (character) => {
    if (!known.has(character)) {
      const key = `${encoding.name} ${character}`;
      decode ??= decoderFor(encoding.name);
      known.set(character, corrections.has(key) ? corrections.get(key) : decode(character));
    }
    return known.get(character);
  };
  const invert = (): Map<string | undefined, string> => {
    // Of several characters with one meaning the first wins, but Windows-31J's rows ED and EE are only copies.
    const all = [...everyCharacter(encoding)].reverse();
    const copies = all.filter((character) => /^[\xed\xee]./.test(character));
    const ranked = [...copies, ...all.filter((character) => !/^[\xed\xee]./.test(character))];
    return new Map(ranked.map((character) => [toUnicode(character), character]));
  };
  return { toUnicode, fromUnicode: (character) => (inverse ??= invert()).get(character) };
}
