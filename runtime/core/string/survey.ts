// What one pass over a String's text finds out, kept so that indexing it and measuring it take constant time.
import { encodedLength } from "../../host/text.ts";
import { type REncoding, usAscii, utf8 } from "../../values/encoding.ts";
import { RString } from "../../values/string.ts";
import { isAsciiText, startsInsideCharacter, unitAt, utf8Length } from "../../values/utf8.ts";

/** Below this length, reading a text again costs less than taking note of it. */
const worthNoting = 64;

/** From this length, the host measures a text sooner than a regular expression reads it. */
const worthMeasuring = 256;

const surrogates = /[\ud800-\udfff]/g;

export class Survey {
  text = "";
  count = 0;
  /** In UTF-8. Made on demand, unless the text is ASCII. */
  byteCount: number | undefined = 0;
  isAscii: boolean;
  isValid = true;
  /** In UTF-8, the index of each character that takes two code units, if there are any. */
  pairs: number[] | undefined = undefined;
  /** In a multibyte encoding, where each character starts, and where the last ends. Made on demand. */
  offsets: number[] | undefined = undefined;
  /** Made on demand. Shared: never changed. */
  bytes: Uint8Array | undefined = undefined;
  /** The byte offsets of evenly spaced places in the text. Made on demand. */
  milestones: number[] | undefined = undefined;
  /** The milestone that was last looked for. */
  lastMilestone = 0;
  /** The text of the same bytes: as binary if this is UTF-8, or else as UTF-8. Made on demand. */
  recoded: string | undefined = undefined;
  /** The same bytes under the encoding that they were last forced to or from. */
  counterpart: Survey | undefined = undefined;
  /** Whether it has been appended to since a part was last read, and how often that was so; see byte-store.ts. */
  hasGrown = false;
  rereads = 0;

  constructor(readonly encoding: REncoding) {
    this.isAscii = encoding.isAsciiCompatible;
  }

  /**
   * Takes note that `piece` was appended to `before`, giving `after`. Only the piece is read: reading
   * the whole would make V8 flatten its rope, and a loop of `<<` and `size` would take quadratic time.
   */
  follow(before: string, piece: string, after: string, isAscii = false): void {
    if (this.text !== before || this.encoding.multibyte || (!isAscii && startsInsideCharacter(piece))) return;
    if (isAscii) this.addAscii(piece.length);
    else this.add(piece);
    this.text = after;
    this.hasGrown = true;
    this.offsets = this.bytes = this.milestones = this.recoded = this.counterpart = undefined;
  }

  add(piece: string): void {
    const { encoding } = this;
    const { multibyte } = encoding;
    if (encoding.isAsciiCompatible && isAllAscii(piece)) return this.addAscii(piece.length);
    // A String that has been measured while it grows will be again.
    this.byteCount = this.byteCount ? this.byteCount + utf8Length(piece) : undefined;
    this.isAscii = false;
    if (encoding === utf8) this.addUnicode(piece);
    else if (multibyte) {
      for (let offset = 0; offset < piece.length; this.count++) {
        const width = multibyte.widthAt(piece, offset);
        if (width === 0) this.isValid = false;
        offset += width || multibyte.unit;
      }
    } else {
      this.count += piece.length;
      if (encoding === usAscii) this.isValid = false;
    }
  }

  private addUnicode(piece: string): void {
    let { count } = this;
    for (surrogates.lastIndex = 0; surrogates.test(piece);) {
      const offset = surrogates.lastIndex - 1;
      if (unitAt(piece, offset) >= 0xdc00) this.isValid = false;
      else {
        (this.pairs ??= []).push(count-- + offset);
        surrogates.lastIndex++;
      }
    }
    this.count = count + piece.length;
  }

  addAscii(count: number): void {
    this.count += count;
    if (this.byteCount !== undefined) this.byteCount += count;
  }
}

function isAllAscii(text: string): boolean {
  if (text.length < worthMeasuring) return isAsciiText(text);
  // The host reads all of it, though the start nearly always shows a text that is not.
  if (!isAsciiText(text.slice(0, worthMeasuring))) return false;
  const length = encodedLength(text);
  return length ? length === text.length : isAsciiText(text);
}

function takeSurvey(string: RString): Survey {
  const survey = new Survey(string.encoding);
  survey.add((survey.text = string.text));
  return (string.survey = survey);
}

export function surveyOf(string: RString): Survey {
  const { survey, text } = string;
  if (survey === undefined || survey.text !== text || survey.encoding !== string.encoding)
    return takeSurvey(string);
  // An equal copy takes a pass over the text to recognise; the same one takes none.
  survey.text = text;
  return survey;
}

/** Whether a long text is already known to be ASCII. Reads none of it. */
export function isKnownAscii({
  text,
  encoding,
  survey,
}: Pick<RString, "text" | "encoding" | "survey">): boolean {
  return (
    survey !== undefined &&
    text.length > worthNoting &&
    survey.isAscii &&
    survey.encoding === encoding &&
    survey.text === text
  );
}

/** Spares a String that was made of ASCII from being read again, as a loop that cuts or extends one would. */
export function noteAscii(string: RString): RString {
  if (string.text.length <= worthNoting) return string;
  const survey = (string.survey = new Survey(string.encoding));
  survey.addAscii((survey.text = string.text).length);
  return string;
}

/** Part of a valid text without pairs is another, so it need be read only as far as its first character beyond ASCII. */
function notePlain(string: RString): RString {
  const survey = (string.survey = new Survey(utf8));
  survey.addAscii((survey.text = string.text).length);
  if (!(survey.isAscii = isAsciiText(string.text))) survey.byteCount = undefined;
  return string;
}

/** A new String of `text`, which is part of the text of `whole`. */
export function portionOf(whole: Pick<RString, "text" | "encoding" | "survey">, text: string): RString {
  const portion = new RString(text, whole.encoding);
  if (text.length <= worthNoting) return portion;
  if (isKnownAscii(whole)) return noteAscii(portion);
  const { survey } = whole;
  const isPlain = survey?.encoding === utf8 && whole.encoding === utf8 && survey.isValid && !survey.pairs;
  // A whole copy is left unread, since it may be a rope that is still growing.
  return isPlain && text.length < whole.text.length && survey.text === whole.text
    ? notePlain(portion)
    : portion;
}
